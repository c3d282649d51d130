package dev.gyre.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.condition.OS.LINUX;

import dev.gyre.figure.Status;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.nio.channels.Channels;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A stream or a file with a task of its own, which ends when it is closed. */
class TrackedStreamsTest {
    private final Host host = new Host();

    @TempDir
    Path folder;

    @Test
    void aFileIsCountedInBytesUntilItIsClosed() throws IOException {
        try (InputStream in = host.open(Files.writeString(folder.resolve("file"), "0123456789"), "Read")) {
            assertThat(in.readAllBytes()).asString().isEqualTo("0123456789");
            assertLast(Status.RUNNING, 10, 10);
        }

        assertLast(Status.DONE, 10, 10);
        assertThat(host.last().unit()).isEqualTo(Unit.BYTES);
    }

    @Test
    void aMissingFileFails() {
        Path file = folder.resolve("none");

        assertThatThrownBy(() -> host.open(file, "Read")).isInstanceOf(NoSuchFileException.class);
        assertThat(host.last().status()).isEqualTo(Status.FAILED);
        assertThat(host.last().message()).isEqualTo("no such file: " + file);
    }

    @Test
    @EnabledOnOs(LINUX)
    void aFileThatHidesItsSizeHasNoTotal() throws IOException {
        try (InputStream in = host.open(Path.of("/proc/self/status"), "Read")) {
            assertThat(in.read()).isEqualTo('N');
            assertThat(host.last().total()).isNaN();
        }
    }

    @Test
    void aFileThatShrinksIsStillDone() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "0123456789");
        try (InputStream in = host.open(file, "Read")) {
            Files.writeString(file, "012");
            in.readAllBytes();
        }

        assertLast(Status.DONE, 3, 3);
    }

    @Test
    void whatIsLeftOfAFileIsTheTotal() throws IOException {
        InputStream file = new FileInputStream(
                Files.writeString(folder.resolve("file"), "0123456789").toFile());
        file.readNBytes(2);
        try (InputStream in = host.track(file, "Read")) {
            assertThat(in.read()).isEqualTo('2');
        }

        assertLast(Status.STOPPED, 1, 8);
        assertThatThrownBy(file::read).hasMessage("Stream Closed");
    }

    @Test
    void anInterruptedThreadKeepsItsStream() throws IOException {
        InputStream file = new FileInputStream(
                Files.writeString(folder.resolve("file"), "abc").toFile());
        Thread.currentThread().interrupt();
        try (InputStream in = host.track(file, "Read")) {
            assertThat(in.read()).isEqualTo('a');
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"-1, DONE", "10, DONE", "8, DONE", "20, STOPPED"})
    void aStreamThatIsShorterThanItsTotalHasNoTick(long total, Status end) throws IOException {
        try (InputStream in = host.track(new BufferedInputStream(new ByteArrayInputStream(new byte[10])), "R", total)) {
            in.mark(10);
            in.readAllBytes();
            in.reset();
            in.readAllBytes();
        }

        assertLast(end, 10, total < 0 ? Double.NaN : total);
    }

    @ParameterizedTest
    @CsvSource({"false, FAILED, Read timed out", "true, DONE, ''"})
    void aFailedReadCountsUnlessTheProgramReadsOn(boolean readsOn, Status end, String reason) throws IOException {
        InputStream slow = new InputStream() {
            private int reads;

            @Override
            public int read() throws IOException {
                if (reads++ == 0) {
                    throw new SocketTimeoutException("Read timed out");
                }
                return -1;
            }
        };
        try (InputStream in = host.track(slow, "Read")) {
            assertThatThrownBy(in::read).isInstanceOf(SocketTimeoutException.class);
            if (readsOn) {
                in.readAllBytes();
            }
        }

        assertThat(host.last().status()).isEqualTo(end);
        assertThat(host.last().message()).isEqualTo(reason);
    }

    @Test
    void anInterruptedReadStops() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "abc");
        try (InputStream in = host.track(Channels.newInputStream(FileChannel.open(file)), "Read")) {
            Thread.currentThread().interrupt();
            assertThatThrownBy(in::read).isInstanceOf(ClosedByInterruptException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }

        assertThat(host.last().status()).isEqualTo(Status.STOPPED);
    }

    @Test
    void aFailureToCloseFails() throws IOException {
        InputStream in = host.track(
                new ByteArrayInputStream(new byte[0]) {
                    @Override
                    public void close() throws IOException {
                        throw new IOException("bad checksum");
                    }
                },
                "Read");
        in.readAllBytes();

        assertThatThrownBy(in::close).hasMessage("bad checksum");
        assertThat(host.last().status()).isEqualTo(Status.FAILED);
    }

    private void assertLast(Status status, long count, double total) {
        assertThat(host.last())
                .extracting(Snapshot::status, Snapshot::count, Snapshot::total)
                .containsExactly(status, count, total);
    }
}
