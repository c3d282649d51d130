package dev.gyre.figure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.figure.drawing.Image;
import dev.gyre.figure.drawing.SketchModel;
import dev.gyre.figure.gauge.GaugeShape;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.SettingsParser;
import dev.gyre.geometry.Outline;
import dev.gyre.svg.Drawing;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JavaMethodsTest {
    @ParameterizedTest
    @EnumSource
    void everyPropertyHasATypedMethodAndADefaultThatParses(FigureKind kind) {
        Settings required = Settings.NONE
                .with(GaugeShape.OUTLINE, Outline.line(0, 0, 1, 1))
                .with(SketchModel.FILE, Image.of(Drawing.parse("<svg/>")));
        Set<String> methods = Stream.of(kind.create(required).getClass().getMethods())
                .filter(method ->
                        method.getParameterCount() > 0 && Figure.class.isAssignableFrom(method.getReturnType()))
                .map(method -> method.getName().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT))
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
}
