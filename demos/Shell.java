import dev.gyre.Gyre;
import dev.gyre.display.Display;
import dev.gyre.task.Task;
import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** An interactive shell whose jobs run in the background, and show below the prompt while the user types. */
public final class Shell {
    private Shell() {}

    /** Reads commands until "exit" or Ctrl-D. */
    public static void main(String[] args) throws IOException {
        try (Terminal terminal = TerminalBuilder.builder().system(true).build()) {
            LineReader reader = LineReaderBuilder.builder().terminal(terminal).build();
            try (Display display = Display.builder().reader(reader).compact().build()) {
                Gyre.use(display);
                Gyre.println("Commands: copy NAME, fail NAME, exit");
                for (String line = read(reader); !line.equals("exit"); line = read(reader)) {
                    execute(line);
                }
            }
        }
    }

    private static String read(LineReader reader) {
        try {
            return reader.readLine("app> ").strip();
        } catch (UserInterruptException e) {
            return "";
        } catch (EndOfFileException e) {
            return "exit";
        }
    }

    private static void execute(String line) {
        if (line.startsWith("copy ") || line.startsWith("fail ")) {
            Task task = Gyre.task(line.substring("copy ".length()), 100);
            Thread job = new Thread(() -> work(task, line.startsWith("fail ")));
            job.setDaemon(true);
            job.start();
        } else if (!line.isEmpty()) {
            Gyre.println("Unknown command: " + line);
        }
    }

    private static void work(Task task, boolean fails) {
        for (int part = 1; part <= (fails ? 70 : 100); part++) {
            LockSupport.parkNanos(50_000_000);
            task.step();
            if (part == 50) {
                System.out.println(task.snapshot().label() + " is half way");
            }
        }
        if (fails) {
            task.fail("disk full");
        }
        task.close();
    }
}
