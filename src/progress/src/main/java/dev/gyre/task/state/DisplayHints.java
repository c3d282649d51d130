package dev.gyre.task.state;

import dev.gyre.paint.Color;
import dev.gyre.task.template.TemplatePiece;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a display knows about showing a task, apart from its numbers, its texts and its figure. */
public final class DisplayHints {
    /** The lines to show under a top-level task. */
    public volatile List<String> details = List.of();

    /** The task's own template, or null. */
    public volatile @Nullable List<TemplatePiece> format;

    /** The colour of its bar or figure, or null. */
    public volatile @Nullable Color color;

    /** Whether the task leaves no line unless it failed or warned. */
    public volatile boolean clearsAtEnd;

    /**
     * Whether the task only follows what another program prints. Its count may then stop short although the work succeeds, so
     * closing it tells nothing, and its message is that program's alone.
     */
    public volatile boolean followsOutput;

    /** Whether the task gets no row, because its loop seems to have been left. */
    public volatile boolean hidden;

    /** Whether the task was running, had begun (or had no total) and was not complete, when its list last counted it. */
    public volatile boolean wasActive;

    DisplayHints() {}
}
