package dev.gyre.cli.run;

import java.io.File;
import java.util.Collection;
import java.util.List;

/** Finds out from Linux whether a command waits for the keyboard, and where it expects the keys. */
final class TerminalReaders {
    /** Whether some process waits for the keyboard. */
    enum Waiting {
        NO,
        CANNOT_TELL,
        YES
    }

    private static final boolean IS_X86 = System.getProperty("os.arch", "").equals("amd64");

    /** The numbers of system calls. Apart from x86-64, the processors that Linux took up lately all have the same. */
    private static final List<String> READS = IS_X86 ? List.of("0", "19") : List.of("63", "65");

    private static final List<String> SELECTS = IS_X86 ? List.of("23", "270") : List.of("72");

    private static final int EPOLLIN = 1;
    private static final String OWN_TERMINAL = "/dev/tty";

    private TerminalReaders() {}

    static Waiting waiting(Collection<ProcessHandle> processes) {
        Waiting surest = ProcFiles.EXIST ? Waiting.NO : Waiting.CANNOT_TELL;
        for (ProcessHandle process : processes) {
            File folder = ProcFiles.folder(process.pid());
            for (File thread : ProcFiles.list(new File(folder, "task"))) {
                Waiting one = waiting(folder, thread);
                surest = surest == Waiting.YES || one == Waiting.NO ? surest : one;
            }
        }
        return surest;
    }

    /**
     * Tells whether a process takes its keys from a device that it was given for its output. It then has that as its
     * stdin, has opened it again just to read, or is blocked in reading it.
     */
    static boolean reads(ProcessHandle process, File device) {
        File folder = ProcFiles.folder(process.pid());
        for (File descriptor : ProcFiles.descriptors(folder)) {
            if (ProcFiles.link(descriptor).equals(device.getPath())
                    && (descriptor.getName().equals("0") || ProcFiles.isOnlyForReading(descriptor))) {
                return true;
            }
        }
        for (File thread : ProcFiles.list(new File(folder, "task"))) {
            String[] call = call(thread);
            if (READS.contains(call[0]) && file(folder, call[1]).equals(device.getPath())) {
                return true;
            }
        }
        return false;
    }

    /** Takes the folders in {@code /proc} of a process and of one of its threads. */
    static Waiting waiting(File process, File thread) {
        String[] call = call(thread);
        boolean waitsForStdin = SELECTS.contains(call[0]) && call[1].equals("0x1");
        if (READS.contains(call[0]) || waitsForStdin) {
            return readsTerminal(process, thread, file(process, waitsForStdin ? "0" : call[1]));
        }
        // Ubuntu and others show the call only to the process's ancestors. The function in which it sleeps is less
        // secret.
        String sleepsIn = ProcFiles.text(new File(thread, "wchan"));
        if (sleepsIn.length() <= 1) {
            return ProcFiles.isAsleep(thread) ? Waiting.CANNOT_TELL : Waiting.NO;
        }
        if (sleepsIn.contains("epoll") || sleepsIn.contains("ep_poll")) {
            return watchesTerminal(process) ? Waiting.YES : Waiting.NO;
        }
        if (call[0].isEmpty() && (sleepsIn.equals("wait_woken") || sleepsIn.equals("n_tty_read"))) {
            return readsSomething(process, thread);
        }
        return sleepsIn.contains("poll") || sleepsIn.contains("select") ? Waiting.CANNOT_TELL : Waiting.NO;
    }

    /** Reading a terminal sleeps in the same function as reading a socket or inotify, which the process may not have. */
    private static Waiting readsSomething(File process, File thread) {
        String terminal = file(process, "0");
        for (File descriptor : ProcFiles.descriptors(process)) {
            String file = ProcFiles.link(descriptor);
            if (file.startsWith("socket:") || file.equals("anon_inode:inotify")) {
                return Waiting.CANNOT_TELL;
            }
            terminal = file.equals(OWN_TERMINAL) ? file : terminal;
        }
        return isTerminal(terminal) ? readsTerminal(process, thread, terminal) : Waiting.CANNOT_TELL;
    }

    private static Waiting readsTerminal(File process, File thread, String file) {
        if (!isTerminal(file)) {
            return Waiting.NO;
        }
        // A thread with a name of its own may just be passing keys on, as in Gradle's client.
        boolean isMain = name(thread).equals(name(process));
        return isMain && !(file.equals(OWN_TERMINAL) && writesOwnTerminal(process)) ? Waiting.YES : Waiting.CANNOT_TELL;
    }

    /** Such a process has put its prompt on the screen itself, as ssh does, and hidden output would push that away. */
    private static boolean writesOwnTerminal(File process) {
        for (File descriptor : ProcFiles.descriptors(process)) {
            if (ProcFiles.link(descriptor).equals(OWN_TERMINAL) && !ProcFiles.isOnlyForReading(descriptor)) {
                return true;
            }
        }
        return false;
    }

    /** Each descriptor that an epoll watches has a line such as {@code tfd: 17 events: 19 data: ...}. */
    private static boolean watchesTerminal(File process) {
        for (File descriptor : ProcFiles.descriptors(process)) {
            boolean isEpoll = ProcFiles.link(descriptor).equals("anon_inode:[eventpoll]");
            String info = isEpoll ? ProcFiles.text(new File(process, "fdinfo/" + descriptor.getName())) : "";
            for (String line : info.split("\n", -1)) {
                String[] words = line.split("\\s+", 5);
                if (words[0].equals("tfd:")
                        && words.length == 5
                        && (number("0x" + words[3]) & EPOLLIN) != 0
                        && isTerminal(file(process, words[1]))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the number of the system call that a thread is blocked in, its first argument, and more. */
    private static String[] call(File thread) {
        return (ProcFiles.text(new File(thread, "syscall")) + " ").split(" ", 3);
    }

    private static String file(File process, String descriptor) {
        return ProcFiles.link(new File(process, "fd/" + number(descriptor)));
    }

    private static long number(String text) {
        try {
            return Long.decode(text);
        } catch (NumberFormatException notADescriptor) {
            return -1;
        }
    }

    private static String name(File folder) {
        return ProcFiles.text(new File(folder, "comm"));
    }

    private static boolean isTerminal(String file) {
        return file.startsWith("/dev/pts/") || file.startsWith("/dev/tty");
    }
}
