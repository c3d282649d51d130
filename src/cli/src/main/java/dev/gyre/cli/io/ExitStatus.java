package dev.gyre.cli.io;

/** The exit statuses that every command shares. */
public final class ExitStatus {
    /** No task failed. */
    public static final int OK = 0;

    /** A task failed, or reading or writing did. */
    public static final int FAILED = 1;

    /** The command line has a mistake. */
    public static final int BAD_USAGE = 2;

    /** What a shell reports for a program that SIGPIPE ended. */
    public static final int READER_LEFT = 141;

    private ExitStatus() {}
}
