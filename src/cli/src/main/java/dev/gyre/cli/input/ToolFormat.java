package dev.gyre.cli.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The progress output of one tool. An instance follows one task, and may remember earlier lines. */
interface ToolFormat {
    /**
     * Reads a line, stripped of colours and surrounding spaces. A line may be given twice, first while it still lacks
     * its line end. Every line of the script comes here until a tool is recognised, so refuse most of them cheaply.
     *
     * @return null if it is not in a form peculiar to this tool
     */
    @Nullable
    Report read(String line);

    /** Tells whether a text may be the start of a line that this tool writes bit by bit. */
    default boolean mayStart(String start) {
        return false;
    }

    /** Tells whether the tool, whose output has ended, said that it finished, whatever its last percent was. */
    default boolean hasFinished() {
        return false;
    }

    /** Returns a fresh reader for each tool that is recognised. */
    static List<ToolFormat> all() {
        return List.of(
                new RsyncFormat(),
                new GitFormat(),
                new CurlFormat(),
                new WgetFormat(),
                new PvFormat(),
                new DdFormat(),
                new TqdmFormat(),
                new FfmpegFormat(),
                new SevenZipFormat());
    }
}
