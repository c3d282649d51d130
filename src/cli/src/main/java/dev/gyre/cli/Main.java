package dev.gyre.cli;

import java.io.IOException;
import java.util.Objects;

/** Runs the {@code gyre} command, and turns whatever goes wrong into one line and an exit status. */
public final class Main {
    static final int OK = 0;
    static final int FAILED = 1;
    static final int BAD_USAGE = 2;

    /** What a shell reports for a program that SIGPIPE ended. */
    static final int READER_LEFT = 141;

    private Main() {}

    /** Runs the command and exits. */
    public static void main(String[] args) {
        System.exit(run(RawArguments.recover(args), Streams.standard()));
    }

    static int run(String[] args, Streams streams) {
        try {
            Arguments arguments = Arguments.parse(args);
            if (arguments.has(Flag.VERSION)) {
                streams.print("gyre "
                        + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)") + "\n");
                return OK;
            }
            if (arguments.has(Flag.HELP)) {
                return new Help(streams).print(arguments.command());
            }
            return arguments.command().run(arguments, streams);
        } catch (UsageException e) {
            streams.complain(e);
            return BAD_USAGE;
        } catch (Stdout.ReaderLeft e) {
            return READER_LEFT;
        } catch (IOException e) {
            streams.complain(e);
            return FAILED;
        }
    }
}
