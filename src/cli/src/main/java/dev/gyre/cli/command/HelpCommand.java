package dev.gyre.cli.command;

import dev.gyre.cli.io.ExitStatus;
import dev.gyre.cli.io.Streams;
import dev.gyre.cli.option.Command;
import dev.gyre.cli.option.Flag;
import dev.gyre.cli.option.UsageException;
import dev.gyre.figure.FigureKind;
import dev.gyre.figure.Property;
import dev.gyre.syntax.Call;
import dev.gyre.syntax.Spelling;
import dev.gyre.terminal.Tty;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.fusesource.jansi.Ansi;

/** {@code gyre help}: made from the tables of commands and options. */
public final class HelpCommand {
    private static final String INPUT = """
              42   42.5   42%   3/10   [3 of 10] text    Progress, and an optional message
              +1                                         An increment
              # text                                     A message
              @name 42%   @name done   @name fail why    A subtask, and its outcome
              a meter that a tool redraws                Read by its shape, and hidden
              TAP, ctest or pytest results               Read, and passed on too
              a line of gyre --output json               Another Gyre's tasks
              anything else                              Passed on to stdout
            """;

    private final Streams streams;
    private final boolean styled;
    private final StringBuilder text = new StringBuilder();

    /** Takes the streams. */
    public HelpCommand(Streams streams) {
        this.streams = streams;
        styled = streams.isTerminal(Tty.OUT)
                && Objects.toString(System.getenv("NO_COLOR"), "").isEmpty()
                && !"dumb".equals(System.getenv("TERM"));
    }

    /** Prints the help on a topic, and returns the exit status. */
    public int run(List<String> topics) throws IOException {
        if (topics.isEmpty()) {
            return print(Command.FILTER);
        }
        List<String> known = Command.names();
        known.addAll(Spelling.keywords(FigureKind.values()));
        String topic = String.join(" ", topics).toLowerCase(Locale.ROOT);
        if (!known.contains(topic)) {
            throw new UsageException(
                    "help: " + Spelling.quote(topic) + " is no command or figure" + Spelling.hint(topic, known));
        }
        return Command.names().contains(topic)
                ? print(Spelling.choose(topic, Command.values()))
                : print(Spelling.choose(topic, FigureKind.values()));
    }

    private int print(FigureKind figure) throws IOException {
        text.append(bold(figure.keyword()))
                .append(" key=value ...\n")
                .append(figure.summary())
                .append(".\n");
        heading("Properties");
        for (Property<?> property : figure.properties()) {
            row(property.name(), property.help() + ".");
            row(
                    "",
                    "Takes " + property.takes() + ". Default: " + property.defaultText()
                            + (property.defaultText().endsWith("?") ? "" : "."));
        }
        return finish();
    }

    /** Prints a command's help, and returns the exit status. */
    public int print(Command command) throws IOException {
        if (command == Command.FILTER) {
            commands();
            heading("Figures");
            row("--figure NAME ...", String.join(", ", Spelling.keywords(FigureKind.values())));
            heading("Input, a line at a time").append(INPUT);
        } else {
            text.append(bold(command.synopsis()))
                    .append('\n')
                    .append(command.summary)
                    .append(".\n");
        }
        options(command);
        text.append(command.aliasNote());
        examples(command);
        return finish();
    }

    /** For somebody who ran gyre with nothing piped into it. */
    int printShort() throws IOException {
        commands();
        examples(Command.FILTER);
        text.append("\nRun 'gyre --help' for the options.\n");
        return finish();
    }

    private void commands() {
        text.append("Gyre draws progress as shapes in a terminal.\n");
        heading("Usage");
        for (Command command : Command.values()) {
            row(command.usage, command.summary);
        }
    }

    private void options(Command command) {
        heading("Options");
        Set<Flag> flags = command.flags();
        flags.addAll(List.of(Flag.HELP, Flag.VERSION));
        for (Flag flag : flags) {
            row((flag.letter.isEmpty() ? "    " : "") + flag.usage(), flag.help);
        }
    }

    private void examples(Command command) {
        heading("Examples");
        for (String example : command.examples()) {
            text.append("  ").append(example).append('\n');
        }
    }

    private StringBuilder heading(String title) {
        return text.append('\n').append(bold(title)).append('\n');
    }

    /** Two columns, the second wrapped to fit in 80. */
    private void row(String term, String meaning) {
        int indent = 26;
        StringBuilder line = new StringBuilder("  " + term + " ");
        for (String word : Call.words(meaning)) {
            if (line.length() + 1 + word.length() >= 80 && line.length() > indent) {
                text.append(line.toString().stripTrailing()).append('\n');
                line.setLength(0);
            }
            line.append(" ".repeat(Math.max(1, indent - line.length()))).append(word);
        }
        text.append(line).append('\n');
    }

    private String bold(String words) {
        return styled ? Ansi.ansi().bold().a(words).reset().toString() : words;
    }

    private int finish() throws IOException {
        streams.print(text.toString());
        return ExitStatus.OK;
    }
}
