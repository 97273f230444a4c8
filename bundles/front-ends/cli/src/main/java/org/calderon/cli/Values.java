package org.calderon.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes values for people to read. */
final class Values {
    private Values() {}

    /** A computed figure, to four significant digits. */
    static String figure(double value) {
        return number(value, 4);
    }

    static String percent(double fraction) {
        return number(100 * fraction, 3) + " %";
    }

    static String seconds(double seconds) {
        return String.format(Locale.ROOT, "%.1f s", seconds);
    }

    static String count(int count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** A string, number, boolean or list, without quotes or brackets. */
    static String plain(Object value) {
        if (value instanceof List<?> list) {
            return list.isEmpty() ? "none" : list.stream().map(Values::plain).collect(Collectors.joining(", "));
        }
        return value instanceof Double real ? number(real, 10) : value.toString();
    }

    /** The same as a study has it. */
    static String toml(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Values::toml).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof String text ? '"' + text + '"' : plain(value);
    }

    private static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < 7
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
