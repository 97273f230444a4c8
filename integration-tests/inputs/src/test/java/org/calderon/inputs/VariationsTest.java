package org.calderon.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calderon.api.InputException;
import org.calderon.api.io.InputFile;
import org.calderon.eit.EitData;
import org.calderon.testing.Checkout;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
        variants.put(
                "semicolons and decimal commas",
                Samples.utf8(sample.text()
                        .lines()
                        .map(line -> line.startsWith("#")
                                        || line.contains("\"")
                                        || line.contains("Mixed")
                                        || line.startsWith(" El")
                                ? line
                                : line.replace(sample.separator(), ";"))
                        .map(line -> line.replaceAll("(?<=\\d)\\.(?=\\d)", ",") + "\n")
                        .collect(Collectors.joining())));
        assertAllAlike(sample, variants);
    }

    @Test
    void sparsePatternsKeepTheirZeros() {
        List<?> read = (List<?>)
                Parsers.data(InputFile.read(Checkout.path("integration-tests/inputs/src/test/resources/sparse.mat")));

        assertThat(((EitData) read.get(0)).protocol().excitations().row(0)).containsExactly(1e-3, 0, -1e-3);
    }

    @Test
    void aStudy() {
        Sample study = Samples.study();
        Map<String, byte[]> variants = variants(study.text());
        variants.put("one heading in capitals", Samples.utf8(study.text().replace("[truth]", "[Truth]")));
        variants.put("no-break spaces", Samples.utf8(study.text().replace(" = ", "\u00a0= ")));
        variants.put(
                "bare points", Samples.utf8(study.text().replace("0.15", ".15").replace("1]", "1.]")));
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
        Sample sample = Samples.all().stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow();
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
        variants.put(
                "Fortran exponents", Samples.utf8(text.replaceAll("(?<!MeshFormat\n)\\b(\\d+\\.\\d+)\\b", "$1D+00")));
        return variants;
    }

    private void assertAllAlike(Sample sample, Map<String, byte[]> variants) {
        List<Object> clean = contents(sample.parse(sample.bytes(), folder)).toList();
        org.junit.jupiter.api.Assertions.assertAll(variants.entrySet().stream()
                .map(variant -> () -> assertThat(contents(sample.parse(variant.getValue(), folder)))
                        .as("%s with %s", sample, variant.getKey())
                        .isEqualTo(clean)));
    }

    /** Every number and text that a result holds, but for the names of a mesh's groups, which keep their case. */
    private static Stream<Object> contents(@Nullable Object value) {
        if (value == null) {
            return Stream.empty();
        } else if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value)).boxed().flatMap(k -> contents(Array.get(value, k)));
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .filter(entry -> !Set.of("tagsByName", "groups")
                            .contains(entry.getKey().toString()))
                    .sorted(Comparator.comparing(entry -> entry.getKey().toString()))
                    .flatMap(entry -> contents(List.of(entry.getKey(), entry.getValue())));
        } else if (value instanceof Collection<?> items) {
            return contents(items.toArray());
        } else if (value instanceof Optional<?> optional) {
            return contents(optional.orElse(null));
        }
        boolean ours = value.getClass().getName().startsWith("org.calderon") && !(value instanceof Enum);
        return ours ? contents(fields(value)) : Stream.of(value);
    }

    private static Map<String, Object> fields(Object value) {
        Map<String, Object> fields = new HashMap<>();
        for (java.lang.reflect.Field field : value.getClass().getDeclaredFields()) {
            try {
                if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
                    fields.put(field.getName(), Optional.ofNullable(field.get(value)));
                }
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
        return fields;
    }
}
