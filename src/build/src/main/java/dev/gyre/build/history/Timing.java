package dev.gyre.build.history;

/**
 * One line of the record: how long a step or a test class took.
 *
 * @param options a checksum of the options that the build had, or {@link #ANY_OPTIONS}
 */
public record Timing(double seconds, Work work, String options, String module, String name) {
    /** Stands for the options of a test class, whose time is kept only once. */
    public static final String ANY_OPTIONS = "-";

    /** Replaces the characters that would break a line of the file. */
    public Timing {
        module = field(module);
        name = field(name);
    }

    /** Returns the key that all timings of one step share. */
    static String key(String module, String name) {
        return field(module) + '\t' + field(name);
    }

    /** Returns a text as it can stand between tabs on one line. */
    public static String field(String text) {
        return text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
    }
}
