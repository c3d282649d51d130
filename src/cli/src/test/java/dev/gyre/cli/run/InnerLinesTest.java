package dev.gyre.cli.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InnerLinesTest {
    private static final String LINE =
            "{\"task\":\"a\",\"label\":\"a\",\"value\":4,\"total\":10,\"percent\":40,\"status\":\"running\"}\n";

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 1000})
    void innerLinesAreTakenOutWhereverTheyStandAndHoweverTheyArrive(int pieceLength) {
        String marker = "\033]gyre;7;";
        byte[] stream = ("half\033" + marker + "12;" + LINE + " a line\n\033]gyre;8;x\033[m" + marker + "13;" + LINE
                        + "\033]gy")
                .getBytes(ISO_8859_1);
        List<String> heard = new ArrayList<>();
        InnerLines inner = new InnerLines(marker, (source, task) -> heard.add(source + " " + task.label()));
        ByteArrayOutputStream rest = new ByteArrayOutputStream();

        for (int at = 0; at < stream.length; at += pieceLength) {
            rest.writeBytes(inner.filter(Arrays.copyOfRange(stream, at, Math.min(stream.length, at + pieceLength))));
        }
        rest.writeBytes(inner.release());

        assertThat(rest.toString(ISO_8859_1)).isEqualTo("half\033 a line\n\033]gyre;8;x\033[m\033]gy");
        assertThat(heard).containsExactly("12 a", "13 a");
    }
}
