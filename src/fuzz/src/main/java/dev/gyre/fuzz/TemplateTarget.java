package dev.gyre.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.figure.Figures;
import dev.gyre.figure.Text;
import dev.gyre.testing.VirtualTerminal;
import dev.gyre.view.Column;

/** Templates: those of the text beside a figure, and those of the text inside it. */
public final class TemplateTarget {
    private TemplateTarget() {}

    /** Tries one input. */
    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        String template = new String(input, UTF_8);
        Refusals.unlessRefused(() -> Text.template(template))
                .ifPresent(text -> Pictures.draw(Figures.ring().text(text)));
        Refusals.unlessRefused(() -> Column.template(template)).ifPresent(TemplateTarget::show);
    }

    private static void show(Column column) {
        try (VirtualTerminal terminal = new VirtualTerminal(40, 8)) {
            terminal.display(builder -> builder.columns(column))
                    .task("Copying", 10)
                    .step(4);
            terminal.screen();
        }
    }
}
