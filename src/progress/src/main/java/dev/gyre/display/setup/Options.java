package dev.gyre.display.setup;

import dev.gyre.cell.Glyphs;
import dev.gyre.display.Ending;
import dev.gyre.display.Output;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Figures;
import dev.gyre.figure.model.SettingFigures;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.Spelling;
import dev.gyre.terminal.Environment;
import dev.gyre.view.text.TextSettings;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** What a builder was told. Null and 0 mean that an option was not set. */
public final class Options implements Cloneable {
    /** The options that a system property or an environment variable can give too. */
    static final List<String> NAMES = List.of("figure", "glyphs", "color", "background", "output", "fps", "pin");

    private static final List<String> COLORS = List.of("auto", "always", "never", "16", "256", "truecolor");
    /** Pairs of words for off and on. */
    private static final List<String> SWITCHES = List.of("0", "1", "false", "true", "no", "yes", "off", "on");

    private static final int MOST_FPS = 240;

    public Target target = new StandardError();
    public Environment environment = new Environment(null);

    public @Nullable Figure figure;
    public @Nullable Glyphs glyphs;
    public @Nullable ColorDepth depth;
    public @Nullable Color background;
    public TextSettings text = TextSettings.DEFAULT;
    public @Nullable Duration interval;
    public @Nullable Charset charset;
    public @Nullable LongSupplier clock;
    public @Nullable Boolean captures;
    public Output output = Output.AUTO;
    public Ending ending = Ending.SUMMARY;
    public Duration delay = Duration.ZERO;
    boolean alwaysColor;
    public boolean compact;
    public boolean pinned;
    public boolean autoRefresh = true;
    public int rows;
    public double fps = 30;

    /** Those of {@link #NAMES} that the program has set, and the user therefore cannot. */
    public Set<String> given = new HashSet<>();

    /** Returns a copy that later changes to these options do not reach. */
    public Options copy() {
        try {
            Options copy = (Options) clone();
            copy.given = new HashSet<>(given);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    /** Sets one of {@link #NAMES} from text. A value that is refused changes nothing. */
    public void set(String name, String value) {
        if (Spelling.choose(name, NAMES).equals("figure")) {
            figure = Figures.parse(value);
            given.add("figure");
        } else {
            setFromUser(name, value);
        }
    }

    /** Nothing here may call {@code Figures.parse}; see {@link SettingFigures}. */
    private void setFromUser(String name, String value) {
        switch (Spelling.choose(name, NAMES)) {
            case "figure" -> figure = SettingFigures.parse(value);
            case "glyphs" -> glyphs = glyphs(value);
            case "color" -> setColor(Spelling.choose(value, COLORS));
            case "background" -> background = background(value);
            case "output" -> output = Spelling.choose(value, Output.values());
            case "pin" -> pinned = SWITCHES.indexOf(Spelling.choose(value, SWITCHES)) % 2 == 1;
            default -> setFps(Numbers.parse(value.strip()));
        }
        given.add(name.toLowerCase(Locale.ROOT));
    }

    /** Sets the frame rate, or throws if it is out of range. */
    public void setFps(double rate) {
        if (!(rate >= 1 && rate <= MOST_FPS)) {
            throw new IllegalArgumentException(
                    "the frame rate must lie between 1 and " + MOST_FPS + ", not " + Numbers.plain(rate));
        }
        fps = rate;
    }

    /** Fills in what was not given from system properties and the environment, and returns the mistakes in them. */
    public List<String> readUserSettings() {
        List<String> mistakes = new ArrayList<>();
        for (String name : NAMES) {
            String value = userSetting(name);
            try {
                if (!value.isEmpty()) {
                    setFromUser(name, value);
                }
            } catch (IllegalArgumentException e) {
                mistakes.add((property(name).isBlank() ? variable(name) : "gyre." + name) + ": " + e.getMessage());
            }
        }
        return mistakes;
    }

    /** Returns what the user has asked for one of {@link #NAMES}. It is empty if the program has set that option. */
    String userSetting(String name) {
        if (given.contains(name)) {
            return "";
        }
        String property = property(name);
        return property.isBlank() ? environment.get(variable(name)) : property;
    }

    boolean mayBeLive() {
        return output == Output.AUTO || output == Output.LIVE;
    }

    private static String property(String name) {
        return System.getProperty("gyre." + name, "");
    }

    private static String variable(String name) {
        return "GYRE_" + name.toUpperCase(Locale.ROOT);
    }

    private void setColor(String choice) {
        alwaysColor = choice.equals("always");
        depth = switch (choice) {
            case "never" -> ColorDepth.NONE;
            case "16" -> ColorDepth.ANSI_16;
            case "256" -> ColorDepth.ANSI_256;
            case "truecolor" -> ColorDepth.TRUECOLOR;
            default -> null;
        };
    }

    private static @Nullable Glyphs glyphs(String value) {
        List<String> choices = Spelling.keywords(Glyphs.values());
        choices.add(0, "auto");
        return Spelling.choose(value, choices).equals("auto") ? null : Spelling.choose(value, Glyphs.values());
    }

    private static @Nullable Color background(String value) {
        return switch (value.strip().toLowerCase(Locale.ROOT)) {
            case "auto" -> null;
            case "dark" -> Color.rgb(0, 0, 0);
            case "light" -> Color.rgb(255, 255, 255);
            default -> Color.parse(value);
        };
    }
}
