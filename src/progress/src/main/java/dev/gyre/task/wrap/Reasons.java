package dev.gyre.task.wrap;

import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.Locale;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;

/** Says in a few words what an exception means. Many of the JDK's have no message, or only the name of a file or host. */
public final class Reasons {
    /** Causes may form a ring. */
    private static final int MOST_CAUSES = 8;

    private Reasons() {}

    /** Returns, for example, "no such file: conf.yml", "timed out" or the exception's own message. */
    public static String of(Throwable failure) {
        Throwable cause = unwrap(failure);
        String message = cause.getMessage();
        if (message == null || message.isBlank()) {
            return withoutMessage(cause);
        }
        // HttpClient names the state of its parser.
        if (message.startsWith("fixed content-length: ") || message.startsWith("chunked transfer encoding, state: ")) {
            return "the response broke off";
        }
        if (message.equals("HTTP/1.1 header parser received no bytes")) {
            return "the server closed the connection";
        }
        if (cause instanceof AccessDeniedException denied && denied.getReason() == null) {
            return "permission denied: " + message;
        }
        boolean namesOnlyItsSubject = (cause instanceof FileSystemException file && file.getReason() == null)
                || (cause instanceof UnknownHostException && !message.contains(" "))
                || cause instanceof ClassNotFoundException;
        return namesOnlyItsSubject ? words(cause) + ": " + message : message;
    }

    /** Takes off the exceptions that only carry another. */
    static Throwable unwrap(Throwable failure) {
        Throwable outer = failure;
        for (int i = 0; i < MOST_CAUSES; i++) {
            Throwable inner = outer.getCause();
            boolean carries = outer instanceof CompletionException
                    || outer instanceof ExecutionException
                    || outer instanceof InvocationTargetException
                    || outer instanceof UncheckedIOException
                    || outer.getClass() == RuntimeException.class;
            if (inner == null
                    || !carries
                    || !(outer.getMessage() == null || inner.toString().equals(outer.getMessage()))) {
                break;
            }
            outer = inner;
        }
        return outer;
    }

    private static String withoutMessage(Throwable failure) {
        Throwable cause = failure;
        for (int i = 0; i < MOST_CAUSES && cause.getCause() != null && cause.getMessage() == null; i++) {
            cause = cause.getCause();
        }
        if (cause.getMessage() != null && !cause.getMessage().isBlank()) {
            return of(cause);
        }
        if (cause instanceof UnresolvedAddressException) {
            return "unknown host";
        }
        if (failure instanceof ConnectException) {
            return "could not connect";
        }
        String name = failure.getClass().getSimpleName();
        return failure instanceof TimeoutException
                ? "timed out"
                : name.isEmpty() ? failure.getClass().getName() : name;
    }

    /** Turns NoSuchFileException into "no such file". */
    private static String words(Throwable failure) {
        String name = failure.getClass().getSimpleName().replace("Exception", "");
        return name.replaceAll("(?<=.)(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }
}
