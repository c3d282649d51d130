package dev.gyre.task;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.Iterator;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/**
 * The methods by which a {@link Task} counts what passes through a stream or a loop. A wrapper only counts: it neither
 * sets the task's total nor ends it, so one task can count several. Closing a wrapper closes what it wraps.
 */
public abstract sealed class Wrappers permits Task {
    Wrappers() {}

    abstract Task task();

    /** Counts the bytes that are read or skipped. Going back to a mark takes them off again. */
    public InputStream wrap(InputStream in) {
        return new CountingInputStream(in, task());
    }

    /** Counts the bytes that are written. */
    public OutputStream wrap(OutputStream out) {
        return new CountingOutputStream(out, task());
    }

    /** Counts the characters that are read or skipped. Going back to a mark takes them off again. */
    public Reader wrap(Reader in) {
        return new CountingReader(in, task());
    }

    /** Counts the characters that are written. */
    public Writer wrap(Writer out) {
        return new CountingWriter(out, task());
    }

    /** Counts the bytes that are read from a channel. */
    public ReadableByteChannel wrapReads(ReadableByteChannel in) {
        return new CountingChannel.Reads(in, task());
    }

    /** Counts the bytes that are written to a channel. */
    public WritableByteChannel wrapWrites(WritableByteChannel out) {
        return new CountingChannel.Writes(out, task());
    }

    /** Counts each element when the loop is done with it. */
    public <T> Iterable<T> wrap(Iterable<T> elements) {
        return () -> wrap(elements.iterator());
    }

    /** Counts each element when the loop is done with it, which is when it asks for another. */
    public <T> Iterator<T> wrap(Iterator<T> elements) {
        return new CountingIterator<>(elements, task(), false);
    }

    /** Counts each element when the rest of the pipeline is done with it. A parallel stream stays parallel. */
    public <T> Stream<T> wrap(Stream<T> elements) {
        return CountingSpliterator.counting(elements, task());
    }

    /** Counts one step, passed or failed, when a future completes. The returned future completes after that. */
    public <T> CompletableFuture<T> wrap(CompletableFuture<T> future) {
        return Futures.afterwards(future, failure -> {
            if (failure == null) {
                task().step();
            } else {
                task().stepFailed();
            }
        });
    }
}
