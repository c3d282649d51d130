package dev.gyre.cli.option;

import dev.gyre.syntax.Spelling;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The subcommands, each with its usage, options and examples. */
public enum Command {
    /** What runs when no subcommand is named. */
    FILTER("SCRIPT | gyre", "Show the progress that arrives on stdin"),
    PIPE("gyre pipe [FILE...]", "Copy files or stdin to stdout, counting, as pv does"),
    RUN("gyre run -- COMMAND...", "Run a command under a loader or its own progress"),
    GRADLE("gyre gradle [ARG...]", "Run a Gradle build under a ring that knows its time left"),
    WATCH("gyre watch PID|NAME", "Show how far a running process has read its files"),
    DRAW("gyre draw VALUE...", "Print one still; further values go to inner figures"),
    MARK("gyre mark", "Copy text, with a small pie by each percentage"),
    PLAY("gyre play", "Play the figure"),
    GALLERY("gyre gallery", "Show every figure with its notation"),
    TIMER("gyre timer TIME", "Count down"),
    DOCTOR("gyre doctor", "Say what was detected about this terminal, and why"),
    COMPLETION("gyre completion SHELL", "Print completions for bash, zsh or fish"),
    HELP("gyre help [TOPIC]", "Explain a command or a figure");

    /** How it is called. */
    public final String usage;
    /** What it does, in one line. */
    public final String summary;

    Command(String usage, String summary) {
        this.usage = usage;
        this.summary = summary;
    }

    /** The words that name a command. */
    public static List<String> names() {
        List<String> names = Spelling.keywords(values());
        names.remove(FILTER.keyword());
        return names;
    }

    /** Returns the word that names it. */
    public String keyword() {
        return Spelling.keyword(this);
    }

    /** Returns its usage with the place for the options. After a command to run, they would go to that command. */
    public String synopsis() {
        return switch (this) {
            case FILTER -> usage + " [OPTIONS]";
            case GRADLE -> usage.replace("gyre ", "gyre [OPTIONS] ");
            case HELP, COMPLETION -> usage;
            default -> usage.replace(keyword(), keyword() + " [OPTIONS]");
        };
    }

    /** Tells whether it takes an option. Every command takes {@code --help} and {@code --version}. */
    public boolean takes(Flag flag) {
        return flag == Flag.HELP || flag == Flag.VERSION || flags().contains(flag);
    }

    /** Returns the options that it takes, other than those two. */
    public Set<Flag> flags() {
        return switch (this) {
            case FILTER -> union(Groups.PICTURE, Groups.TASK, Groups.COUNTING, Groups.READING);
            case RUN ->
                union(
                        Groups.PICTURE,
                        Groups.TASK,
                        Groups.COUNTING,
                        Groups.READING,
                        Groups.RUNNING,
                        EnumSet.of(Flag.REMEMBER, Flag.QUIET_SUCCESS));
            case PIPE -> union(Groups.PICTURE, Groups.TASK, Groups.COUNTING, Groups.COPYING, Groups.FIELDS);
            case GRADLE -> union(Groups.PICTURE, Groups.TASK, Groups.RUNNING);
            case WATCH -> union(Groups.PICTURE, Groups.TASK);
            case DOCTOR -> union(Groups.TERMINAL, EnumSet.of(Flag.OUTPUT));
            case DRAW -> union(Groups.PICTURE, EnumSet.of(Flag.AT, Flag.EXPORT));
            case MARK -> union(Groups.TERMINAL, EnumSet.of(Flag.FIGURE, Flag.APPEND, Flag.SEPARATOR));
            case TIMER -> union(Groups.PICTURE, Groups.TASK, EnumSet.of(Flag.UP));
            case PLAY ->
                union(
                        Groups.PICTURE,
                        EnumSet.of(Flag.OUTPUT, Flag.FPS, Flag.CLEAR, Flag.KEEP, Flag.EXPORT, Flag.FOR, Flag.LOOP));
            case GALLERY -> union(Groups.TERMINAL, EnumSet.of(Flag.OUTPUT, Flag.FPS));
            case HELP, COMPLETION -> union();
        };
    }

    /** Returns the line of its help that names the programs whose options it takes too, or nothing. */
    public String aliasNote() {
        return switch (this) {
            case FILTER -> "  It also takes the progress options of zenity, dialog and whiptail.\n";
            case PIPE -> "  It also takes pv's long names and its other letters.\n";
            case RUN -> "  'gyre spin' is the same, with the options of gum spin.\n";
            case GRADLE -> "  Gyre's options stand before 'gradle'. All that follows it is Gradle's.\n";
            default -> "";
        };
    }

    /** Returns the examples for its help. */
    public List<String> examples() {
        return switch (this) {
            case FILTER ->
                List.of(
                        "for i in $(seq 100); do echo $i; sleep 0.05; done | gyre --label Counting",
                        "rsync -a --progress src/ dst/ 2>&1 | gyre --figure pie --rows 5");
            case DRAW ->
                List.of(
                        "gyre draw 62",
                        "gyre draw 80 55 30 --rows 9 --export rings.svg",
                        "gyre draw 80 --rows 9 --figure 'ring cap=round color=tomato'");
            case MARK ->
                List.of("df -h | gyre mark", "coverage report | gyre mark --append --figure 'pie color=traffic'");
            case PLAY ->
                List.of(
                        "gyre play --figure 'arc arcs=3' --rows 8 --for 5s",
                        "gyre play --figure logo.svg --rows 12 --export logo-drawn.svg");
            case PIPE ->
                List.of(
                        "gyre pipe disk.img | gzip > disk.img.gz",
                        "tar c src | gyre pipe -s 2GiB -L 10M | ssh host tar x");
            case RUN ->
                List.of(
                        "gyre run --show failure --tail 5 -- make",
                        "gyre run --timeout 5m -- git clone URL",
                        "gyre run --steps dump,copy,verify --remember -- ./backup.sh");
            case GRADLE -> List.of("gyre gradle build", "gyre --figure pie gradle test --parallel");
            case WATCH -> List.of("gyre watch gzip", "gyre watch 4242");
            case DOCTOR -> List.of("gyre doctor");
            case COMPLETION -> List.of("source <(gyre completion bash)", "gyre completion fish | source");
            case GALLERY -> List.of("gyre gallery --glyphs octant");
            case TIMER -> List.of("gyre timer 25m --label Focus", "gyre timer 90s --up --rows 9");
            case HELP -> List.of("gyre help draw", "gyre help ring");
        };
    }

    @SafeVarargs
    private static Set<Flag> union(Set<Flag>... groups) {
        Set<Flag> all = EnumSet.noneOf(Flag.class);
        for (Set<Flag> group : groups) {
            all.addAll(group);
        }
        return all;
    }

    /** Options that commands take together. */
    private static final class Groups {
        static final Set<Flag> TERMINAL = EnumSet.of(Flag.GLYPHS, Flag.COLOR, Flag.BACKGROUND);
        static final Set<Flag> PICTURE = union(TERMINAL, EnumSet.of(Flag.FIGURE, Flag.ROWS));
        static final Set<Flag> TASK = EnumSet.of(
                Flag.LABEL,
                Flag.FORMAT,
                Flag.OUTPUT,
                Flag.INTERVAL,
                Flag.DELAY,
                Flag.FPS,
                Flag.CLEAR,
                Flag.KEEP,
                Flag.PIN);
        static final Set<Flag> COUNTING = EnumSet.of(Flag.TOTAL, Flag.UNIT);
        static final Set<Flag> READING = EnumSet.of(Flag.PATTERN, Flag.READ, Flag.TEE, Flag.COUNT, Flag.STEPS);
        static final Set<Flag> RUNNING = EnumSet.of(Flag.SHOW, Flag.TAIL, Flag.TIMEOUT, Flag.PTY, Flag.NO_PTY);
        static final Set<Flag> COPYING = EnumSet.of(
                Flag.LINES,
                Flag.NULL,
                Flag.RATE_LIMIT,
                Flag.NUMERIC,
                Flag.QUIET,
                Flag.FORCE,
                Flag.WAIT,
                Flag.STOP_AT_SIZE,
                Flag.SKIP_ERRORS,
                Flag.BITS);
        static final Set<Flag> FIELDS =
                EnumSet.of(Flag.PROGRESS, Flag.BYTES, Flag.TIMER, Flag.ETA, Flag.FINETA, Flag.RATE, Flag.AVERAGE_RATE);
    }
}
