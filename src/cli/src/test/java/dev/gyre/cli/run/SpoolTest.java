package dev.gyre.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cli.input.screen.StreamDestination;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpoolTest {
    private static final int HALF_OF_MEMORY = 1 << 17;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 1 << 18, (1 << 18) + 1, 3_000_000})
    void givesBackEveryByteInOrderAndLeavesNoFile(int length) throws IOException {
        Random random = new Random(length);
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        Spool spool = new Spool(folder);
        for (int at = 0, count; at < length; at += count) {
            count = Math.min(length - at, random.nextInt(4 * HALF_OF_MEMORY));
            assertThat(spool.add(bytes, at, count)).isTrue();
        }

        assertThat(replay(spool)).isEqualTo(bytes);
        spool.close();
        assertThat(replay(spool)).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void withNoRoomItRefusesMoreAndKeepsWhatItHas() throws IOException {
        byte[] bytes = new byte[2 * HALF_OF_MEMORY + 1];
        new Random(1).nextBytes(bytes);
        Spool spool = new Spool(folder.resolve("missing"));

        assertThat(spool.add(bytes, 0, HALF_OF_MEMORY)).isTrue();
        assertThat(spool.add(bytes, HALF_OF_MEMORY, HALF_OF_MEMORY)).isTrue();
        assertThat(spool.add(bytes, 2 * HALF_OF_MEMORY, 1)).isFalse();
        assertThat(replay(spool)).isEqualTo(Arrays.copyOf(bytes, 2 * HALF_OF_MEMORY));
    }

    private static byte[] replay(Spool spool) throws IOException {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        spool.replay(new StreamDestination(screen, null));
        return screen.toByteArray();
    }
}
