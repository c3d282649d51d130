package dev.gyre.maven;

import dev.gyre.display.Display;
import dev.gyre.display.Output;
import dev.gyre.display.StandardStream;
import dev.gyre.task.Estimator;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.aether.transfer.TransferCancelledException;
import org.eclipse.aether.transfer.TransferEvent;
import org.eclipse.aether.transfer.TransferListener;
import org.eclipse.aether.transfer.TransferResource;
import org.jspecify.annotations.Nullable;

/** Gives each large or slow transfer a row, and passes its events on to Maven's own listener. */
final class Transfers implements TransferListener {
    /** A row for every small file would only flicker. */
    private static final long LARGE_BYTES = 500_000;

    private static final long SLOW_NANOS = 200_000_000;

    private final TransferListener mavens;
    private final boolean passesProgress;
    private final Task build;
    private final Map<TransferResource, Transfer> open = Collections.synchronizedMap(new IdentityHashMap<>());

    private static final class Transfer {
        final long began = System.nanoTime();

        @Nullable
        Task row;
    }

    Transfers(TransferListener mavens, Display display, Task build) throws ReflectiveOperationException {
        this.mavens = mavens;
        this.build = build;
        boolean sharesScreen = display.output() == Output.LIVE && StandardStream.OUT.isTerminal();
        passesProgress = !sharesScreen || !TransferConsole.leadAbove(mavens, display);
    }

    @Override
    public void transferInitiated(TransferEvent event) throws TransferCancelledException {
        open.put(event.getResource(), new Transfer());
        mavens.transferInitiated(event);
    }

    @Override
    public void transferStarted(TransferEvent event) throws TransferCancelledException {
        show(event);
        mavens.transferStarted(event);
    }

    @Override
    public void transferProgressed(TransferEvent event) throws TransferCancelledException {
        show(event);
        if (passesProgress) {
            mavens.transferProgressed(event);
        }
    }

    @Override
    public void transferCorrupted(TransferEvent event) throws TransferCancelledException {
        mavens.transferCorrupted(event);
    }

    @Override
    public void transferSucceeded(TransferEvent event) {
        end(event, Task::done);
        mavens.transferSucceeded(event);
    }

    /** A file that one repository lacks is as a rule found in the next, so this is no failure of the build. */
    @Override
    public void transferFailed(TransferEvent event) {
        end(event, Task::remove);
        mavens.transferFailed(event);
    }

    private void show(TransferEvent event) {
        TransferResource resource = event.getResource();
        Transfer transfer = open.get(resource);
        if (transfer == null) {
            return;
        }
        if (transfer.row != null) {
            transfer.row.set(event.getTransferredBytes());
        } else if (resource.getContentLength() >= LARGE_BYTES || System.nanoTime() - transfer.began >= SLOW_NANOS) {
            String path = resource.getResourceName();
            transfer.row = build.subtask(path.substring(path.lastIndexOf('/') + 1), resource.getContentLength())
                    .unit(Unit.SI_BYTES)
                    .estimator(Estimator::smoothed)
                    .startAt(event.getTransferredBytes());
        }
    }

    private void end(TransferEvent event, Consumer<Task> outcome) {
        Transfer transfer = open.remove(event.getResource());
        if (transfer != null && transfer.row != null) {
            outcome.accept(transfer.row);
        }
    }
}
