package org.calderon.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.calderon.internal.support.TomlValues;
import org.junit.jupiter.api.Test;
import org.tomlj.Toml;

/** What is spelt must come back through the parser that reads studies. */
class TomlValuesTest {
    private static final String AWKWARD = "C:\\new\\\"tank\"\t\n\r\b\f\u0001\u007f # 'é' Ω 🜨";

    private static Object readBack(Object value) {
        return StudyReader.override("a.b", TomlValues.of(value), "--set")
                .getValue()
                .value();
    }

    @Test
    void valuesReadBack() {
        for (Object value : List.of(
                AWKWARD,
                "2024",
                "[a]",
                3L,
                1e-7,
                -2.5e300,
                true,
                Double.NEGATIVE_INFINITY,
                List.of(Map.of("shape", "disc", "Odd key", List.of(1.0, 2.0))))) {
            assertThat(readBack(value)).isEqualTo(value);
        }
        assertThat(readBack(new int[][] {{1}, {2, 3}})).isEqualTo(List.of(List.of(1L), List.of(2L, 3L)));
        assertThat(readBack(Path.of("line\nbreak"))).isEqualTo("line\nbreak");
    }

    /** A checkpoint and a batch know a study by its text. */
    @Test
    void textIsEscapedAsTheLibraryDoesIt() {
        assertThat(TomlValues.of(AWKWARD)).isEqualTo("\"" + Toml.tomlEscape(AWKWARD) + "\"");
    }

    @Test
    void anythingElseIsNamed() {
        assertThatThrownBy(() -> TomlValues.of(List.of(Optional.empty()))).hasMessage("a java.util.Optional");
    }
}
