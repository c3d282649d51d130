package dev.gyre.display;

import dev.gyre.figure.Status;
import dev.gyre.figure.StyledFigure;
import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** A display's options once the user's settings and the terminal have had their say. */
final class Setup {
    final Options options;
    final List<String> warnings;
    final boolean isTerminal;

    /** Never {@link Output#AUTO}. */
    final Output output;

    final Charset streamCharset;
    final Channel channel;

    Setup(Options options, AtomicLong pulse) {
        this.options = options;
        warnings = options.readUserSettings();
        if (options.figure instanceof StyledFigure<?> styled) {
            warnings.addAll(styled.warnings());
        }
        boolean mayBeLive = options.output == Output.AUTO || options.output == Output.LIVE;
        isTerminal = mayBeLive && options.target.isTerminal();
        Output detected =
                isTerminal && !options.environment.wantsPlainLines() && canKeepMavensLog() ? Output.LIVE : Output.PLAIN;
        output = options.output == Output.AUTO ? detected : options.output;
        streamCharset = options.charset != null ? options.charset : options.target.charset(options.environment);
        channel = new Channel(options.target.stream(output == Output.LIVE), pulse);
    }

    /** The charset of text that is printed through the display. */
    Charset textCharset() {
        return Appearance.forText(streamCharset);
    }

    /** Whether what is written to stdout lands on the live screen. */
    boolean sharesScreenWithStdout() {
        return output == Output.LIVE && (!options.target.isStandardError() || StandardStream.OUT.isTerminal());
    }

    /** Whether the end of a subtask is worth a line. The others just fold away. */
    boolean reportsEndOfSubtask(Status outcome) {
        return outcome == Status.FAILED
                || outcome == Status.WARNED
                || output == Output.JSON
                || (output == Output.PLAIN && options.interval != null);
    }

    private static boolean canKeepMavensLog() {
        return !MavenLog.isInsideMaven() || MavenLog.find() != null;
    }
}
