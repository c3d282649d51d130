package dev.gyre.maven;

import dev.gyre.display.Display;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.lang.reflect.Field;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The listener that prints Maven's "Downloading from" lines. It keeps a stream of its own, in a private field. */
final class TransferConsole {
    private TransferConsole() {}

    /**
     * Finds that listener behind its wrappers, and makes it print above the live area.
     *
     * @return false if there is none, as under {@code -ntp}
     * @throws ReflectiveOperationException if there is one that cannot be redirected
     */
    static boolean redirectAbove(Object listener, Display display) throws ReflectiveOperationException {
        if (!listener.getClass().getSimpleName().equals("ConsoleMavenTransferListener")) {
            Field delegate = field(listener, "delegate");
            return delegate != null && redirectAbove(delegate.get(listener), display);
        }
        Field out = field(listener, "out");
        if (out == null) {
            throw new NoSuchFieldException("out");
        }
        if (out.get(listener) instanceof PrintStream stream) {
            out.set(listener, display.above(stream));
        } else {
            // Maven 4 prints these lines straight to the terminal, and not through its log.
            OutputStream above = display.aboveIfTerminal(new FileOutputStream(FileDescriptor.out));
            out.set(listener, new PrintWriter(above, true, consoleCharset()));
        }
        return true;
    }

    private static Charset consoleCharset() {
        return Charset.forName(System.getProperty(
                "stdout.encoding", System.getProperty("sun.stdout.encoding", System.getProperty("native.encoding"))));
    }

    private static @Nullable Field field(Object owner, String name) {
        for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    field.setAccessible(true);
                    return field;
                }
            }
        }
        return null;
    }
}
