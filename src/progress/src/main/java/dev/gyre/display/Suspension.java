package dev.gyre.display;

/**
 * A time in which a display leaves the screen to a prompt or a child process.
 *
 * <pre>{@code
 * try (Suspension screen = Gyre.suspend()) {
 *     password = System.console().readPassword("Password: ");
 * }
 * }</pre>
 */
public interface Suspension extends AutoCloseable {
    /** Lets the display draw again, below whatever was written meanwhile. Closing twice does no harm. */
    @Override
    void close();
}
