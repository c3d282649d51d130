package dev.gyre.display;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.task.Task;
import dev.gyre.testing.VirtualTerminal;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class PinnedTest {
    private final Rig rig = new Rig(30, 8);

    @Test
    void anUnseenBurstScrollsAboveThePicture() {
        rig.open(rig.builder().pinned()).task("Work", 2);
        rig.run(0).type("1\n2\n3\n4\n5\n6\nName? ");

        assertThat(rig.run(0).screen()).isEqualTo("""
                3
                4
                5
                6
                Name?
                ⢠⠒⠉⠉⠒⡄  Work
                ⡇ 0% ⢸  0/2
                ⠘⠤⣀⣀⠤⠃  0:00
                """);
        assertThat(rig.cursor()).containsExactly(6, 4);
    }

    @Test
    void aPrintDoesNotEraseIt() {
        Display display = rig.open(rig.builder().pinned());
        display.task("Work", 2);
        rig.run(0).writes.clear();
        display.println("text");

        assertThat(rig.bytes()).isEqualTo("text" + System.lineSeparator());
    }

    @Test
    void itGrowsAndShrinksWithoutCoveringTextAndTakesAtMostHalfOfTheWindow() {
        rig.environment.put("GYRE_PIN", "1");
        Task task = rig.open(rig.builder().compact()).task("Work");
        rig.run(0).type("1\n2\n3\n4\n5\n6\n7\n");
        for (String name : "a b c d e".split(" ")) {
            task.subtask(name, 1);
        }
        assertThat(rig.run(0).rows().subList(0, 4)).containsExactly("5", "6", "7", "");
        assertThat(rig.rows().get(7)).endsWith("… and 3 more");

        task.subtasks().forEach(Task::done);
        assertThat(rig.run(0).rows().subList(0, 7)).containsExactly("5", "6", "7", "", "", "", "");
    }

    @Test
    void aSuspensionAndTheEndGiveTheWholeWindowBack() {
        Display display = rig.open(rig.builder().pinned());
        Task task = display.task("Work", 2);
        rig.run(0);
        Suspension suspension = display.suspend();
        try (suspension) {
            assertThat(rig.screen()).isBlank();
            assertThat(rig.state("scroll_area_y1")).isEqualTo(8);
        }
        assertThat(rig.run(0).state("scroll_area_y1")).isEqualTo(5);
        task.fail("why");

        assertThat(rig.screen()).startsWith("✘ Work").doesNotContain("⡇");
        assertThat(rig.state("scroll_area_y1")).isEqualTo(8);
    }

    @Test
    void aWindowThatIsTooLowOrOfUnknownHeightGetsAnInlinePicture() {
        rig.open(rig.builder().pinned().stream(rig, () -> 30, () -> 0)).task("Work", 2);

        assertThat(rig.run(0).rows().get(1)).endsWith("Work");
        assertThat(rig.state("scroll_area_y1")).isEqualTo(8);
    }

    @Test
    void noLineIsLostToAFrameThatHasNotSeenTheResize() throws IOException {
        try (VirtualTerminal terminal = new VirtualTerminal(30, 12)) {
            Task task = terminal.display(builder -> builder.pinned().stream(terminal.stream(), () -> 30, () -> 12))
                    .task("Work", 2);
            terminal.advance(Duration.ZERO);
            terminal.stream().write("1\n2\n3\n4\n5\n6\n7\n8\n".getBytes(UTF_8));
            terminal.resize(30, 6);
            task.step();
            terminal.advance(Duration.ofSeconds(1));

            assertThat(String.join(" ", terminal.scrollback()) + " "
                            + terminal.screen().replace('\n', ' '))
                    .startsWith("1 2 3 4 5 6 7 8 ");
        }
    }
}
