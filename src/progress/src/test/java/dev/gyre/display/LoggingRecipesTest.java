package dev.gyre.display;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.logging.log4j.core.config.ConfigurationSource;
import org.apache.logging.log4j.core.config.xml.XmlConfiguration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Runs the configurations that the manual gives, set up before the task starts as they are in a real program. */
class LoggingRecipesTest {
    private final Rig rig = new Rig(60, 8);
    private final PrintStream realOut = System.out;

    @BeforeEach
    void putStdoutOnTheScreen() {
        System.setOut(new PrintStream(rig, true));
    }

    @AfterEach
    void restoreStdout() {
        System.setOut(realOut);
    }

    @Test
    void logback() throws Exception {
        LoggerContext context = new LoggerContext();
        context.setMDCAdapter(new LogbackMDCAdapter());
        JoranConfigurator configurator = new JoranConfigurator();
        configurator.setContext(context);
        configurator.doConfigure(recipe("<configuration>"));

        assertLogsAbove(context.getLogger("app")::warn);
    }

    @Test
    void log4j() throws IOException {
        try (var context = new org.apache.logging.log4j.core.LoggerContext("recipe")) {
            context.start(new XmlConfiguration(context, new ConfigurationSource(recipe("<Configuration>"))));

            assertLogsAbove(context.getLogger("app")::warn);
        }
    }

    private void assertLogsAbove(Consumer<String> logger) {
        try (Display display = rig.open(rig.builder().captureSystemStreams(true))) {
            display.task("A long label, of which remnants would show", 2);
            rig.run(0);
            logger.accept("one");
            logger.accept("two");

            assertThat(rig.run(0).history()).containsExactly("WARN one", "WARN two");
        }
    }

    private static InputStream recipe(String root) throws IOException {
        String page = Files.readString(Path.of("../../docs/printing.md"));
        int start = page.indexOf(root);
        return new ByteArrayInputStream(
                page.substring(start, page.indexOf("```", start)).getBytes(UTF_8));
    }
}
