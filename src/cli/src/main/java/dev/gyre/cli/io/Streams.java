package dev.gyre.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.cli.run.UsersEnvironment;
import dev.gyre.display.Display;
import dev.gyre.display.DisplayBuilder;
import dev.gyre.syntax.SafeText;
import dev.gyre.terminal.Tty;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What a run of the command is connected to.
 *
 * @param display a builder for the display on stderr
 * @param isProcess whether these are the process's own streams, which alone can be terminals
 */
public record Streams(InputStream in, OutputStream out, OutputStream err, DisplayBuilder display, boolean isProcess) {
    /** Returns the process's own streams. */
    public static Streams standard() {
        StandardOutput err = new StandardOutput(FileDescriptor.err, "stderr");
        // Plain and JSON lines are written to System.err.
        System.setErr(new PrintStream(err, true, charsetOf("stderr")));
        // The command prints nothing through System.out, so there is nothing to capture.
        return new Streams(
                new StandardInput(),
                new StandardOutput(FileDescriptor.out, "stdout"),
                err,
                UsersEnvironment.restore(Display.builder().captureSystemStreams(false)),
                true);
    }

    /** Tells whether one of the streams is a terminal. */
    public boolean isTerminal(Tty stream) {
        return isProcess && stream.isTerminal();
    }

    /** Tells whether stdout and stderr are the same terminal, pipe or file. Where the system does not tell, they are not. */
    public boolean outAndErrAreOneFile() {
        try {
            return isProcess && Files.isSameFile(Path.of("/dev/fd/1"), Path.of("/dev/fd/2"));
        } catch (IOException cannotTell) {
            return false;
        }
    }

    /** Wraps a print stream that leads to stderr, so that a write which fails throws. */
    public OutputStream reportingErrors(PrintStream stderr) {
        return new FilterOutputStream(stderr) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                stderr.write(bytes, offset, length);
                boolean hasFailed = stderr.checkError();
                IOException failure = err instanceof StandardOutput own ? own.failure() : null;
                if (failure != null || hasFailed) {
                    throw failure != null ? failure : new IOException("cannot write to stderr");
                }
            }
        };
    }

    /** Returns the charset in which {@link #print} writes. */
    public Charset outCharset() {
        return charsetOf("stdout");
    }

    /** Writes text to stdout. */
    public void print(String text) throws IOException {
        out.write(text.getBytes(charsetOf("stdout")));
        out.flush();
    }

    /** Writes one line to stderr, after the name of the command. */
    public void warn(String text) {
        new PrintStream(err, true, charsetOf("stderr")).println("gyre: " + SafeText.of(text));
    }

    /** A Windows console has a code page of its own. Everything else gets UTF-8. */
    private static Charset charsetOf(String stream) {
        String name =
                System.getProperty(stream + ".encoding", System.getProperty("sun." + stream + ".encoding", "UTF-8"));
        return File.separatorChar == '\\' && !name.endsWith("65001") && Charset.isSupported(name)
                ? Charset.forName(name)
                : UTF_8;
    }
}
