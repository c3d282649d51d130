package dev.gyre.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.display.Output;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VisibilityTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
        # property, variable, quiet, piped, result
                  ,         , false, false, ONLY_LIVE
        auto      , auto    , false, false, ONLY_LIVE
                  ,         , false, true , NEVER
                  ,         , true , false, NEVER
                  , plain   , false, true , AS_ASKED
                  , plain   , true , false, NEVER
        ' JSON '  ,         , true , true , AS_ASKED
        off       , plain   , false, false, NEVER
                  , off     , false, false, NEVER
        live      , off     , false, false, AS_ASKED
        """)
    void theRule(String property, String variable, boolean quiet, boolean piped, Visibility result) {
        assertThat(Visibility.of(property, variable, quiet, piped)).isEqualTo(result);
    }

    @Test
    void linesAreShownOnlyWhenAskedFor() {
        assertThat(Stream.of(Output.values()).filter(Visibility.ONLY_LIVE::allows))
                .containsExactly(Output.LIVE);
        assertThat(Stream.of(Output.values()).filter(Visibility.NEVER::allows)).isEmpty();
        assertThat(Stream.of(Output.values()).filter(Visibility.AS_ASKED::allows))
                .contains(Output.LIVE, Output.PLAIN, Output.JSON)
                .doesNotContain(Output.OFF);
    }
}
