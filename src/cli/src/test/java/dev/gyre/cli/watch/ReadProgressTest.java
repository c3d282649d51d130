package dev.gyre.cli.watch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cli.watch.ProcessFiles.Named;
import dev.gyre.cli.watch.ProcessFiles.Open;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Every file has 100 MiB, and positions are in MiB. */
class ReadProgressTest {
    private static final long MIB = 1 << 20;

    private final ReadProgress progress = new ReadProgress();
    private final List<Named> named = new ArrayList<>();
    private final List<Path> folders = new ArrayList<>();

    @Test
    void theFilesOnTheCommandLineAreAddedUp() {
        name("a", "b", "c");

        assertThat(List.of(sample(at("b", 10)), sample(at("b", 20)), sample(at("b", 30))))
                .containsOnly("loader");
        assertThat(sample(at("b", 40))).isEqualTo("140/300 b");
        assertThat(sample()).isEqualTo("140/300 b");
        assertThat(sample(at("c", 5))).isEqualTo("205/300 c");
    }

    @Test
    void soAreFilesThatAreEachSeenOnlyOnce() {
        name("a", "b", "c", "d", "e", "f", "g", "h");
        sample(at("a", 50));
        sample(at("c", 50));
        sample(at("d", 50));

        assertThat(sample(at("g", 50))).isEqualTo("650/800 g");
    }

    @Test
    void aStallKeepsTheGaugeAndTheEndOfReadingBringsTheLoaderBack() {
        name("a");
        read("a");

        for (int i = 0; i < 50; i++) {
            assertThat(sample(at("a", 40))).isEqualTo("40/100 a");
        }
        for (int i = 0; i < 4; i++) {
            sample();
        }
        assertThat(sample()).isEqualTo("loader");
    }

    @Test
    void outputsOptionsValuesAndFilesThatOnlyStayOpenAreNotCounted() {
        name("app.jar", "in", "out");
        named.add(0, new Named(Path.of("/sorted"), 100 * MIB, true));

        assertThat(read("in", at("app.jar", 97), new Open(Path.of("/out"), 0, 0, true)))
                .isEqualTo("40/100 in");
    }

    @Test
    void aFileThatNobodyNamedCountsAloneAndOneOfAFolderIsOnlyAPart() {
        assertThat(read("data/x")).isEqualTo("40/100 x");

        folders.add(Path.of("/data"));
        assertThat(sample(at("data/x", 50))).isEqualTo("50/100 x, a part");
    }

    @Test
    void theKernelsCopyIsFollowedByItsSize() {
        name("a");
        String last = "";
        for (int size = 10; size <= 40; size += 10) {
            last = sample(at("a", 0), new Open(Path.of("/b"), size * MIB, 0, true));
        }

        assertThat(last).isEqualTo("40/100 a");
    }

    @Test
    void aSeekToTheEndAndBackOnlyPutsTheGaugeOff() {
        name("a");
        sample(at("a", 99));
        read("a");

        assertThat(List.of(sample(at("a", 50)), sample(at("a", 60)))).containsExactly("loader", "60/100 a");
    }

    @Test
    void aDatabaseAndASmallFileKeepTheLoader() {
        Random random = new Random(3);
        for (int i = 0; i < 2000; i++) {
            assertThat(sample(at("db", random.nextInt(100)))).isEqualTo("loader");
        }

        ReadProgress fresh = new ReadProgress();
        for (int position = 0; position < MIB; position += MIB / 20) {
            Open small = new Open(Path.of("/small"), MIB, position, false);
            assertThat(fresh.update(List.of(new ProcessFiles(named, folders, List.of(small)))))
                    .isNull();
        }
    }

    private void name(String... files) {
        for (String file : files) {
            named.add(new Named(Path.of("/" + file), 100 * MIB, false));
        }
    }

    private static Open at(String file, long position) {
        return new Open(Path.of("/" + file), 100 * MIB, position * MIB, false);
    }

    /** Reads a file up to 40, while others are open too. */
    private String read(String file, Open... others) {
        String last = "";
        for (int position = 0; position <= 40; position += 10) {
            List<Open> open = new ArrayList<>(List.of(others));
            open.add(at(file, position));
            last = sample(open.toArray(new Open[0]));
        }
        return last;
    }

    private String sample(Open... open) {
        ReadProgress.Progress now = progress.update(List.of(new ProcessFiles(named, folders, List.of(open))));
        return now == null
                ? "loader"
                : now.done() / MIB + "/" + now.total() / MIB + " " + now.file() + (now.isWhole() ? "" : ", a part");
    }
}
