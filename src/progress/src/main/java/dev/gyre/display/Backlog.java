package dev.gyre.display;

import dev.gyre.task.state.TaskState;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What waits to be printed above the live area, in order: text from any thread, and tasks that have ended. Text goes out
 * in whole lines; the start of a line is held back for a moment, in case its rest follows.
 */
final class Backlog {
    /** Past this many bytes a writer waits, as it would for the terminal itself. */
    private static final int FULL = 1 << 16;

    /** What an ended task counts as, in bytes. */
    private static final int TASK_WEIGHT = 128;

    private static final long HOLD_NANOS = 100_000_000;

    /** A writer may hold a lock that the display's thread needs, so it never waits longer than this at a time. */
    private static final long LONGEST_WAIT_MILLIS = 250;

    sealed interface Entry {}

    record Printed(Channel channel, ByteArrayOutputStream bytes) implements Entry {}

    record Ended(TaskState task, boolean removed) implements Entry {}

    private record Held(ByteArrayOutputStream bytes, long since) {}

    private final Map<Channel, Held> held = new LinkedHashMap<>();
    private List<Entry> entries = new ArrayList<>();
    private int weight;
    private boolean takesText;

    /** From now on the display has the screen, and text must pass through here. */
    synchronized void open() {
        takesText = true;
    }

    synchronized boolean isOpen() {
        return takesText;
    }

    /** Lets writers write for themselves again, unless text is still waiting. */
    synchronized boolean closeIfDrained() {
        takesText &= hasText();
        return !takesText;
    }

    /** Returns false, having taken nothing, if the writer should write for itself. */
    synchronized boolean offer(Channel channel, byte[] bytes, int offset, int length, long now) {
        if (!takesText) {
            return false;
        }
        int end = offset + length;
        int linesEnd = end;
        while (linesEnd > offset && bytes[linesEnd - 1] != '\n') {
            linesEnd--;
        }
        if (linesEnd > offset) {
            Held start = held.remove(channel);
            ByteArrayOutputStream text = textFor(channel);
            if (start != null) {
                text.writeBytes(start.bytes().toByteArray());
            }
            text.write(bytes, offset, linesEnd - offset);
        }
        if (linesEnd < end) {
            hold(channel, bytes, linesEnd, end, now);
        }
        weight += length;
        return true;
    }

    synchronized void add(TaskState ended, boolean removed) {
        entries.add(new Ended(ended, removed));
        weight += TASK_WEIGHT;
    }

    /** Tells whether any printed text has yet to go out. */
    synchronized boolean hasText() {
        for (Entry entry : entries) {
            if (entry instanceof Printed) {
                return true;
            }
        }
        return !held.isEmpty();
    }

    synchronized boolean isFull() {
        return weight >= FULL;
    }

    synchronized boolean isEmpty() {
        return entries.isEmpty() && held.isEmpty();
    }

    synchronized void awaitRoom() {
        long deadline = System.nanoTime() + LONGEST_WAIT_MILLIS * 1_000_000;
        try {
            while (weight >= FULL && deadline - System.nanoTime() > 0) {
                wait(LONGEST_WAIT_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Takes what is due; with {@code all}, unfinished lines too. */
    synchronized List<Entry> take(long now, boolean all) {
        if (!held.isEmpty()) {
            for (Map.Entry<Channel, Held> line : List.copyOf(held.entrySet())) {
                Held start = line.getValue();
                if (all || now - start.since() >= HOLD_NANOS || start.bytes().size() >= FULL) {
                    release(line.getKey(), start.bytes().toByteArray(), all, now);
                }
            }
        }
        List<Entry> due = entries.isEmpty() ? List.of() : entries;
        entries = entries.isEmpty() ? entries : new ArrayList<>();
        weight = 0;
        notifyAll();
        return due;
    }

    private void release(Channel channel, byte[] bytes, boolean all, long now) {
        held.remove(channel);
        int end = all ? bytes.length : safeEnd(bytes);
        if (end > 0) {
            textFor(channel).write(bytes, 0, end);
        }
        if (end < bytes.length) {
            hold(channel, bytes, end, bytes.length, now);
        }
    }

    private void hold(Channel channel, byte[] bytes, int from, int to, long now) {
        Held start = held.get(channel);
        if (start == null) {
            start = new Held(new ByteArrayOutputStream(), now);
            held.put(channel, start);
        }
        start.bytes().write(bytes, from, to - from);
    }

    private ByteArrayOutputStream textFor(Channel channel) {
        if (!entries.isEmpty()
                && entries.get(entries.size() - 1) instanceof Printed last
                && last.channel() == channel) {
            return last.bytes();
        }
        Printed printed = new Printed(channel, new ByteArrayOutputStream());
        entries.add(printed);
        return printed.bytes();
    }

    /** A frame must not land inside a UTF-8 character or an escape sequence, so an unfinished one stays held. */
    private static int safeEnd(byte[] bytes) {
        int end = bytes.length;
        for (int at = end - 1; at >= Math.max(0, end - 32); at--) {
            int value = bytes[at] & 0xff;
            if (value >= 0xc0) {
                return end - at < (value >= 0xf0 ? 4 : value >= 0xe0 ? 3 : 2) ? at : end;
            }
            if (value == 0x1b) {
                return at == end - 1 || bytes[at + 1] == '[' ? at : end;
            }
            if (value >= '@' && value <= '~' && value != '[') {
                return end;
            }
        }
        return end;
    }
}
