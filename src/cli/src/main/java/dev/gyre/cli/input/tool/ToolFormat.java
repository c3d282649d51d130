package dev.gyre.cli.input.tool;

import dev.gyre.cli.input.report.Reading;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The progress of tools whose lines the general reader of meters would misread or miss. An instance follows one task,
 * and may remember earlier lines.
 */
public interface ToolFormat {
    /**
     * How the first lines of the tools start, where nothing else marks them. Until a tool has reported, the formats are given
     * only the lines that start so, or that {@code LineRuns} finds some other sign of progress in. Spaces separate the starts, so a
     * start is at most one word.
     */
    List<String> STARTS =
            List.of(("% = -= -# DL% Dload Duration: frame= fps= q= size= Lsize= stream_ bitrate= total_size="
                            + " out_time dup_frames= drop_frames= speed= 7-Zip Everything pmstatus: dlstatus: [# *** (OK) ok not TAP 1.. 0..")
                    .split(" "));

    /**
     * Reads a line, stripped of colours and surrounding spaces. A line may be given twice, first while it still lacks
     * its end. Every line comes here, so refuse most of them cheaply. Match the whole of a line that is to be
     * hidden, since other text may have joined it.
     *
     * @return null if it is not in a form peculiar to this tool
     */
    @Nullable
    Reading read(String line);

    /** Tells whether a text may be the start of a status line that this tool writes bit by bit. */
    default boolean mayStart(String start) {
        return false;
    }

    /** Tells whether the tool's lines may start with a space. */
    default boolean readsIndentedLines() {
        return true;
    }

    /** Returns a fresh reader for each tool. */
    static List<ToolFormat> all() {
        return List.of(
                new RsyncFormat(),
                new CurlFormat(),
                new FfmpegFormat(),
                new Aria2Format(),
                new TapFormat(),
                new LineForms());
    }
}
