package dev.gyre.cli.command;

import dev.gyre.cell.Glyphs;
import dev.gyre.cli.input.InputOptions;
import dev.gyre.cli.io.ExitStatus;
import dev.gyre.cli.io.Streams;
import dev.gyre.cli.option.Command;
import dev.gyre.cli.option.Flag;
import dev.gyre.cli.option.UsageException;
import dev.gyre.cli.run.ChildOutput;
import dev.gyre.display.Output;
import dev.gyre.figure.FigureKind;
import dev.gyre.syntax.Spelling;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code gyre completion}: scripts for bash, zsh and fish, made from the tables of commands, options and properties. */
public final class CompletionCommand {
    static final List<String> SHELLS = List.of("bash", "zsh", "fish");

    private CompletionCommand() {}

    /** Runs the command, and returns its exit status. */
    public static int run(List<String> operands, Streams streams) throws IOException {
        try {
            streams.print(script(Spelling.choose(String.join(" ", operands), SHELLS)));
        } catch (IllegalArgumentException e) {
            throw new UsageException("completion: " + e.getMessage());
        }
        return ExitStatus.OK;
    }

    private static String script(String shell) {
        return switch (shell) {
            case "bash" ->
                "_gyre() {\n  local cur=${COMP_WORDS[COMP_CWORD]} prev=${COMP_WORDS[COMP_CWORD-1]} command=${COMP_WORDS[1]} offered= lead= word\n"
                        + choice()
                        + "  COMPREPLY=()\n  for word in $offered; do [[ $word == \"${cur#\"$lead\"}\"* ]] && COMPREPLY+=(\"${lead#[\\\"\\']}$word\"); done\n"
                        + "  return 0\n}\ncomplete -o default -F _gyre gyre\n";
            case "zsh" ->
                "#compdef gyre\n_gyre() {\n  local cur=${words[CURRENT]} prev=${words[CURRENT-1]} command=${words[2]} offered= lead=\n"
                        + choice()
                        + "  compset -P '* '\n  compadd -S '' -- ${=offered} || _files\n}\n"
                        + "if [[ ${funcstack[1]} == _gyre ]]; then _gyre \"$@\"; else compdef _gyre gyre; fi\n";
            default -> fish();
        };
    }

    /** Shell code, the same in bash and zsh, that sets {@code offered} from the word before and the command. */
    private static String choice() {
        StringBuilder code = new StringBuilder("  case $prev in\n    --figure)\n      case $cur in\n");
        for (FigureKind kind : FigureKind.values()) {
            code.append("        *" + kind.keyword() + "\\ *) offered='" + keys(kind) + "' lead=\"${cur% *} \" ;;\n");
        }
        code.append("        *) offered='" + words(values(Flag.FIGURE))
                + "'; [[ $cur == [\\\"\\']* ]] && lead=${cur:0:1} ;;\n      esac ;;\n");
        for (Flag flag : Flag.listed()) {
            if (flag != Flag.FIGURE && flag.takesNextWord()) {
                code.append("    " + flag + ") offered='" + words(values(flag)) + "' ;;\n");
            }
        }
        code.append("    gyre|*/gyre) offered='" + words(Command.names()) + " " + words(Command.FILTER.flags())
                + " --help --version' ;;\n    *)\n      case $command in\n");
        for (Command command : Command.values()) {
            if (command != Command.FILTER) {
                code.append("        " + command.keyword() + ") offered='" + words(operands(command)) + " "
                        + words(command.flags()) + "' ;;\n");
            }
        }
        return code + "        *) offered='" + words(Command.FILTER.flags()) + "' ;;\n      esac\n"
                + "      [[ $cur == -* || $command == help || $command == completion ]] || offered= ;;\n  esac\n";
    }

    private static String fish() {
        StringBuilder code = new StringBuilder(
                "function __gyre_figure\n  set -l typed (commandline -ct | string trim -l -c \\\"\\')\n  switch $typed\n");
        for (FigureKind kind : FigureKind.values()) {
            code.append("    case '" + kind.keyword()
                    + " *'\n      printf '%s\\n' (string replace -r '[^ ]*$' '' -- $typed){"
                    + keys(kind).replace(' ', ',') + "}\n");
        }
        code.append("    case '*'\n      printf '%s\\n' " + words(values(Flag.FIGURE)) + "\n  end\nend\n");
        for (Command command : Command.values()) {
            if (command != Command.FILTER) {
                code.append("complete -c gyre -n __fish_use_subcommand -f -a " + command.keyword() + " -d "
                        + quoted(command.summary) + "\n");
            }
            if (!operands(command).isEmpty()) {
                code.append(fishRule(command::equals) + " -f -a '" + words(operands(command)) + "'\n");
            }
        }
        for (Flag flag : Flag.listed()) {
            String offered = flag == Flag.FIGURE
                    ? " -r -a '(__gyre_figure)'"
                    : !values(flag).isEmpty()
                            ? " -x -a '" + words(values(flag)) + "'"
                            : flag.takesNextWord() ? " -r" : "";
            code.append(fishRule(command -> command.takes(flag)) + " -l " + flag.longName()
                    + (flag.letter.isEmpty() ? "" : " -s " + flag.letter) + offered + " -d " + quoted(flag.help)
                    + "\n");
        }
        return code.toString();
    }

    /** Starts a rule that holds for some commands. The filter has no name, so a rule for it names the others. */
    private static String fishRule(Predicate<Command> holds) {
        boolean forFilter = holds.test(Command.FILTER);
        String names = words(Stream.of(Command.values())
                .filter(command -> holds.test(command) != forFilter)
                .map(Command::keyword)
                .toList());
        return "complete -c gyre"
                + (names.isEmpty()
                        ? ""
                        : " -n '" + (forFilter ? "not " : "") + "__fish_seen_subcommand_from " + names + "'");
    }

    private static List<String> values(Flag flag) {
        return switch (flag) {
            case FIGURE -> Spelling.keywords(FigureKind.values());
            case GLYPHS ->
                Stream.concat(Stream.of("auto"), Spelling.keywords(Glyphs.values()).stream())
                        .toList();
            case COLOR -> List.of("auto", "always", "never", "16", "256", "truecolor");
            case BACKGROUND -> List.of("dark", "light");
            case OUTPUT -> Spelling.keywords(Output.values());
            case READ -> Spelling.keywords(InputOptions.Read.values());
            case SHOW -> Spelling.keywords(ChildOutput.Show.values());
            default -> List.of();
        };
    }

    private static List<String> operands(Command command) {
        if (command == Command.HELP) {
            return Stream.concat(Command.names().stream(), values(Flag.FIGURE).stream())
                    .toList();
        }
        return command == Command.COMPLETION ? SHELLS : List.of();
    }

    private static String keys(FigureKind kind) {
        return words(kind.properties().stream()
                .map(property -> property.name() + "=")
                .toList());
    }

    private static String words(Collection<?> items) {
        return items.stream().map(Object::toString).collect(Collectors.joining(" "));
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "\\'") + "'";
    }
}
