package dev.gyre.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code pipe}, {@code run} and real tools, through the built launcher. */
class PipeAndRunIT {
    @TempDir
    Path folder;

    private final byte[] data = new byte[3_000_000];

    @BeforeEach
    void writeData() throws IOException {
        new Random(17).nextBytes(data);
        Files.write(folder.resolve("data"), data);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gyre pipe data >copy", "cat data | gyre pipe -l | cat >copy",
                        "head -c 9 data >copy; { head -c 9 >/dev/null; gyre pipe; } <data >>copy",
                "cat data data | gyre pipe -S -s 3,000,000 -L 8M -ptera >copy", "gyre run -- cat data >copy",
                        "gyre run --output off sh -c 'cat >&2' <data 2>copy",
                "cp data 'é a'; LANG=C gyre pipe 'é a' >copy", "cp data 'é a'; LANG=C gyre run cat 'é a' | cat >copy"
            })
    void bytesInEqualBytesOut(String script) {
        assertThat(Shell.run(folder, script).status()).isZero();
        assertThat(folder.resolve("copy")).hasBinaryContent(data);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            printf 'a\\0b\\0c' | gyre pipe -0 -W 2>&1 >/dev/null | tail -n 1 | cut -d ' ' -f 4-5       ; 2 lines
            gyre pipe -n data 2>&1 >/dev/null | tail -n 1                                           ; 100
            seq 4 | gyre pipe -l -s 4 -L 30 -i 0 --output json 2>&1 >/dev/null | grep -c running    ; 4
            seq 300000 | gyre pipe -l 2>&1 >/dev/null | tail -n 1 | cut -d ' ' -f 4                  ; 300000
            yes '' | head -c 999999 | gyre pipe -l 2>&1 >/dev/null | tail -n 1 | cut -d ' ' -f 4     ; 999999
            seq 9 | gyre pipe -qlS -s 2 | tr -d '\\n'                                                ; 12
            gyre pipe -q /proc/version | cmp - /proc/version && echo same                           ; same
            gyre run --output off -- sh -c 'exit 7' || echo $?                                      ; 7
            gyre run -- no-such-command 2>/dev/null || echo $?                                      ; 127
            gyre run --output off --timeout 200ms sleep 60 || echo $?                               ; 124
            LANG=C gyre run --output off sh -c 'echo "${LC_ALL-unset}"' é                           ; unset
            gyre run --output json -i 0 echo 40% 2>&1 >/dev/null | grep -c '"percent":40'           ; 1
            gyre completion bash >c && . ./c && COMP_WORDS=(gyre --figure "'pie track-t") COMP_CWORD=2 && _gyre && echo $COMPREPLY ; pie track-thickness=
            tar xzf "$GYRE_ROOT/target/gyre.tar.gz" && gyre/bin/gyre doctor | grep -c '62%'         ; 6
            """)
    void prints(String script, String expected) {
        assertThat(Shell.run(folder, script).out().strip()).isEqualTo(expected);
    }

    @Test
    void anUnreadableFileIsReportedAndTheOthersAreCopied() {
        Shell.Result result = Shell.run(folder, "gyre pipe -q gone . data >copy");

        assertThat(result.err()).contains("gone: no such file").hasLineCount(2);
        assertThat(result.status()).isOne();
        assertThat(folder.resolve("copy")).hasBinaryContent(data);
    }

    @Test
    void aFullDiskIsAnErrorAndAReaderThatLeavesIsNot() {
        Shell.Result result = Shell.run(
                folder,
                "gyre pipe -q data | head -c 1 >/dev/null; echo ${PIPESTATUS[0]}; gyre pipe -q data >/dev/full; echo $?");

        assertThat(result.out()).isEqualTo("141\n1\n");
        assertThat(result.err()).startsWith("gyre: cannot write to stdout").hasLineCount(1);
    }

    @Test
    void aCommandThatHandlesASignalHasTheLastWord() {
        Shell.Result result = Shell.run(folder, """
                gyre run -- sh -c 'trap "echo caught; kill \\$!; exit 9" TERM; sleep 60 & echo $! >pid; wait' &
                until [ -s pid ]; do sleep 0.05; done; kill $!; wait $!; echo $?
                """);

        assertThat(result.out()).isEqualTo("caught\n9\n");
        assertThat(result.err()).contains("stopped after");
    }

    @Test
    void theTimeoutLeavesNoProcessBehind() throws IOException {
        Shell.Result result = Shell.run(folder, "gyre run --timeout 1s -- sh -c 'sleep 60 & echo $! >pid; wait'");

        assertThat(result.status()).isEqualTo(124);
        assertGone();
    }

    @Test
    void onATerminalOutputMayWaitForFailureWithItsTailShown() throws IOException {
        try (Tmux tmux = new Tmux(folder, 70, 14)) {
            tmux.start(
                    "gyre run -N Job --show failure --tail 2 sh -c 'echo 40; echo a; echo b; echo c; while [ -e run ] && [ ! -e go ]; do sleep 0.05; done; exit 3'");
            assertThat(tmux.await("  b\n  c\n")).doesNotContain("\na\n");
            Files.writeString(folder.resolve("go"), "");

            assertThat(tmux.awaitPrompt())
                    .matches("\\$ \\. \\./run\n40\na\nb\nc\n✘ Job  failed at 40% after .* exit status 3\n\\$\n");
        }
    }

    @Test
    void controlCStopsTheCommandWhereItWas() throws IOException {
        try (Tmux tmux = new Tmux(folder, 70, 14)) {
            tmux.type("gyre run -N Job sh -c 'echo $$ >pid; echo 30; exec sleep 60'");
            tmux.await("30%");
            tmux.press("C-c");

            assertThat(tmux.awaitPrompt()).contains("■ Job  stopped at 30%");
            assertGone();
        }
    }

    private void assertGone() throws IOException {
        Path stat = Path.of("/proc", Files.readString(folder.resolve("pid")).strip(), "stat");
        assertThat(!Files.exists(stat) || Files.readString(stat).contains(") Z "))
                .as("the process has ended")
                .isTrue();
    }

    @Test
    void realToolsEndAsDone() throws IOException {
        Shell.need("git", "curl", "rsync", "dd", "xargs");
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, data.length);
            try (exchange) {
                exchange.getResponseBody().write(data);
            }
        });
        server.start();
        try {
            String curl = "curl --noproxy '*' -o got http://127.0.0.1:"
                    + server.getAddress().getPort();
            for (String tool : List.of(
                    curl,
                    curl + " -#",
                    "rsync --info=progress2 data copy",
                    "dd if=data of=copy status=progress",
                    "git init -q a; cp data a; git -C a add .; git -C a -c user.name=t -c user.email=t@example.com commit -qm t; git clone --progress file://$PWD/a b",
                    "seq 8 | xargs -P 4 -I N sh -c 'echo @jobN 1/2; echo @jobN done'")) {
                String total = tool.startsWith("dd") ? " -s 3000000" : "";
                assertThat(Shell.run(folder, "{ " + tool + "; } 2>&1 | gyre" + total)
                                .err())
                        .as(tool)
                        .contains("done, 100%");
            }
        } finally {
            server.stop(0);
        }
    }
}
