package dev.gyre.cli.option;

import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** Splits a command line into its command, options and operands. Options may stand anywhere, and the last one wins. */
public final class CommandLineParser {
    /** Put before a negative number so that it is not taken for an option. No real argument can hold it. */
    private static final String NOT_AN_OPTION = "\0";

    /** The word that seems to name the command, which decides the aliases. It is empty if there is none. */
    private final String commandWord;

    private final List<Alias> aliases;

    /** What each spelling, with its dashes, stands for. An alias hides one of Gyre's own flags. */
    private final Map<String, Alias> spellings = new HashMap<>();

    private final Options options = new Options();

    private CommandLineParser(String commandWord) {
        this.commandWord = commandWord;
        aliases = Alias.of(commandWord);
        for (Flag flag : Flag.listed()) {
            add(new Alias(flag.longName(), flag.letter, !flag.value.isEmpty(), flag, ""));
        }
        for (Alias alias : aliases) {
            add(alias);
        }
    }

    /** Parses a command line, or throws a {@link UsageException}. */
    public static Arguments parse(String[] args) {
        CommandLineParser filter = new CommandLineParser("");
        List<String> commands = Command.names();
        commands.add(Alias.SPIN);
        for (int at = 0; at < args.length; at += filter.takesValue(args[at]) ? 2 : 1) {
            if (args[at].equals(Command.GRADLE.keyword())) {
                List<String> words = new ArrayList<>(Arrays.asList(args));
                words.add(at + 1, "--");
                return new CommandLineParser(args[at]).parseAll(words.toArray(new String[0]));
            }
            if (commands.contains(args[at])) {
                return new CommandLineParser(args[at]).parseAll(args);
            }
        }
        return filter.parseAll(args);
    }

    private void add(Alias alias) {
        String name = alias.name().isEmpty() ? null : alias.name();
        String letter = alias.letter().isEmpty() ? null : alias.letter();
        Option option = new Option(letter, name, alias.takesValue(), null);
        if (alias.valueCount() > 1) {
            option.setArgs(alias.valueCount());
        }
        if (alias.flag() == Flag.LOOP) {
            option.setOptionalArg(true);
        }
        options.addOption(option);
        spellings.put(alias.spelling(), alias);
        if (letter != null) {
            spellings.put("-" + letter, alias);
        }
    }

    private boolean takesValue(String word) {
        Alias alias = spellings.get(word);
        return alias != null && alias.takesValue() && alias.flag() != Flag.REMEMBER;
    }

    private Arguments parseAll(String[] args) {
        String[] marked = commandWord.equals("run") || commandWord.equals(Alias.SPIN)
                ? endingOptionsAtTheProgram(args)
                : args.clone();
        // The word after --remember is never its key.
        for (int i = 0; i < marked.length && !marked[i].equals("--"); i += takesValue(marked[i]) ? 2 : 1) {
            if (marked[i].equals(Flag.REMEMBER.toString())) {
                marked[i] += "=";
            }
        }
        // Two of pv's letters are digits.
        for (int i = 0; i < marked.length && !commandWord.equals("pipe"); i++) {
            if (marked[i].startsWith("-") && Numbers.end(marked[i], 0) > 0) {
                marked[i] = NOT_AN_OPTION + marked[i];
            }
        }
        try {
            return arguments(DefaultParser.builder()
                    .setAllowPartialMatching(false)
                    .setStripLeadingAndTrailingQuotes(false)
                    .get()
                    .parse(options, marked));
        } catch (UnrecognizedOptionException e) {
            throw unknownOption(e.getOption());
        } catch (MissingArgumentException e) {
            Alias alias = aliasOf(e.getOption());
            String value = alias.flag() == null ? "VALUE" : alias.flag().value;
            throw new UsageException(alias.spelling() + " needs a value: " + alias.spelling() + " " + value);
        } catch (ParseException e) {
            throw new UsageException(e.getMessage());
        }
    }

    private Arguments arguments(CommandLine line) {
        Map<Flag, String> values = new LinkedHashMap<>();
        Map<Flag, Alias> given = new LinkedHashMap<>();
        for (Option option : line.getOptions()) {
            Alias alias = aliasOf(option);
            if (!alias.refusal().isEmpty()) {
                throw new UsageException("pv's " + alias.spelling() + " is not supported: " + alias.refusal());
            }
            if (alias.flag() != null) {
                values.put(alias.flag(), option.getValue("").replace(NOT_AN_OPTION, ""));
                given.put(alias.flag(), alias);
            }
        }
        List<String> operands = new ArrayList<>();
        for (String operand : line.getArgList()) {
            operands.add(operand.replace(NOT_AN_OPTION, ""));
        }
        Command command =
                operands.isEmpty() || values.containsKey(Flag.GAUGE) ? Command.FILTER : command(operands.remove(0));
        Map<Flag, String> names = new HashMap<>();
        for (Map.Entry<Flag, Alias> entry : given.entrySet()) {
            Flag flag = entry.getKey();
            if (flag.isListed() && !command.takes(flag)) {
                throw new UsageException(flag + " does not apply to '" + command.usage + "'");
            }
            names.put(flag, entry.getValue().spelling());
        }
        if (commandWord.equals(Alias.SPIN)) {
            values.put(Flag.SPIN, "");
            values.putIfAbsent(Flag.SHOW, values.containsKey(Flag.SHOW_OUTPUT) ? "all" : "failure");
        }
        return new Arguments(command, values, names, operands);
    }

    private Alias aliasOf(Option option) {
        return Objects.requireNonNull(
                spellings.get(option.hasLongOpt() ? "--" + option.getLongOpt() : "-" + option.getOpt()));
    }

    /** In {@code gyre run ls -l} the options after the program's name are its own, even without a {@code --}. */
    private String[] endingOptionsAtTheProgram(String[] args) {
        List<String> words = new ArrayList<>(Arrays.asList(args));
        int operands = 0;
        for (int at = 0; at < args.length && !args[at].equals("--"); at += takesValue(args[at]) ? 2 : 1) {
            // gum's switches may be given a value, as in --title.bold=true.
            Alias named = spellings.get(args[at].split("=", 2)[0]);
            if (named != null && named.flag() == null && !named.takesValue()) {
                words.set(at, named.spelling());
            }
            if (!args[at].startsWith("-") && ++operands == 2) {
                words.add(at, "--");
                break;
            }
        }
        return words.toArray(new String[0]);
    }

    private static Command command(String word) {
        if (word.equals(Alias.SPIN)) {
            return Command.RUN;
        }
        if (!Command.names().contains(word)) {
            throw new UsageException("unknown command " + Spelling.quote(word) + hint(word, Command.names()));
        }
        return Spelling.choose(word, Command.values());
    }

    private UsageException unknownOption(String token) {
        String name = token.indexOf('=') < 0 ? token : token.substring(0, token.indexOf('='));
        if (spellings.containsKey(name)) {
            return new UsageException(name + " takes no value");
        }
        List<String> known = new ArrayList<>(List.of(Flag.HELP.toString(), Flag.VERSION.toString()));
        for (Flag flag : (commandWord.isEmpty() ? Command.FILTER : command(commandWord)).flags()) {
            known.add(flag.toString());
        }
        for (Alias alias : aliases) {
            known.add(alias.spelling());
        }
        return new UsageException("unknown option " + Spelling.quote(name) + hint(name, known));
    }

    private static String hint(String word, List<String> known) {
        String hint = Spelling.hint(word, known);
        return hint.isEmpty() ? "; see gyre --help" : hint;
    }
}
