package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code gyre pipe} beside the installed pv. */
class PvIT {
    @TempDir
    Path folder;

    /** Each script runs with {@code $pv} as either program, and must print the same. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "$pv --numeric --size 0 data 2>&1 >/dev/null | tail -n 1",
                "cat data | $pv -n -s 100k -cN raw -B 1k -w 60 2>&1 >/dev/null | tail -n 1",
                "cat data | $pv --line-mode -nb 2>&1 >/dev/null | tail -n 1",
                "$pv -ntb data 2>&1 >/dev/null | tail -n 1 | sed 's/^[0-9]*\\.[0-9]\\{4\\} /time /'",
                "$pv -f -i 60 -N raw -F '%N %b|%%|%z' data 2>&1 >/dev/null",
                "$pv -qS -s 1k data | cksum",
                "$pv -qE -S -s 2048 /proc/self/mem 2>/dev/null | cksum",
                "{ head -c 500 data; until [ $(grep -c 50 log) -ge 3 ]; do sleep 0.05; done; } "
                        + "| $pv -n -i 0.1 -s 1000 2>log >/dev/null; tail -n 3 log"
            })
    void printsWhatPvPrints(String script) {
        Shell.need("pv");
        String setUp = "seq 9999 >data; : >log; ";
        String expected = Shell.run(folder, "pv=pv; " + setUp + script).out();

        assertThat(expected).isNotBlank();
        assertThat(Shell.run(folder, "pv='gyre pipe'; " + setUp + script).out()).isEqualTo(expected);
    }

    @Test
    void gumsSpinShowsTheOutputOfAFailureOnly() {
        try (Tmux tmux = new Tmux(folder, 60, 14)) {
            tmux.start("""
                    gyre spin --spinner dot --title Quiet -- echo hidden
                    gyre spin -s line --title.foreground 5 --title Loud --show-output echo shown
                    """);

            assertThat(tmux.awaitPrompt()).contains("✔ Quiet", "shown\n✔ Loud").doesNotContain("hidden");
        }
    }
}
