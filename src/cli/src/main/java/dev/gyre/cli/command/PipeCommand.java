package dev.gyre.cli.command;

import dev.gyre.cli.input.InputOptions;
import dev.gyre.cli.io.ExitStatus;
import dev.gyre.cli.io.StandardOutput;
import dev.gyre.cli.io.Streams;
import dev.gyre.cli.option.Arguments;
import dev.gyre.cli.option.Flag;
import dev.gyre.cli.option.UsageException;
import dev.gyre.cli.pipe.BlockDevices;
import dev.gyre.cli.pipe.Copier;
import dev.gyre.cli.pipe.PvFormat;
import dev.gyre.cli.pipe.Source;
import dev.gyre.cli.run.Launcher;
import dev.gyre.display.Output;
import dev.gyre.syntax.SafeText;
import dev.gyre.syntax.Spelling;
import dev.gyre.syntax.UserFiles;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** {@code gyre pipe}: copies files or stdin to stdout, with pv's options. */
public final class PipeCommand implements Copier.Listener {
    private static final long USUAL_SKIP = 512;

    private final Arguments arguments;
    private final Streams streams;
    private final List<Source> sources = new ArrayList<>();
    private final boolean lines;
    private final InputOptions options;
    private final Copier.Rules rules;

    /** The total that the user gave, and the size of the sources. Either may be unknown. */
    private final long total;

    private final long size;

    /** The size of the disk that an endless source is written to. As in pv, the copy stops when that is full. */
    private final long room;

    /** How many of the task's units each byte or line is. */
    private final int scale;

    private final PvDisplay pv;
    private @Nullable Task task;
    private long skipped;

    /** Takes the command line and the streams. */
    public PipeCommand(Arguments arguments, Streams streams) {
        this.arguments = arguments;
        this.streams = streams;
        lines = arguments.has(Flag.LINES) || arguments.has(Flag.NULL);
        scale = arguments.has(Flag.BITS) && !lines ? Byte.SIZE : 1;
        options = arguments.inputOptions();
        String mode = arguments.get(Flag.OUTPUT).strip().toLowerCase(Locale.ROOT);
        if (arguments.has(Flag.OUTPUT) && !Spelling.keywords(Output.values()).contains(mode)) {
            throw new UsageException("--output: " + Spelling.quote(mode) + " is not "
                    + Spelling.either(Spelling.keywords(Output.values())) + "; to copy into a file, use -o");
        }
        size = findSources();
        long given = options.total() > 0 || arguments.has(Flag.STOP_AT_SIZE) ? options.total() : Task.UNKNOWN;
        room = given < 0 && !lines && sources.get(sources.size() - 1).isEndless() ? roomInDestination() : Task.UNKNOWN;
        total = Math.max(given, room);
        rules = rules();
        pv = new PvDisplay(arguments, streams);
    }

    /** Runs the command, and returns its exit status. */
    public int run() throws IOException {
        try (pv) {
            Path file = outputFile();
            if (file != null) {
                try (FileChannel out = create(file)) {
                    return copyAll(out, null);
                }
            }
            try (OutputStream out = arguments.has(Flag.DISCARD)
                    ? OutputStream.nullOutputStream()
                    : pv.display().aboveIfTerminal(streams.out())) {
                return out instanceof StandardOutput stdout
                        ? copyAll(stdout.channel(), stdout)
                        : copyAll(Channels.newChannel(out), null);
            }
        }
    }

    @Override
    public void copied(long count, long bytesSoFar) {
        Task whole = task();
        whole.step(count * scale);
        if (lines && total < 0 && size > 0) {
            whole.percent(100.0 * bytesSoFar / size);
        }
        pv.changed();
    }

    @Override
    public void skipped(Source source, long position, long length, IOException cause) {
        if (skipped == 0) {
            report(UserFiles.explain(source.name(), cause).getMessage() + " at byte " + position + "; writing zeros");
        }
        skipped += length;
    }

    /** Returns the sum of their sizes, if all are known. */
    private long findSources() {
        long sum = 0;
        boolean isKnown = true;
        try {
            List<String> names = arguments.operands().isEmpty() ? List.of("-") : arguments.operands();
            for (int at = 0; at < names.size(); at++) {
                Source source = Source.of(names.get(at).equals("-") ? null : arguments.file(at));
                sources.add(source);
                sum += source.size();
                isKnown &= source.size() >= 0;
            }
        } catch (InvalidPathException e) {
            throw new UsageException("pipe: " + e.getMessage());
        }
        // The files of /proc claim to be empty.
        return sum > 0 && isKnown ? sum : Task.UNKNOWN;
    }

    private Copier.Rules rules() {
        if (arguments.has(Flag.STOP_AT_SIZE) && total < 0 && (lines || size < 0)) {
            throw new UsageException("--stop-at-size needs --total");
        }
        long skip = arguments.has(Flag.SKIP_BLOCK)
                ? Math.max(1, arguments.amount(Flag.SKIP_BLOCK).amount())
                : USUAL_SKIP;
        return new Copier.Rules(
                !lines ? -1 : arguments.has(Flag.NULL) ? 0 : '\n',
                !arguments.has(Flag.STOP_AT_SIZE) && room < 0 ? Long.MAX_VALUE : total >= 0 ? total : size,
                arguments.has(Flag.RATE_LIMIT)
                        ? arguments.amount(Flag.RATE_LIMIT).amount()
                        : 0,
                arguments.has(Flag.SKIP_ERRORS) ? skip : 0,
                arguments.has(Flag.SYNC));
    }

    /** Returns null if the copy goes to stdout, or nowhere. */
    private @Nullable Path outputFile() {
        boolean hasFile = arguments.has(Flag.OUTPUT_FILE)
                && !arguments.get(Flag.OUTPUT_FILE).equals("-")
                && !arguments.has(Flag.DISCARD);
        return hasFile ? arguments.file(Flag.OUTPUT_FILE) : null;
    }

    private long roomInDestination() {
        Path file = outputFile();
        Path destination = file != null ? file : Path.of("/dev/fd/1");
        try {
            boolean isDisk = streams.isProcess() && !arguments.has(Flag.DISCARD) && BlockDevices.is(destination);
            return isDisk ? BlockDevices.sizeOfFileOrDevice(destination) : Task.UNKNOWN;
        } catch (IOException cannotTell) {
            return Task.UNKNOWN;
        }
    }

    private FileChannel create(Path file) throws IOException {
        for (Source source : sources) {
            if (source.isSameAs(file)) {
                throw new IOException(source.name() + ": it is the output file too");
            }
        }
        try {
            return FileChannel.open(
                    file, StandardOpenOption.WRITE, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING);
        } catch (IOException e) {
            throw UserFiles.explain(file, e);
        }
    }

    private void writePidFile() throws IOException {
        if (arguments.has(Flag.PID_FILE)) {
            Path file = arguments.file(Flag.PID_FILE);
            try {
                Files.writeString(file, Launcher.visiblePid() + "\n");
            } catch (IOException e) {
                throw new IOException(UserFiles.explain(file, e).getMessage(), e);
            }
            file.toFile().deleteOnExit();
        }
    }

    /** {@code stdout} is null unless the channel is its own. */
    private int copyAll(WritableByteChannel out, @Nullable StandardOutput stdout) throws IOException {
        writePidFile();
        Copier copier = new Copier(out, rules, this);
        if (!arguments.has(Flag.WAIT)) {
            task();
        }
        int unreadable = 0;
        for (Source source : sources) {
            try {
                copier.copy(source);
            } catch (Copier.Unreadable e) {
                unreadable++;
                report(String.valueOf(e.getMessage()));
            } catch (IOException e) {
                task().remove();
                Path file = outputFile();
                throw stdout != null ? stdout.explain(e) : file != null ? UserFiles.explain(file, e) : e;
            }
        }
        Task whole = task();
        Launcher.heedSignals();
        if (unreadable > 0) {
            whole.fail(unreadable + " of " + sources.size() + " could not be read");
        } else if (skipped > 0) {
            whole.warn(Unit.BYTES.format((double) skipped) + " could not be read");
        } else if (total < 0) {
            // The end of the input is the end of the work, whatever the files claimed.
            whole.total(whole.snapshot().count()).percent(Double.NaN);
        }
        whole.close();
        return unreadable > 0 || skipped > 0 ? ExitStatus.FAILED : ExitStatus.OK;
    }

    private void report(String error) {
        pv.display().println("gyre: " + SafeText.of(error));
    }

    /** The task starts on first use, so that {@code --wait} can put it off until the first byte. */
    private Task task() {
        if (task == null) {
            long known = total >= 0 || lines ? total : size;
            long scaled = known < 0 ? Task.UNKNOWN : Math.min(known, Long.MAX_VALUE / scale) * scale;
            task = MainTask.start(pv.display(), arguments.get(Flag.LABEL), scaled, unit());
            pv.report(task, total >= 0 || size >= 0);
        }
        return task;
    }

    private Unit unit() {
        if (arguments.has(Flag.UNIT)) {
            return options.unit();
        }
        if (lines) {
            return Unit.of("line", "lines");
        }
        if (scale > 1) {
            return PvFormat.BITS;
        }
        return arguments.has(Flag.SI) || options.unit().equals(Unit.SI_BYTES) ? Unit.SI_BYTES : Unit.BYTES;
    }
}
