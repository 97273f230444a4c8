package org.calderon.inputs;

import java.util.stream.Collectors;
import org.junit.jupiter.params.provider.CsvSource;
import org.calderon.api.InputException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import java.nio.file.Path;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.function.Function;
import org.junit.jupiter.params.provider.MethodSource;

/** A file gives the same result however it was typed and saved. */
class VariationsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.calderon.inputs.Samples#tables")
    void aTable(Sample sample) {
        Map<String, byte[]> variants = variants(sample.text());
        variants.put("a title", Samples.utf8("Messung am Südhang, x and z by tape\n\n" + sample.text()));
        variants.put("semicolons and decimal commas", Samples.utf8(sample.text().lines()
                .map(line -> line.startsWith("#") || line.contains("\"") || line.contains("Mixed") || line.startsWith(" El") ? line : line.replace(sample.separator(), ";"))
                .map(line -> line.replaceAll("(?<=\\d)\\.(?=\\d)", ",") + "\n")
                .collect(Collectors.joining())));
        assertAllAlike(sample, variants);
    }

    @Test
    void aStudy() {
        Sample study = Samples.study();
        Map<String, byte[]> variants = variants(study.text());
        variants.put("one heading in capitals", Samples.utf8(study.text().replace("[truth]", "[Truth]")));
        variants.put("no-break spaces", Samples.utf8(study.text().replace(" = ", "\u00a0= ")));
        variants.put("bare points", Samples.utf8(study.text().replace("0.15", ".15").replace("1]", "1.]")));
        assertAllAlike(study, variants);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            study.toml           | radius = 0.15     | radius = 0,15       | line 6, column 11: a number has a decimal comma
            study.toml           | [-0.055, 0.05]    | [-0,055; 0,05]      | a number has a decimal comma
            study.toml           | radius = 0.15     | radius = "0,15"     | line 6: model.radius is 0,15, which has a decimal comma
            study.toml           | "cem"             | “cem”               | the quotation marks are curly
            study.toml           | frame = 2         | file = "C:\\data"   | in place of each backslash
            overrides            | =.5               | =0,5                | has a decimal comma
            pairs.csv            | -0.1012           | "1,012"             | line 5, column voltage: "1,012" is ambiguous
            terrameter.txt       | 0.25              | 1,250               | line 4: column U(V) is 1,250, which is ambiguous
            syscal.csv           | 240.061           | "1,240.061"         | thousands separators
            res2dinv-general.dat | 0.2 12.5 0.25     | 0.2;1,012.5;0.25    | line 13: "1,012.5" has thousands separators
            """)
    void whatIsAmbiguousIsNamed(String name, String sound, String typed, String message) {
        Sample sample = Samples.all().stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow();
        assertThatThrownBy(() -> sample.parse(Samples.utf8(sample.text().replace(sound, typed)), folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static Map<String, byte[]> variants(String text) {
        Map<String, byte[]> variants = new LinkedHashMap<>();
        variants.put("a byte-order mark", Samples.utf8("\uFEFF" + text));
        variants.put("UTF-16 with a mark", ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE));
        variants.put("UTF-16 without", text.getBytes(StandardCharsets.UTF_16BE));
        variants.put("a code page", text.getBytes(Charset.forName("windows-1252")));
        variants.put("CRLF", Samples.utf8(text.replace("\n", "\r\n")));
        variants.put("capitals", Samples.utf8(text.toUpperCase(Locale.ROOT)));
        variants.put("small letters", Samples.utf8(text.toLowerCase(Locale.ROOT)));
        variants.put("blank rows", Samples.utf8(text.replace("\n", "\n \n")));
        variants.put("Fortran exponents", Samples.utf8(text.replaceAll("(?<!MeshFormat\n)\\b(\\d+\\.\\d+)\\b", "$1D+00")));
        return variants;
    }

    private void assertAllAlike(Sample sample, Map<String, byte[]> variants) {
        Object clean = sample.parse(sample.bytes(), folder);
        org.assertj.core.api.SoftAssertions.assertSoftly(softly -> variants.forEach((change, bytes) -> softly.assertThatCode(() -> assertThat(sample.parse(bytes, folder))
                .usingRecursiveComparison()
                // The names of a mesh's groups keep their case.
                .ignoringFieldsMatchingRegexes(".*tagsByName", ".*groups")
                .isEqualTo(clean)).as(sample + " with " + change).doesNotThrowAnyException()));
    }
}
