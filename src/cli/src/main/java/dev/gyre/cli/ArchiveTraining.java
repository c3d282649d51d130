package dev.gyre.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.gyre.cli.io.Streams;
import dev.gyre.cli.option.RawArguments;
import dev.gyre.cli.run.Launcher;
import dev.gyre.terminal.JobControl;
import dev.gyre.terminal.RowClaims;
import dev.gyre.terminal.SharedTerminal;
import java.io.ByteArrayInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Goes through the usual commands with no output, so that the JVM can archive the classes that they load. */
public final class ArchiveTraining {
    private static final String SCRIPT = "1\n2.5%\ntext\n[3/10] message\n@part 50%\n@part done\n100\n";

    private ArchiveTraining() {}

    /** Takes a file to copy. The process's own streams must lead nowhere. */
    public static void main(String[] args) {
        RawArguments.recover(args);
        Launcher.connect(RawArguments.readable(List.of("run")));
        FramePreloader.drawUnseen();
        claimRows();
        for (List<String> command : List.of(
                List.of("--label", "Label", "--output", "live"),
                List.of("--total", "2G", "--output", "plain"),
                List.of("--output", "json"),
                List.of("--steps", "part,rest=2", "--output", "live"),
                List.of("doctor"),
                List.of("draw", "62", "--figure", "pie color=tomato", "--rows", "9"),
                List.of("mark"),
                List.of("pipe", "-f", args[0]),
                List.of("pipe", "-f", "-l"),
                List.of("run", "--output", "live", "--pty", "--", "sleep", "0.2"),
                List.of("run", "--", "echo", "text"))) {
            Streams standard = Streams.standard();
            Main.run(
                    command.toArray(new String[0]),
                    new Streams(slowly(), standard.out(), standard.err(), standard.display(), true));
        }
    }

    /** A display does this only on a terminal, and there is none here. */
    private static void claimRows() {
        SharedTerminal terminal = new SharedTerminal(
                new RowClaims(new FileOutputStream(FileDescriptor.err).getChannel()), new JobControl(""));
        terminal.lock(false);
        terminal.claim(1);
        terminal.release();
        terminal.unlock();
    }

    /** Leaves time for some frames. */
    private static InputStream slowly() {
        return new ByteArrayInputStream(SCRIPT.getBytes(US_ASCII)) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                LockSupport.parkNanos(40_000_000);
                return super.read(buffer, offset, Math.min(length, 20));
            }
        };
    }
}
