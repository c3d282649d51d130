package dev.gyre.cli.run;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class ChildStreamTest {
    /** Named pipes are what systems other than Linux use. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aStreamThatStaysOpenIsCutOffBehindItsLastByte(@TempDir Path folder) throws Exception {
        File fifo = folder.resolve("fifo").toFile();
        assertThat(new ProcessBuilder("mkfifo", fifo.getPath()).start().waitFor())
                .isZero();
        Conduit conduit = Conduit.of(fifo);
        try (OutputStream server = new FileOutputStream(fifo)) {
            InputStream in = conduit.output();
            ChildStream stream = new ChildStream(in, conduit, false);
            server.write("before".getBytes(US_ASCII));
            stream.cutOff();
            StringBuilder read = new StringBuilder();
            for (String chunk = next(stream); !chunk.isEmpty(); chunk = next(stream)) {
                read.append(chunk);
            }
            server.write("after".getBytes(US_ASCII));

            assertThat(read).hasToString("before");
            assertThat(stream.isLeftOpen()).isTrue();
            byte[] rest = new byte[99];
            assertThat(new String(rest, 0, in.read(rest), US_ASCII)).isEqualTo("after");
        }
    }

    @Test
    void aChunkEndsWithALineWhileMoreIsComingAndAPromptDoesNotWait() {
        InputStream sixAtATime = new ByteArrayInputStream("one\ntwo\nName: ".getBytes(US_ASCII)) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                return super.read(buffer, offset, 6);
            }
        };
        ChildStream stream = new ChildStream(sixAtATime, null, true);

        assertThat(next(stream)).isEqualTo("one\n");
        assertThat(next(stream)).isEqualTo("two\n");
        assertThat(next(stream)).isEqualTo("Name: ");
        assertThat(next(stream)).isEmpty();
    }

    private static String next(ChildStream stream) {
        return new String(stream.next(), US_ASCII);
    }
}
