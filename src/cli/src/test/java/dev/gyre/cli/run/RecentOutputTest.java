package dev.gyre.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RecentOutputTest {
    private static final Pty.Window WINDOW = new Pty.Window(4, 10);

    @Test
    void aScreenfulLeavesTheCursorItsRow() {
        assertThat(screenful("1\n2\n3\n4\n5\nName: ")).isEqualTo("3\n4\n5\nName: ");
        assertThat(screenful("1\n2\n3\n4\n5\n")).isEqualTo("3\n4\n5\n");
        assertThat(screenful("1\n\nName: ")).isEqualTo("1\n\nName: ");
    }

    @Test
    void wrappedLinesCountByTheirRowsAndColoursDoNot() {
        assertThat(screenful("1\n2\n\033[31m0123456789\033[0m\n0123456789+")).startsWith("2\n");
        assertThat(screenful("1\n" + "x".repeat(99))).isEqualTo("x".repeat(99));
    }

    @Test
    void aPromptThatOvertookTheOtherStreamStaysLast() {
        RecentOutput output = of("1) yes\n#? ");
        output.add("err", "Beware\n".getBytes(UTF_8), 0, 7);

        assertThat(new String(output.screenful(WINDOW), UTF_8)).isEqualTo("1) yes\nBeware\n#? ");
    }

    @Test
    void theEndOfAFloodIsKept() {
        RecentOutput output = of("line\n".repeat(50_000));
        for (int i = 0; i < 30_000; i++) {
            byte[] line = (i + "\n").getBytes(UTF_8);
            output.add("out", line, 0, line.length);
        }

        assertThat(new String(output.screenful(WINDOW), UTF_8)).isEqualTo("29997\n29998\n29999\n");
    }

    @Test
    void theLastLineIsTheLastThatShowsAnything() {
        assertThat(of("first\nold\r\033[1mnew\033[0m\r\n\n \n").lastLine()).isEqualTo("new");
        assertThat(of("\n").lastLine()).isEmpty();
    }

    private static String screenful(String text) {
        return new String(of(text).screenful(WINDOW), UTF_8);
    }

    private static RecentOutput of(String text) {
        RecentOutput output = new RecentOutput();
        output.add("out", text.getBytes(UTF_8), 0, text.length());
        return output;
    }
}
