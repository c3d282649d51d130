package dev.gyre.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cli.io.Streams;
import dev.gyre.display.Display;
import dev.gyre.display.DisplayBuilder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of the command in this JVM, with nothing attached to a terminal. */
record Run(int status, byte[] bytes, String err) {
    static Run of(String input, String... args) {
        return of(new ByteArrayInputStream(input.getBytes(UTF_8)), Map.of(), args);
    }

    static Run of(InputStream in, Map<String, String> environment, String... args) {
        return of(in, new ByteArrayOutputStream(), environment, args);
    }

    static Run of(InputStream in, ByteArrayOutputStream out, Map<String, String> environment, String... args) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        DisplayBuilder display = Display.builder().stream(err)
                .charset(UTF_8)
                .environment(environment)
                .clock(() -> 0);
        int status = Main.run(args, new Streams(in, out, err, display, false));
        return new Run(status, out.toByteArray(), err.toString(UTF_8));
    }

    /** Runs with a JSON line for every change. */
    static Run json(String input, String... more) {
        return json(new ByteArrayInputStream(input.getBytes(UTF_8)), more);
    }

    static Run json(InputStream in, String... more) {
        Stream<String> args = Stream.concat(Stream.of("--output", "json", "-i", "0"), Stream.of(more));
        return of(in, Map.of(), args.toArray(String[]::new));
    }

    String out() {
        return new String(bytes, UTF_8).replace(System.lineSeparator(), "\n");
    }

    /** Some fields of each JSON line, joined by spaces, with repeats in a row left out. */
    List<String> fields(String... names) {
        List<String> rows = new ArrayList<>();
        for (String line : err.lines().toList()) {
            String row = Stream.of(names).map(name -> field(line, name)).collect(Collectors.joining(" "));
            if (rows.isEmpty() || !rows.get(rows.size() - 1).equals(row)) {
                rows.add(row);
            }
        }
        return rows;
    }

    List<Double> percents() {
        return fields("percent").stream()
                .filter(text -> !text.equals("null"))
                .map(Double::valueOf)
                .toList();
    }

    /** The percents of one task, with repeats in a row left out. */
    List<Double> percentsOf(String task) {
        String own =
                err.lines().filter(line -> field(line, "task").equals(task)).collect(Collectors.joining("\n"));
        return new Run(status, bytes, own).percents();
    }

    private static String field(String line, String name) {
        Matcher value =
                Pattern.compile("\"" + name + "\":(?:\"([^\"]*)\"|([^,}]*))").matcher(line);
        assertThat(value.find()).as("%s in %s", name, line).isTrue();
        return value.group(1) != null ? value.group(1) : value.group(2);
    }
}
