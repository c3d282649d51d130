package dev.gyre.build.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads and writes the text of a record, which docs/build-times.md describes. Later releases must read version 1. */
final class TimesFormat {
    /** No file is written or read beyond this size. */
    static final int MAX_BYTES = 256 * 1024;

    private static final String NAME = "gyre-build-times ";
    private static final int VERSION = 1;
    private static final int FIELDS = 5;

    /** A step of more than a week is taken for damage. */
    private static final long MAX_MILLIS = 7L * 24 * 3600 * 1000;

    private TimesFormat() {}

    /** Tells whether a later release wrote this text, which must then be left as it is. */
    static boolean isNewer(String text) {
        if (!text.startsWith(NAME)) {
            return false;
        }
        int end = NAME.length();
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end > NAME.length() && Double.parseDouble(text.substring(NAME.length(), end)) > VERSION;
    }

    /** Returns an empty record if the text is damaged or has another version. */
    static BuildTimes parse(String text) {
        String[] lines = text.replace("\r\n", "\n").split("\n", -1);
        if (!lines[0].equals(NAME + VERSION) || !text.endsWith("\n")) {
            return BuildTimes.NONE;
        }
        List<Timing> timings = new ArrayList<>();
        try {
            for (int i = 1; i < lines.length; i++) {
                if (!lines[i].isEmpty() && !lines[i].startsWith("#")) {
                    timings.add(timing(lines[i]));
                }
            }
        } catch (IllegalArgumentException damaged) {
            return BuildTimes.NONE;
        }
        return new BuildTimes(timings);
    }

    /** Writes the newest timings that fit in {@link #MAX_BYTES}. */
    static byte[] write(BuildTimes times, String project) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        text.writeBytes((NAME + VERSION + "\n# " + project.replace('\n', ' ') + "\n").getBytes(UTF_8));
        for (Timing timing : times.timings()) {
            long millis = Math.min(MAX_MILLIS, (long) Math.ceil(timing.seconds() * 1000 - 1e-6));
            String work = timing.work().name().toLowerCase(Locale.ROOT);
            String line = String.join("\t", "" + millis, work, timing.options(), timing.module(), timing.name());
            byte[] bytes = (line + "\n").getBytes(UTF_8);
            if (text.size() + bytes.length > MAX_BYTES) {
                break;
            }
            text.writeBytes(bytes);
        }
        return text.toByteArray();
    }

    private static Timing timing(String line) {
        String[] fields = line.split("\t", -1);
        long millis = Long.parseLong(fields[0]);
        if (fields.length != FIELDS || millis < 0 || millis > MAX_MILLIS) {
            throw new IllegalArgumentException("not a timing: " + line);
        }
        Work work = Work.valueOf(fields[1].toUpperCase(Locale.ROOT));
        return new Timing(millis / 1000.0, work, fields[2], fields[3], fields[4]);
    }
}
