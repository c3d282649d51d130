package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.gyre.figure.Figure;
import dev.gyre.figure.Figures;
import dev.gyre.figure.Moment;
import dev.gyre.figure.Status;
import dev.gyre.paint.Color;
import dev.gyre.syntax.Spelling;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.task.template.TemplatePiece;
import dev.gyre.testing.VirtualTerminal;
import dev.gyre.view.Column;
import dev.gyre.view.Field;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A layout of one's own. */
class TemplatesTest {
    private final VirtualTerminal terminal = new VirtualTerminal(60, 12);

    @Test
    void theFieldsOfRowsWithABarLineUp() {
        Task all = terminal.display(builder -> builder.format("{label} {bar} {percent} {amount}"))
                .task("All");
        all.subtask("app.jar", 100).startAt(50);
        all.subtask("a-longer-name.db", 2000).startAt(100).subtask("part", 4).startAt(1);

        assertThat(terminal.screen().lines().skip(4))
                .containsExactly(
                        "        ├ app.jar          ━━━━━━━╸─────── 50%       50/100",
                        "        └ a-longer-name.db ╸──────────────  5%     100/2000",
                        "          └ part           ━━━╸─────────── 25%          1/4");
    }

    @Test
    void aWidthPadsAlignsAndCutsWordsButNeverANumber() {
        Display display =
                terminal.display(builder -> builder.rows(1).format("|{label:8}|{status:^9}|{value:>4}|{bar:4}|"));
        display.task("日本", 100_000).startAt(50_000);
        display.task("much too long").format("|{label:8}|{value:>4}|");

        assertThat(terminal.screen()).contains("|日本    | running |50000|━━──|", "|much to…|   0|");
    }

    @Test
    void stylesComeOnlyFromTheTemplate() {
        terminal.display(builder -> builder.rows(1)
                        .figure(Figures.bar().columns(1))
                        .format("{'a:}':#ff0000}{label:#00ff00}{message}"))
                .task("{x}", 1)
                .message("{'m':red}\033[31m");

        assertThat(terminal.screen()).endsWith(" a:}{x}{'m':red}\n");
        assertThat(List.of(2, 5, 8))
                .map(column -> terminal.colorAt(column, 1))
                .containsExactly(Color.rgb(255, 0, 0), Color.rgb(0, 255, 0), Color.DEFAULT);
    }

    @Test
    void aColouredSubtaskKeepsItsBarAndAColouredTaskItsRing() {
        Color tomato = Color.parse("tomato");
        Task all = terminal.display().task("All").color(tomato);
        all.subtask("a", 2).startAt(1).color(tomato);
        all.subtask("b", 2).startAt(1);
        terminal.advance(Duration.ofSeconds(1));

        assertThat(terminal.screen()).contains("├ a  ━━━━━━━━━━──────────  50%");
        assertThat(List.of(terminal.colorAt(13, 4), terminal.colorAt(5, 2))).containsOnly(tomato);
        assertThat(terminal.colorAt(13, 5)).isNotEqualTo(tomato);
    }

    @Test
    void aProgramCanSpeakGerman() {
        Display display = terminal.display(builder -> builder.locale(Locale.GERMANY)
                .endFormat("{label}: {amount} in {elapsed}")
                .endFormat(Status.FAILED, "{label}: Fehler bei {percent}, {message}"));
        Task rows = display.task("v1.2", 1200).unit(Unit.of("Zeilen")).startAt(1100);
        Task bytes = display.task("Daten", 3 << 20).unit(Unit.BYTES).startAt(3 << 19);
        assertThat(terminal.screen()).contains("v1.2", "1.100/1.200 Zeilen", "1,5 MiB / 3,0 MiB");

        rows.done();
        bytes.fail("Platte 1.5 voll");
        assertThat(terminal.screen())
                .isEqualTo("✔ v1.2: 1.200/1.200 Zeilen in 0:00\n✘ Daten: Fehler bei 50%, Platte 1.5 voll\n");
    }

    @ParameterizedTest
    @CsvSource({"fr-FR, 1 200", "pt-BR, 1.200", "ar-EG, '1,200'"})
    void digitsAndSeparatorsStayAscii(String tag, String number) {
        terminal.display(builder -> builder.locale(Locale.forLanguageTag(tag))).task("Work", 1200);

        assertThat(terminal.screen()).contains("0/" + number);
    }

    @Test
    void linesGoToAConsumerWithWidthsButNoBarsEvenIfTheUserAsksForLive() {
        List<String> lines = new ArrayList<>();
        Display display = terminal.display(builder -> builder.lines(lines::add)
                .output(Output.LIVE)
                .columns(Column.template("{label:6 bold}|"), Column.template("{bar}"), Field.PERCENT)
                .endFormat("{label} fertig"));
        Task task = display.task("Übung", 2);
        display.refresh();
        display.println("a note");
        task.done();

        assertThat(lines).containsExactly("Übung |  0%", "a note", "Übung fertig");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "{bra}; did you mean 'bar'?",
                "{label:0}; a width must lie",
                "{label:>}; a width must lie",
                "{label:rde}; rde",
                "a {'b; never closed"
            })
    void aMistakeIsNamed(String template, String message) {
        Task task = terminal.display().task("Work");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> task.format(template))
                .withMessageContaining(message);
    }

    @Test
    void everyFieldHasItsName() {
        assertThat(TemplatePiece.FIELDS)
                .containsAll(Spelling.keywords(Field.values()))
                .hasSize(Field.values().length + 1);
    }

    @Test
    void samplesReachAUsersFigureAndOneThatVaries() {
        List<Moment> seen = new ArrayList<>();
        Figure graph = Figures.graph();
        List<Figure> figures = List.of(graph, Figures.varying(moment -> graph), (canvas, moment) -> seen.add(moment));
        Display display = terminal.display(builder -> builder.rows(3));
        for (Figure figure : figures) {
            Task task = display.task("Work", 4).figure(figure);
            for (int height : new int[] {1, 5, 3}) {
                task.sample(height);
                task.step();
            }
        }
        terminal.advance(Duration.ofSeconds(1));

        List<String> rows =
                terminal.screen().lines().filter(row -> !row.isEmpty()).toList();
        assertThat(rows.subList(3, 6)).isEqualTo(rows.subList(0, 3));
        assertThat(seen.get(0).samples().count()).isEqualTo(3);
    }
}
