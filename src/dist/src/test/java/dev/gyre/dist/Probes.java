package dev.gyre.dist;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Sets up folders in which one script runs bare, or under a Gyre whose launcher has a given shell for {@code /bin/sh}. */
final class Probes {
    static final String BARE = "bare";

    /**
     * Runs its arguments as a job of their own, with no signal blocked or ignored, and says how they ended. With {@code
     * -SIGNAL} it sends that to the job once the file "ready" is there, and with {@code +SIGNAL} to its first process alone.
     */
    private static final String JOB = """
            use POSIX;
            $signal = $ARGV[0] =~ /^[-+]/ ? shift : '';
            unless ($pid = fork) {
              setpgid(0, 0); sigprocmask(SIG_SETMASK, POSIX::SigSet->new); $SIG{$_} = 'DEFAULT' for qw(INT QUIT HUP PIPE);
              exec @ARGV;
            }
            if ($signal) {
              select undef, undef, undef, 0.02 until -s 'ready';
              kill substr($signal, 1), $signal =~ /^-/ ? -$pid : $pid;
            }
            waitpid $pid, 0;
            print $? & 127 ? 'signal ' . ($? & 127) : 'exit ' . ($? >> 8), "\\n";
            """;

    /** {@code $run} stands before each command, and {@code $gyre} is the command itself. A JVM leaves SIGQUIT blocked. */
    private static final String HELPERS = """
            ulimit -c 0
            job() { perl job.pl "$@"; }
            unblocked() { perl -MPOSIX -e 'sigprocmask(SIG_SETMASK, POSIX::SigSet->new); exec @ARGV' "$@"; }
            after() { until [ -s $1 ]; do sleep 0.02; done; }
            """;

    private Probes() {}

    /** Returns the shells to try: dash and bash, and BusyBox's too among the slow tests if it is installed. */
    static List<String> shells() {
        Shell.need("dash", "bash", "perl");
        List<String> shells = new ArrayList<>(List.of("dash", "bash"));
        if (Boolean.getBoolean("gyre.everything") && Files.isExecutable(Path.of("/bin/busybox"))) {
            shells.add("busybox");
        }
        return shells;
    }

    /** Makes a folder for a shell, or for {@link #BARE}. A script there starts with {@code . ./setup}. */
    static Path folder(Path parent, String shell, String options) {
        try {
            Path folder = Files.createDirectories(parent.resolve(shell));
            Files.writeString(folder.resolve("job.pl"), JOB);
            String gyre = "[ -e sh ] || cp \"$(type -P " + shell
                    + ")\" sh; gyre=\"$PWD/sh $(type -P gyre)\"; run=\"$gyre " + options + " --\"\n";
            Files.writeString(folder.resolve("setup"), HELPERS + (shell.equals(BARE) ? "run=env\n" : gyre));
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
