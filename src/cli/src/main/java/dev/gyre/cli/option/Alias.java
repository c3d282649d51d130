package dev.gyre.cli.option;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An option of another program that a command takes too, so that changing the program's name to {@code gyre} is enough.
 *
 * @param name its long form without the dashes, or empty
 * @param letter its short form, or empty
 * @param flag what it stands for, or null if it only tunes the other program
 * @param refusal why it cannot be accepted, or empty
 */
record Alias(
        String name,
        String letter,
        boolean takesValue,
        @Nullable Flag flag,
        String refusal) {
    /** The name of gum's command, which stands for {@code run}. */
    static final String SPIN = "spin";

    /** What gum can set for its spinner and its title: with a value, and without. */
    private static final String GUM_STYLES =
            "foreground background border border-background border-foreground align height width margin padding";

    private static final String GUM_SWITCHES = "bold faint italic strikethrough underline";

    /** Returns the aliases of the command that a word names. With no word, they are those of the filter. */
    static List<Alias> of(String command) {
        return switch (command) {
            case "" -> dialogs();
            case "pipe" -> pv();
            case "run" -> List.of(to("title", "", Flag.LABEL));
            case SPIN -> gum();
            default -> List.of();
        };
    }

    private static List<Alias> pv() {
        List<Alias> all = new ArrayList<>(List.of(
                to("name", "", Flag.LABEL),
                to("size", "", Flag.TOTAL),
                to("line-mode", "", Flag.LINES),
                to("delay-start", "", Flag.DELAY),
                to("", "F", Flag.PV_FORMAT),
                to("", "o", Flag.OUTPUT_FILE),
                to("width", "w", Flag.WIDTH),
                to("si", "k", Flag.SI),
                to("error-skip-block", "Z", Flag.SKIP_BLOCK),
                to("sync", "Y", Flag.SYNC),
                to("discard", "X", Flag.DISCARD),
                to("pidfile", "P", Flag.PID_FILE),
                to("watchfd", "d", Flag.WATCHED),
                new Alias("sparse", "O", false, null, "Gyre writes every byte"),
                new Alias("sparse-output", "", false, null, "Gyre writes every byte"),
                new Alias("store-and-forward", "U", true, null, "Gyre passes data on as it comes"),
                new Alias("remote", "R", true, null, "a running Gyre cannot be changed"),
                new Alias("query", "Q", true, null, "use gyre watch")));
        ignore(all, false, "cursor/c no-splice/C direct-io/K buffer-percent/T gauge/g stats/v");
        ignore(all, true, "buffer-size/B height/H last-written/A average-rate-window/m bar-style/u extra-display/x");
        return all;
    }

    /** The options of zenity, dialog and whiptail. */
    private static List<Alias> dialogs() {
        List<Alias> all = new ArrayList<>(List.of(
                to("title", "", Flag.LABEL),
                to("text", "", Flag.TEXT),
                to("gauge", "", Flag.GAUGE),
                to("percentage", "", Flag.PERCENTAGE),
                to("pulsate", "", Flag.PULSATE),
                to("auto-close", "", Flag.AUTO_CLOSE)));
        ignore(all, false, "progress auto-kill no-cancel nocancel time-remaining modal no-markup colors stdout");
        ignore(all, false, "no-shadow shadow no-lines ascii-lines no-collapse cr-wrap keep-tite topleft fb");
        ignore(all, false, "trim fullbuttons scrolltext scrollbar no-mouse tab-correct stderr erase-on-exit");
        ignore(all, true, "width height window-icon icon ok-label cancel-label ok-button cancel-button backtitle");
        ignore(all, true, "begin sleep timeout display attach class aspect tab-len hline");
        return all;
    }

    private static List<Alias> gum() {
        List<Alias> all = new ArrayList<>(List.of(
                to("title", "", Flag.LABEL),
                to("show-output", "", Flag.SHOW_OUTPUT),
                to("show-stdout", "", Flag.SHOW_OUTPUT),
                to("show-stderr", "", Flag.SHOW_OUTPUT)));
        ignore(all, false, "show-error");
        ignore(all, true, "spinner/s align/a padding");
        for (String part : List.of("spinner.", "title.")) {
            for (String style : GUM_STYLES.split(" ", -1)) {
                ignore(all, true, part + style);
            }
            for (String style : GUM_SWITCHES.split(" ", -1)) {
                ignore(all, false, part + style);
            }
        }
        return all;
    }

    private static Alias to(String name, String letter, Flag flag) {
        return new Alias(name, letter, !flag.value.isEmpty(), flag, "");
    }

    /** Each word of {@code names} is a long form, with its letter after a slash if it has one. */
    private static void ignore(List<Alias> all, boolean takeValues, String names) {
        for (String word : names.split(" ", -1)) {
            String[] forms = (word + "/").split("/", -1);
            all.add(new Alias(forms[0], forms[1], takeValues, null, ""));
        }
    }

    /** Returns how many words follow it. */
    int valueCount() {
        return name.equals("begin") ? 2 : takesValue ? 1 : 0;
    }

    /** Returns the spelling that errors use. */
    String spelling() {
        return name.isEmpty() ? "-" + letter : "--" + name;
    }
}
