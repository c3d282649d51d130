package dev.gyre.cli.option;

import dev.gyre.cell.Glyphs;
import dev.gyre.syntax.Spelling;
import java.util.EnumSet;
import java.util.Set;

/** Every option, declared once for the parser and the help. */
public enum Flag {
    FIGURE("", "NOTATION", "The figure, such as 'pie color=tomato'; ring by default"),
    ROWS("", "N", "Its height; 3 by default"),
    GLYPHS("", "SET", "auto, " + Spelling.either(Spelling.keywords(Glyphs.values()))),
    COLOR("", "WHEN", "auto, always, never, 16, 256 or truecolor"),
    BACKGROUND("", "COLOR", "The terminal's background: dark, light or a colour"),
    LABEL("N", "TEXT", "The name of the task"),
    TOTAL("s", "N", "Read numbers as counts out of N: 1500, 1,500, 2GiB, 1.5GB, @FILE"),
    UNIT("", "NAME", "What is counted: bytes, or any word"),
    FORMAT("", "TEMPLATE", "The text beside the figure, such as '{label} {percent} {eta}'"),
    OUTPUT("", "MODE", "auto, live, plain, json or off"),
    INTERVAL("i", "TIME", "Least time between plain or JSON lines; 0 reports every change"),
    DELAY("D", "TIME", "Show nothing until this much time has passed"),
    FPS("", "N", "Frames a second; by default 30 while a shape moves, else 10"),
    CLEAR("", "", "Leave nothing at the end"),
    KEEP("", "", "Leave the whole figure at the end"),
    PIN("", "", "Keep the picture on the window's bottom rows"),
    PATTERN("", "REGEX", "Also read lines that match, by the groups percent or value, total, message and task"),
    READ("", "WHAT", "What is read as progress: auto, script (the plain forms alone) or none"),
    TEE("", "", "Pass progress lines on too"),
    COUNT("", "", "Make every line one step"),
    STEPS("", "LIST", "The job's steps, with optional weights: 'dump db=3,copy,verify'"),
    REMEMBER("", "[=KEY]", "Keep how long it takes, and forecast the next run by that"),
    QUIET_SUCCESS("", "", "Write nothing unless it fails, and then all of its output"),
    SHOW("", "WHEN", "When a terminal shows the command's output: all, failure or none"),
    TAIL("", "N", "Show its last lines under the figure"),
    TIMEOUT("", "TIME", "End it after this time"),
    PTY("", "", "Give the command a terminal even for output that is redirected or hidden"),
    NO_PTY("", "", "Give it pipes for stdout and stderr"),
    LINES("l", "", "Count lines, not bytes"),
    NULL("0", "", "Count lines that end in a zero byte"),
    RATE_LIMIT("L", "RATE", "Copy at most this much in a second, such as 2M"),
    NUMERIC("n", "", "Write bare percentages to stderr"),
    QUIET("q", "", "Show nothing"),
    FORCE("f", "", "Draw even if stderr is no terminal"),
    WAIT("W", "", "Show nothing until the first byte"),
    STOP_AT_SIZE("S", "", "Stop at the total"),
    SKIP_ERRORS("E", "", "Write zeros for what cannot be read, and go on"),
    BITS("8", "", "Count bits, not bytes"),
    PROGRESS("p", "", "Show the percent; this and the next six choose the fields"),
    BYTES("b", "", "Show the amount"),
    TIMER("t", "", "Show the time so far"),
    ETA("e", "", "Show the time left"),
    FINETA("I", "", "Show the time of day at which it will end"),
    RATE("r", "", "Show the rate"),
    AVERAGE_RATE("a", "", "Show the mean rate"),
    AT("", "TIME", "Show the figure at this instant, and not as it settles"),
    EXPORT("", "FILE.svg", "Write the cells to a file as a picture"),
    FOR("", "TIME", "Play for this long"),
    LOOP("", "[N]", "Play N times, or for ever"),
    APPEND("", "", "Put the pie after the percentage"),
    SEPARATOR("", "TEXT", "What stands between the two; a space by default"),
    UP("", "", "Count up"),
    HELP("h", "", "Show this help"),
    VERSION("V", "", "Show the version"),

    // The rest are reached only through the aliases of other programs, and no help lists them.
    PV_FORMAT("FORMAT"),
    OUTPUT_FILE("FILE"),
    WIDTH("N"),
    SI(""),
    SKIP_BLOCK("BYTES"),
    SYNC(""),
    DISCARD(""),
    PID_FILE("FILE"),
    WATCHED("PID"),
    TEXT("TEXT"),
    GAUGE("TEXT HEIGHT WIDTH [PERCENT]"),
    PERCENTAGE("N"),
    PULSATE(""),
    AUTO_CLOSE(""),
    SHOW_OUTPUT(""),
    /** Stands for the name {@code spin}. */
    SPIN("");

    /** Its short form; empty if it has none. */
    public final String letter;

    /** What the help calls its value; empty if it takes none. */
    public final String value;

    /** What it does, in one line. */
    public final String help;

    Flag(String letter, String value, String help) {
        this.letter = letter;
        this.value = value;
        this.help = help;
    }

    Flag(String value) {
        this("", value, "");
    }

    /** Returns the options that have a name of their own. */
    public static Set<Flag> listed() {
        Set<Flag> listed = EnumSet.noneOf(Flag.class);
        for (Flag flag : values()) {
            if (flag.isListed()) {
                listed.add(flag);
            }
        }
        return listed;
    }

    boolean isListed() {
        return !help.isEmpty();
    }

    /** Tells whether its value may be the next word. Otherwise it has none, or takes one only after an equals sign. */
    public boolean takesNextWord() {
        return !value.isEmpty() && !value.startsWith("[=");
    }

    /** Returns it as the help lists it, such as {@code -N, --label TEXT}. */
    public String usage() {
        return (letter.isEmpty() ? "" : "-" + letter + ", ") + this + (takesNextWord() ? " " : "") + value;
    }

    /** Returns its long form, without the dashes. */
    public String longName() {
        return Spelling.keyword(this);
    }

    @Override
    public String toString() {
        return "--" + longName();
    }
}
