package dev.gyre.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Folders such as {@code /proc} has under Yama, which keeps the file "syscall" from all but a process's ancestors. */
@DisabledOnOs(OS.WINDOWS)
class TerminalReadersTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            wait_woken                        ; /dev/pts/900                        ; YES
            wait_woken                        ; /dev/pts/900 socket:[7]             ; CANNOT_TELL
            wait_woken                        ; pipe:[7]                            ; CANNOT_TELL
            poll_schedule_timeout.constprop.0 ; /dev/pts/900                        ; CANNOT_TELL
            ep_poll                           ; /dev/pts/900 anon_inode:[eventpoll] ; YES
            do_epoll_wait                     ; pipe:[7] anon_inode:[eventpoll]     ; NO
            hrtimer_nanosleep                 ; /dev/pts/900                        ; NO
            do_wait                           ; /dev/pts/900                        ; NO
            0                                 ; /dev/pts/900                        ; CANNOT_TELL
            """)
    void tellsFromWhereItSleeps(String function, String files, TerminalReaders.Waiting expected, @TempDir Path process)
            throws IOException {
        Files.writeString(process.resolve("stat"), "7 (a) b) S 1 7");
        Files.writeString(process.resolve("wchan"), function);
        Files.writeString(
                Files.createDirectory(process.resolve("fdinfo")).resolve("1"),
                "pos:\t0\ntfd:        0 events:       19 data:                0  pos:0 ino:3 sdev:18\n");
        Path descriptors = Files.createDirectory(process.resolve("fd"));
        String[] targets = files.split(" ");
        for (int i = 0; i < targets.length; i++) {
            Files.createSymbolicLink(descriptors.resolve("" + i), Path.of(targets[i]));
        }

        assertThat(TerminalReaders.waiting(process.toFile(), process.toFile())).isEqualTo(expected);
    }
}
