package dev.gyre.display.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.syntax.SafeText;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Hands lines to a user's consumer, such as a logger. One that throws is reported once, and gets the next line all the same. */
public final class ConsumerStream extends OutputStream {
    private final Consumer<String> consumer;
    private final AtomicBoolean hasThrown = new AtomicBoolean();

    /** Printed text that has no line end yet. The {@link LineStream} round this one guards it. */
    private final ByteArrayOutputStream unfinished = new ByteArrayOutputStream();

    /** Takes what receives each line, without its end. */
    public ConsumerStream(Consumer<String> consumer) {
        this.consumer = consumer;
    }

    @Override
    public void write(int value) {
        unfinished.write(value);
        if (value == '\n') {
            byte[] line = unfinished.toByteArray();
            unfinished.reset();
            writeLines(line);
        }
    }

    /** Hands over whole lines. This needs no lock, so the display's own lines reach the consumer under none. */
    void writeLines(byte[] lines) {
        for (String line : new String(lines, UTF_8).lines().toList()) {
            try {
                consumer.accept(line);
            } catch (RuntimeException | AssertionError | LinkageError fault) {
                if (!hasThrown.getAndSet(true)) {
                    System.err.println(SafeText.of("gyre: the consumer of lines threw " + fault));
                }
            }
        }
    }
}
