package dev.gyre.cli.option;

import dev.gyre.cli.input.InputOptions;
import dev.gyre.cli.input.UserPattern;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.Spelling;
import dev.gyre.syntax.Times;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** A command line, split into its command, options and operands. Options may stand anywhere, and the last one wins. */
public final class Arguments {
    /** Put before a negative number so that it is not taken for an option. No real argument can hold it. */
    private static final String NOT_AN_OPTION = "\0";

    private final Map<Flag, String> values = new LinkedHashMap<>();
    private final List<String> operands = new ArrayList<>();
    private final Command command;

    private Arguments(CommandLine line) {
        for (Option option : line.getOptions()) {
            Flag flag = Spelling.choose(option.getLongOpt(), Flag.values());
            values.put(flag, option.getValue("").replace(NOT_AN_OPTION, ""));
        }
        for (String operand : line.getArgList()) {
            operands.add(operand.replace(NOT_AN_OPTION, ""));
        }
        command = operands.isEmpty() ? Command.FILTER : command(operands.remove(0));
        for (Flag flag : values.keySet()) {
            if (flag != Flag.HELP && flag != Flag.VERSION && !command.flags().contains(flag)) {
                throw new UsageException(flag + " does not apply to '" + command.usage + "'");
            }
        }
    }

    /** Parses a command line, or throws a {@link UsageException}. */
    public static Arguments parse(String[] args) {
        String[] marked = endingOptionsAtTheCommand(args);
        boolean isPipe = Arrays.asList(args).contains("pipe");
        for (int i = 0; i < marked.length; i++) {
            if (!isPipe && marked[i].startsWith("-") && Numbers.end(marked[i], 0) > 0) {
                marked[i] = NOT_AN_OPTION + marked[i];
            }
        }
        try {
            return new Arguments(DefaultParser.builder()
                    .setAllowPartialMatching(false)
                    .setStripLeadingAndTrailingQuotes(false)
                    .get()
                    .parse(options(), marked));
        } catch (UnrecognizedOptionException e) {
            throw unknownOption(e.getOption());
        } catch (MissingArgumentException e) {
            Flag flag = Spelling.choose(e.getOption().getLongOpt(), Flag.values());
            throw new UsageException(flag + " needs a value: " + flag + " " + flag.value);
        } catch (ParseException e) {
            throw new UsageException(e.getMessage());
        }
    }

    /** Returns the command that was named. */
    public Command command() {
        return command;
    }

    /** Returns the words that are not options. */
    public List<String> operands() {
        return operands;
    }

    /** The options that were given, with their values. */
    Map<Flag, String> values() {
        return values;
    }

    /** Tells whether an option was given. */
    public boolean has(Flag flag) {
        return values.containsKey(flag);
    }

    /** Returns an option's value, which is empty if it was not given. */
    public String get(Flag flag) {
        return values.getOrDefault(flag, "");
    }

    /** Returns the value of an option that takes a time. */
    public Duration time(Flag flag) {
        try {
            return Times.parse(get(flag));
        } catch (IllegalArgumentException e) {
            throw refuse(flag, e);
        }
    }

    /** Returns the value of an option that takes an amount such as 2GiB. */
    public Amounts.Total amount(Flag flag) {
        try {
            return Amounts.total(values.getOrDefault(flag, "0"));
        } catch (IllegalArgumentException e) {
            throw refuse(flag, e);
        }
    }

    /** Returns what an option's value, or its usual one, parses to. */
    public <T> T parsed(Flag flag, String usual, Function<String, T> parser) {
        try {
            return parser.apply(values.getOrDefault(flag, usual));
        } catch (IllegalArgumentException e) {
            throw refuse(flag, e);
        }
    }

    /** Returns what the options say about how to read numbers and lines. */
    public InputOptions inputOptions() {
        Amounts.Total total = has(Flag.TOTAL) ? amount(Flag.TOTAL) : new Amounts.Total(Task.UNKNOWN, Unit.COUNT);
        UserPattern pattern = has(Flag.PATTERN) ? parsed(Flag.PATTERN, "", UserPattern::new) : null;
        return new InputOptions(
                total.amount(),
                has(Flag.UNIT) ? Unit.of(get(Flag.UNIT)) : total.unit(),
                pattern,
                has(Flag.COUNT),
                parsed(Flag.READ, "auto", word -> Spelling.choose(word, InputOptions.Read.values())),
                command == Command.RUN);
    }

    static UsageException refuse(Flag flag, IllegalArgumentException cause) {
        return new UsageException(flag + ": " + cause.getMessage());
    }

    /** In {@code gyre run ls -l} the options after the command's name are its own, even without a {@code --}. */
    private static String[] endingOptionsAtTheCommand(String[] args) {
        List<String> words = new ArrayList<>(Arrays.asList(args));
        boolean isRun = false;
        int at = 0;
        while (at < args.length && !args[at].equals("--")) {
            if (!args[at].startsWith("-") && (isRun || !args[at].equals("run"))) {
                words.addAll(at, isRun ? List.of("--") : List.of());
                break;
            }
            isRun |= args[at].equals("run");
            at += takesValue(args[at]) ? 2 : 1;
        }
        return words.toArray(new String[0]);
    }

    private static boolean takesValue(String word) {
        for (Flag flag : Flag.values()) {
            if (word.equals(flag.toString()) || (!flag.letter.isEmpty() && word.equals("-" + flag.letter))) {
                return !flag.value.isEmpty();
            }
        }
        return false;
    }

    private static Options options() {
        Options options = new Options();
        for (Flag flag : Flag.values()) {
            Option option = new Option(
                    flag.letter.isEmpty() ? null : flag.letter, flag.longName(), !flag.value.isEmpty(), null);
            if (flag.value.startsWith("[")) {
                option.setOptionalArg(true);
            }
            options.addOption(option);
        }
        return options;
    }

    private static Command command(String word) {
        if (!Command.names().contains(word)) {
            String hint = Spelling.hint(word, Command.names());
            throw new UsageException(
                    "unknown command " + Spelling.quote(word) + (hint.isEmpty() ? "; see gyre --help" : hint));
        }
        return Spelling.choose(word, Command.values());
    }

    private static UsageException unknownOption(String token) {
        String name = token.indexOf('=') < 0 ? token : token.substring(0, token.indexOf('='));
        List<String> names = new ArrayList<>();
        for (Flag flag : Flag.values()) {
            names.add(flag.toString());
        }
        if (names.contains(name)) {
            return new UsageException(name + " takes no value");
        }
        String hint = Spelling.hint(name, names);
        return new UsageException(
                "unknown option " + Spelling.quote(name) + (hint.isEmpty() ? "; see gyre --help" : hint));
    }
}
