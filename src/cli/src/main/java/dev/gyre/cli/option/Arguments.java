package dev.gyre.cli.option;

import dev.gyre.cli.input.DeclaredStep;
import dev.gyre.cli.input.InputOptions;
import dev.gyre.cli.input.UserPattern;
import dev.gyre.cli.pipe.BlockDevices;
import dev.gyre.syntax.Spelling;
import dev.gyre.syntax.Times;
import dev.gyre.syntax.UserFiles;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A parsed command line: its command, options and operands. */
public final class Arguments {
    private final Command command;

    /** These two keep the bytes that are no text, which only the name of a file needs. */
    private final Map<Flag, String> values;

    private final List<String> rawOperands;
    private final List<String> operands;
    private final Map<Flag, String> spellings;

    /** {@code spellings} has the name by which each option was given, which may be an alias. */
    Arguments(Command command, Map<Flag, String> values, Map<Flag, String> spellings, List<String> operands) {
        this.command = command;
        this.values = values;
        this.spellings = spellings;
        this.operands = RawArguments.readable(operands);
        rawOperands = operands;
    }

    /** Returns the command that was named. */
    public Command command() {
        return command;
    }

    /** Returns the words that are not options. */
    public List<String> operands() {
        return operands;
    }

    /** Returns the file that the operand at an index names. */
    public Path file(int operand) {
        return RawArguments.file(rawOperands.get(operand));
    }

    /** Returns the file that an option's value names. */
    public Path file(Flag flag) {
        return RawArguments.file(values.getOrDefault(flag, ""));
    }

    /** Returns the options that were given, in their order. */
    List<Flag> given() {
        return new ArrayList<>(values.keySet());
    }

    /** Takes what was given for one option as another's value. */
    public void move(Flag from, Flag to) {
        values.put(to, values.getOrDefault(from, ""));
        values.remove(from);
    }

    /** Tells whether an option was given. */
    public boolean has(Flag flag) {
        return values.containsKey(flag);
    }

    /** Returns an option's value, which is empty if it was not given. */
    public String get(Flag flag) {
        return RawArguments.readable(values.getOrDefault(flag, ""));
    }

    /** Returns the value of an option that takes a time. */
    public Duration time(Flag flag) {
        try {
            return Times.parse(get(flag));
        } catch (IllegalArgumentException e) {
            throw refuse(flag, e);
        }
    }

    /** Returns the value of an option that takes an amount, such as 2GiB or {@code @FILE} for a file's size. */
    public Amounts.Total amount(Flag flag) {
        try {
            String text = values.getOrDefault(flag, "0");
            if (text.startsWith("@")) {
                Path file = RawArguments.file(text.substring(1));
                return new Amounts.Total(sizeOf(file), Unit.BYTES);
            }
            // pv's --si makes the suffixes of the options after it decimal.

            return Amounts.total(
                    RawArguments.readable(text), has(Flag.SI) && given().indexOf(Flag.SI) < given().indexOf(flag));
        } catch (IllegalArgumentException | IOException e) {
            throw refuse(flag, e);
        }
    }

    /** Returns what an option's value, or its usual one, parses to. */
    public <T> T parsed(Flag flag, String usual, Function<String, T> parser) {
        try {
            return parser.apply(has(flag) ? get(flag) : usual);
        } catch (IllegalArgumentException e) {
            throw refuse(flag, e);
        }
    }

    /** Returns what the options say about how to read numbers and lines. */
    public InputOptions inputOptions() {
        Amounts.Total total = has(Flag.TOTAL) ? amount(Flag.TOTAL) : new Amounts.Total(Task.UNKNOWN, Unit.COUNT);
        UserPattern pattern = has(Flag.PATTERN) ? parsed(Flag.PATTERN, "", UserPattern::new) : null;
        boolean showsNothing = has(Flag.QUIET_SUCCESS) && !has(Flag.STEPS);
        return new InputOptions(
                total.amount(),
                has(Flag.UNIT) ? Unit.of(get(Flag.UNIT)) : total.unit(),
                pattern,
                has(Flag.COUNT),
                parsed(
                        Flag.READ,
                        command == Command.GRADLE || showsNothing ? "none" : "auto",
                        word -> Spelling.choose(word, InputOptions.Read.values())),
                command == Command.RUN || command == Command.GRADLE);
    }

    /** Returns the steps that were declared, if any. */
    public List<DeclaredStep> steps() {
        return has(Flag.STEPS) ? parsed(Flag.STEPS, "", DeclaredStep::parseAll) : List.of();
    }

    private static long sizeOf(Path file) throws IOException {
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            }
            return BlockDevices.sizeOfFileOrDevice(file);
        } catch (IOException e) {
            throw new IOException(UserFiles.explain(file, e).getMessage(), e);
        }
    }

    /** Returns the error for an option whose value is wrong. */
    public UsageException refuse(Flag flag, Exception cause) {
        return new UsageException(spellings.getOrDefault(flag, flag.toString()) + ": " + cause.getMessage());
    }
}
