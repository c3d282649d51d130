package dev.gyre.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.gyre.cell.Glyphs;
import dev.gyre.figure.model.SettingFigures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingNotationTest {
    @TempDir
    Path folder;

    @Test
    void onAJvmItReadsFilesAsTheNotationDoes() throws IOException {
        String file = Files.writeString(folder.resolve("a.svg"), "<svg viewBox='0 0 2 2'><circle r='2'/></svg>")
                .toString();

        assertThat(SettingFigures.parse(file).toText(Moment.of(1), Glyphs.BRAILLE))
                .isEqualTo(Figures.parse(file).toText(Moment.of(1), Glyphs.BRAILLE))
                .containsPattern("[⠁-⣿]");
    }

    @Test
    void aMissingFileGetsTheSameMessage() {
        String file = folder.resolve("none.png").toString();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> SettingFigures.parse(file))
                .withMessage(catchThrowable(() -> Figures.parse(file)).getMessage());
    }
}
