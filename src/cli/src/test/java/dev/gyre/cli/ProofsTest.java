package dev.gyre.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cli.Recording.Hidden;
import dev.gyre.cli.input.InputOptions;
import dev.gyre.cli.input.report.Proof;
import dev.gyre.syntax.SafeText;
import dev.gyre.task.Unit;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** For any input, each byte is passed on or hidden under a proof, and the proof fits what it hides. */
class ProofsTest {
    /** Each {@code N} becomes a number that mostly rises, and each {@code W} a word that occurs only once. */
    private static final List<String> TEXTS = List.of(
            "N",
            "N%",
            "N% W",
            "N/99 W",
            "[N/99] W W",
            "N of 99 W",
            "Loading... N%",
            "W N%",
            "W: pass N/99 W",
            "W W",
            "N/99 W failed",
            "ERROR W at N%",
            "# W",
            "@a N",
            "@a done",
            "",
            "   ",
            "Copy N% [###       ]",
            "Copy N% [###       ] W",
            "Get: N% (N/99)",
            "frame=N",
            "out_time_us=N",
            "0...10...20",
            "W? ",
            "\033[1mW\033[m",
            "\033]9;4;1;N\007",
            "\033[?1049hW\r\033[?1049l",
            "\033]0;W",
            "\033[",
            "\u00e9\u00ff W");

    private static final List<String> ENDS = List.of(
            "\n",
            "\n",
            "\n",
            "\n",
            "\n",
            "\r\n",
            "\r",
            "\r",
            "\r\033[K",
            "\b\b\b",
            "\033[A",
            "\n\033[2A",
            "\0337",
            "\0338",
            "");

    private static final List<String> RECORDINGS = List.of("ddrescue", "rich", "mke2fs", "tqdm-nested", "rclone-tty");
    private static final Pattern WORD = Pattern.compile("q[a-j]{4}q");

    private int words;

    @Test
    void everyByteIsPassedOnOrHasAProof() {
        Set<Proof> seen = EnumSet.noneOf(Proof.class);
        for (int seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed);
            String input = input(random);
            InputOptions options = new InputOptions(
                    -1, Unit.COUNT, null, seed % 20 == 0, InputOptions.Read.AUTO, random.nextInt(3) == 0);
            Recording recording = new Recording(options, random.nextBoolean());
            byte[] bytes = input.getBytes(ISO_8859_1);
            for (int at = 0; at < bytes.length; ) {
                int end = Math.min(bytes.length, at + 1 + random.nextInt(bytes.length > 8000 ? 4000 : 200));
                recording.write(Arrays.copyOfRange(bytes, at, end), bytes.length);
                recording.pause(List.of(0, 0, 0, 10, 150, 3500).get(random.nextInt(6)));
                at = end;
            }
            String shown = new String(recording.end().bytes(), ISO_8859_1);

            assertAccountedFor(seed, input, shown, recording.hidden);
            for (Hidden piece : recording.hidden) {
                seen.add(piece.proof());
                assertThat(fits(piece, options)).as("seed %d: %s", seed, piece).isTrue();
            }
        }
        assertThat(seen).isEqualTo(EnumSet.complementOf(EnumSet.of(Proof.NONE)));
    }

    private static void assertAccountedFor(int seed, String input, String shown, List<Hidden> hidden) {
        StringBuilder all = new StringBuilder(shown);
        hidden.forEach(piece -> all.append(piece.text()));
        int[] missing = new int[256];
        input.chars().forEach(value -> missing[value]++);
        all.chars().forEach(value -> missing[value]--);
        assertThat(Arrays.stream(missing).max().orElseThrow())
                .as("seed %d", seed)
                .isLessThanOrEqualTo(0);
        if (hidden.isEmpty()) {
            assertThat(shown).as("seed %d", seed).isEqualTo(input);
        }
    }

    /** Judges a proof by the hidden text alone, and by none of the reader's code. */
    private static boolean fits(Hidden piece, InputOptions options) {
        String text = SafeText.of(piece.text()).strip();
        boolean hasTrouble = text.contains("ERROR") || text.matches(".*\\bfailed\\b.*");
        Matcher word = WORD.matcher(text);
        return switch (piece.proof()) {
            case NONE -> false;
            case CURSOR -> text.matches("[78M]*");
            case FOR_GYRE -> text.matches("[#@].*|[-\\d.,%/\\[\\] e+]+");
            case DECLARED -> options.countsLines() && !text.contains("ERROR ");
            case SERIES -> !options.isCommand() && !hasTrouble && text.matches(".*\\d.*");
            case METER -> text.matches(".*(\\d|#).*");
            case STATUS -> !word.find();
            case REDRAWN -> !word.find() || text.matches(".*\\d.*");
        };
    }

    private String input(Random random) {
        StringBuilder input = new StringBuilder();
        int number = 0;
        String template = "";
        for (int count = 1 + random.nextInt(30); count > 0; count--) {
            template = random.nextBoolean() ? template : TEXTS.get(random.nextInt(TEXTS.size()));
            number = random.nextInt(8) == 0 ? random.nextInt(99) : Math.min(99, number + random.nextInt(9));
            input.append(Pattern.compile("W")
                    .matcher(template.replace("N", "" + number))
                    .replaceAll(each -> word()));
            input.append(ENDS.get(random.nextInt(ENDS.size())));
            if (random.nextInt(300) == 0) {
                input.append("long ".repeat(5000));
            } else if (random.nextInt(300) == 0) {
                input.append(new String(Recording.file(RECORDINGS.get(random.nextInt(RECORDINGS.size()))), ISO_8859_1));
            }
        }
        return input.toString();
    }

    private String word() {
        StringBuilder word = new StringBuilder("q");
        "%04d".formatted(words++ % 10_000).chars().forEach(digit -> word.append((char) (digit - '0' + 'a')));
        return word.append('q').toString();
    }
}
