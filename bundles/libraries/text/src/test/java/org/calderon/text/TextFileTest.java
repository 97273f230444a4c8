package org.calderon.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.calderon.api.io.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    private static final String TEXT = "Höhe in µm\r\n\r1 €\n2";

    private static InputFile file(byte[] bytes) {
        return new InputFile(Path.of("a.txt"), bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void decodesWithoutAMark(String charset) {
        InputFile file = file(TEXT.getBytes(Charset.forName(charset)));
        assertThat(TextFile.of(file).lines()).containsExactly("Höhe in µm", "", "1 €", "2");
        assertThat(TextFile.head(file)).isEqualTo("Höhe in µm\n\n1 €\n2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void decodesWithAMark(String charset) {
        InputFile file = file(("\uFEFF" + TEXT).getBytes(Charset.forName(charset)));
        assertThat(TextFile.of(file).text()).isEqualTo("Höhe in µm\n\n1 €\n2");
    }

    @Test
    void headThatCutsACharacterIsStillUtf8() {
        InputFile file = file(("x" + "ö".repeat(40_000)).getBytes(StandardCharsets.UTF_8));
        assertThat(TextFile.head(file)).startsWith("xöö");
    }

    @Test
    void binaryIsNotText() {
        InputFile file = file(new byte[] {'P', 'K', 3, 4, 0, 0, 0, 0, '\n', 1});
        assertThat(TextFile.head(file)).isEmpty();
        assertThatThrownBy(() -> TextFile.of(file)).hasMessageContaining("a.txt, line 1: there are zero bytes");
    }
}
