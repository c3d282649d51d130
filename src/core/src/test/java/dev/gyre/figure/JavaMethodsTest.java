package dev.gyre.figure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.figure.drawing.Image;
import dev.gyre.figure.drawing.SketchModel;
import dev.gyre.figure.gauge.GaugeShape;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.SettingsParser;
import dev.gyre.geometry.Outline;
import dev.gyre.svg.Drawing;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JavaMethodsTest {
    /** Every property takes its default or one of these. */
    private static final List<String> VALUES = List.of(
            "1 2 3",
            "1 2",
            "1",
            "red red red",
            "red",
            "true",
            "round",
            "center",
            "linear",
            "orbit",
            "sync",
            "(ring)",
            "(cap=round)",
            "M0 0L9 9",
            "src/test/resources/logos/triangle.gif");

    private static final Settings REQUIRED = Settings.NONE
            .with(GaugeShape.OUTLINE, Outline.line(0, 0, 1, 1))
            .with(SketchModel.FILE, Image.of(Drawing.parse("<svg/>")));

    @ParameterizedTest
    @EnumSource
    void everyPropertyHasATypedMethodAndADefaultThatParses(FigureKind kind) {
        Set<String> methods = Stream.of(kind.create(REQUIRED).getClass().getMethods())
                .filter(method ->
                        method.getParameterCount() > 0 && Figure.class.isAssignableFrom(method.getReturnType()))
                .map(JavaMethodsTest::keyOf)
                .collect(Collectors.toSet());
        // These are arguments of the methods in Figures.
        methods.addAll(List.of("d", "file"));

        assertThat(kind.properties())
                .map(Property::name)
                .doesNotHaveDuplicates()
                .isSubsetOf(methods);
        assertThat(kind.keys())
                .filteredOn(key -> key.hasDefault)
                .allSatisfy(key -> assertThat(new SettingsParser()
                                .with(Settings.NONE, key, key.defaultText)
                                .has(key))
                        .isTrue());
    }

    @ParameterizedTest
    @EnumSource
    void aTypedMethodSetsThePropertyOfItsName(FigureKind kind) throws ReflectiveOperationException {
        Figure figure = kind.create(REQUIRED);
        List<Key<?>> keys = kind.keys();
        // These have no method, or one that takes other types than the property holds.
        keys.removeIf(key -> List.of("d", "file", "digits", "loader", "range").contains(key.name));
        for (Key<?> key : keys) {
            Object value = someValue(key);
            boolean checked = false;
            for (Method method : figure.getClass().getMethods()) {
                Object[] arguments = keyOf(method).equals(key.name) ? arguments(method, value) : null;
                if (arguments != null) {
                    Settings changed = ((StyledFigure<?>) method.invoke(figure, arguments)).settings;
                    assertThat(changed.has(key) ? changed.values() : List.of())
                            .as(key.name)
                            .contains(value);
                    checked = true;
                }
            }
            assertThat(checked).as("a method takes the value of %s", key.name).isTrue();
        }
    }

    private static String keyOf(Method method) {
        return method.getName().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    }

    private static Object someValue(Key<?> key) {
        for (String text :
                Stream.concat(VALUES.stream(), Stream.of(key.defaultText)).toList()) {
            try {
                return new Notation()
                        .with(Settings.NONE, key, text)
                        .values()
                        .iterator()
                        .next();
            } catch (IllegalArgumentException ofAnotherType) {
                continue;
            }
        }
        throw new AssertionError("no value for " + key.name);
    }

    /** Returns a value as a method's arguments, or null if they do not fit. A list's items are passed one by one. */
    private static Object[] arguments(Method method, Object value) {
        if (value instanceof List<?> items && method.isVarArgs()) {
            Object array = Array.newInstance(method.getParameterTypes()[0].getComponentType(), items.size());
            IntStream.range(0, items.size()).forEach(i -> Array.set(array, i, items.get(i)));
            return new Object[] {array};
        }
        Object[] arguments = value instanceof List<?> items ? items.toArray() : new Object[] {value};
        Class<?>[] types = method.getParameterTypes();
        return types.length == arguments.length && (types[0].isPrimitive() || types[0].isInstance(arguments[0]))
                ? arguments
                : null;
    }
}
