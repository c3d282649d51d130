package dev.gyre.cli;

import dev.gyre.cli.command.CompletionCommand;
import dev.gyre.cli.command.DoctorCommand;
import dev.gyre.cli.command.DrawCommand;
import dev.gyre.cli.command.FilterCommand;
import dev.gyre.cli.command.GalleryCommand;
import dev.gyre.cli.command.HelpCommand;
import dev.gyre.cli.command.MarkCommand;
import dev.gyre.cli.command.PipeCommand;
import dev.gyre.cli.command.PlayCommand;
import dev.gyre.cli.command.RunCommand;
import dev.gyre.cli.command.TimerCommand;
import dev.gyre.cli.command.WatchCommand;
import dev.gyre.cli.io.ExitStatus;
import dev.gyre.cli.io.StandardOutput;
import dev.gyre.cli.io.Streams;
import dev.gyre.cli.option.Arguments;
import dev.gyre.cli.option.CommandLineParser;
import dev.gyre.cli.option.Flag;
import dev.gyre.cli.option.RawArguments;
import dev.gyre.cli.option.UsageException;
import dev.gyre.cli.run.Launcher;
import dev.gyre.terminal.LauncherSize;
import dev.gyre.terminal.NativeImage;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.List;
import java.util.Objects;

/** Runs the {@code gyre} command, and turns whatever goes wrong into one line and an exit status. */
public final class Main {
    private Main() {}

    /** Runs the command and exits. */
    public static void main(String[] args) {
        if (NativeImage.isRunning()) {
            setLaunchersProperties();
        } else if (LauncherSize.isKnown()) {
            new FramePreloader().start();
        }
        String[] recovered = RawArguments.recover(args);
        Launcher.connect(RawArguments.readable(List.of(recovered)));
        System.exit(run(recovered, Streams.standard()));
    }

    /** An image takes no {@code -D}. Its code source is the executable, and JLine's library lies beside that. */
    private static void setLaunchersProperties() {
        System.setProperty("java.awt.headless", "true");
        try {
            URL executable = Main.class.getProtectionDomain().getCodeSource().getLocation();
            System.setProperty("library.jline.path", new File(executable.toURI()).getParent() + "/native");
        } catch (URISyntaxException unusual) {
            // The command then runs without JLine's library, as on a platform that has none.
        }
    }

    static int run(String[] args, Streams streams) {
        try {
            Arguments arguments = CommandLineParser.parse(args);
            if (arguments.has(Flag.VERSION)) {
                streams.print("gyre "
                        + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)") + "\n");
                return ExitStatus.OK;
            }
            if (arguments.has(Flag.HELP)) {
                return new HelpCommand(streams).print(arguments.command());
            }
            return runCommand(arguments, streams);
        } catch (UsageException e) {
            streams.warn(String.valueOf(e.getMessage()));
            return ExitStatus.BAD_USAGE;
        } catch (StandardOutput.ReaderLeft e) {
            return ExitStatus.READER_LEFT;
        } catch (IOException e) {
            streams.warn(String.valueOf(e.getMessage()));
            return ExitStatus.FAILED;
        }
    }

    private static int runCommand(Arguments arguments, Streams streams) throws IOException {
        return switch (arguments.command()) {
            case FILTER -> new FilterCommand(arguments, streams).run();
            case PIPE ->
                arguments.has(Flag.WATCHED)
                        ? new WatchCommand(arguments, streams).run()
                        : new PipeCommand(arguments, streams).run();
            case WATCH -> new WatchCommand(arguments, streams).run();
            case RUN, GRADLE -> new RunCommand(arguments, streams).run();
            case DOCTOR -> DoctorCommand.run(arguments, streams);
            case COMPLETION -> CompletionCommand.run(arguments.operands(), streams);
            case DRAW -> DrawCommand.run(arguments, streams);
            case MARK -> new MarkCommand(arguments, streams).run();
            case PLAY -> new PlayCommand(arguments, streams).run();
            case GALLERY -> GalleryCommand.run(arguments, streams);
            case TIMER -> TimerCommand.run(arguments, streams);
            case HELP -> new HelpCommand(streams).run(arguments.operands());
        };
    }
}
