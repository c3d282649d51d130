package dev.gyre.maven;

import dev.gyre.display.Display;
import dev.gyre.display.Output;
import dev.gyre.task.Estimator;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.terminal.Tty;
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
final class TransferRows implements TransferListener {
    /** A row for every small file would only flicker. */
    private static final long LARGE_BYTES = 500_000;

    private static final long SLOW_NANOS = 200_000_000;

    private final TransferListener mavenListener;
    private final boolean passesProgress;
    private final MavenBuild build;
    private final Map<TransferResource, Transfer> open = Collections.synchronizedMap(new IdentityHashMap<>());

    private static final class Transfer {
        final long began = System.nanoTime();

        @Nullable
        Task row;
    }

    TransferRows(TransferListener mavenListener, Display display, MavenBuild build)
            throws ReflectiveOperationException {
        this.mavenListener = mavenListener;
        this.build = build;
        boolean sharesScreen = display.output() == Output.LIVE && Tty.OUT.isTerminal();
        passesProgress = !sharesScreen || !TransferConsole.redirectAbove(mavenListener, display);
    }

    @Override
    public void transferInitiated(TransferEvent event) throws TransferCancelledException {
        if (open.put(event.getResource(), new Transfer()) == null && isDownload(event)) {
            build.beginWait();
        }
        mavenListener.transferInitiated(event);
    }

    @Override
    public void transferStarted(TransferEvent event) throws TransferCancelledException {
        show(event);
        mavenListener.transferStarted(event);
    }

    @Override
    public void transferProgressed(TransferEvent event) throws TransferCancelledException {
        show(event);
        if (passesProgress) {
            mavenListener.transferProgressed(event);
        }
    }

    @Override
    public void transferCorrupted(TransferEvent event) throws TransferCancelledException {
        mavenListener.transferCorrupted(event);
    }

    @Override
    public void transferSucceeded(TransferEvent event) {
        end(event, Task::done);
        mavenListener.transferSucceeded(event);
    }

    /** A file that one repository lacks is usually found in the next, so its row is removed and not shown as failed. */
    @Override
    public void transferFailed(TransferEvent event) {
        end(event, Task::remove);
        mavenListener.transferFailed(event);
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
            transfer.row = build.task()
                    .subtask(path.substring(path.lastIndexOf('/') + 1), resource.getContentLength())
                    .unit(Unit.SI_BYTES)
                    .estimator(Estimator::smoothed)
                    .startAt(event.getTransferredBytes());
        }
    }

    private void end(TransferEvent event, Consumer<Task> outcome) {
        Transfer transfer = open.remove(event.getResource());
        if (transfer != null && isDownload(event)) {
            build.endWait();
        }
        if (transfer != null && transfer.row != null) {
            outcome.accept(transfer.row);
        }
    }

    /** The next build finds a download in the local repository, but it repeats an upload. */
    private static boolean isDownload(TransferEvent event) {
        return event.getRequestType() != TransferEvent.RequestType.PUT;
    }
}
