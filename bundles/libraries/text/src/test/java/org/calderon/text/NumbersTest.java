package org.calderon.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({"1.5D-3,0.0015", "0.25-103,0.25e-103", "−2,-2", "' +.5 ',0.5", "7.,7", "１２,12"})
    void parses(String text, double expected) {
        assertThat(Numbers.parse(text)).hasValue(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1,5", "1d", "2f", "0x10", "1e", "1e999", "Infinity", "1 000", "12-345", "-", "10²"})
    void refuses(String text) {
        assertThat(Numbers.parse(text)).isEmpty();
    }

    @Test
    void parsesMissingValuesCommasAndIntegers() {
        assertThat(Numbers.parse("#N/A").orElseThrow()).isNaN();
        assertThat(Numbers.parseDecimalComma("-1,5e2")).hasValue(-150);
        assertThat(Numbers.parseDecimalComma("1.500")).isEmpty();
        assertThat(Numbers.parseInteger("12.0")).hasValue(12);
        assertThat(Numbers.parseInteger("12.5")).isEmpty();
        assertThat(Numbers.parseInteger("3e9")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"12", "0", "-0.1", "0.0001", "1.5e-7", "2e23", "2.5e-310", "0.30000000000000004", "NaN"})
    void formatsWithTheFewestDigits(String text) {
        assertThat(Numbers.format(Double.parseDouble(text))).isEqualTo(text);
    }

    @Test
    void formattedNumbersReadBackExactly() {
        new SplittableRandom(1)
                .longs(5000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(x -> assertThat(Double.parseDouble(Numbers.format(x))).isEqualTo(x));
    }
}
