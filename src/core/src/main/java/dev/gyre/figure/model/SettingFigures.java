package dev.gyre.figure.model;

import dev.gyre.figure.Figure;
import java.lang.reflect.Constructor;

/**
 * Parses the figure of a user's setting, such as {@code GYRE_FIGURE}. Every display reads that setting, so a call of {@code
 * Figures.parse} there would put AWT and the XML parser into every native image.
 */
public interface SettingFigures {
    /** Does what {@code Figures.parse} does. A native image refuses files, unless its program can read them anyway. */
    static Figure parse(String notation) {
        SettingFigures parser;
        try {
            // The class lies in an exported package, so it is not public.
            Constructor<?> constructor =
                    Class.forName("dev.gyre.figure.SettingNotation").getDeclaredConstructor();
            constructor.setAccessible(true);
            parser = (SettingFigures) constructor.newInstance();
        } catch (ReflectiveOperationException removed) {
            throw new IllegalArgumentException("this program was built without the notation of figures", removed);
        }
        return parser.parseSetting(notation);
    }

    /** Does the work of {@link #parse}. */
    Figure parseSetting(String notation);
}
