package org.calderon.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    /** Fortran writes D for E, and drops the letter before an exponent of three digits. */
    private static final Pattern DECIMAL =
            Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++))(?:[eEdD]([+-]?\\d++)|(?<=\\.\\d{1,20})([+-]\\d{3}))?");

    private static final Set<String> NOT_A_NUMBER = Set.of("nan", "+nan", "-nan", "-nan(ind)", "na", "n/a", "#n/a");

    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+\\-−]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("[+\\-−]?\\d{1,3}(?:[.,'’\\h]\\d{3}){1,6}(?:[.,]\\d+)?");

    private Numbers() {}

    /**
     * Reads a number with a decimal point, ignoring blanks around it. Fortran exponents and the typographic minus are
     * understood, and NaN, NA, N/A and #N/A in any case give NaN. The result is empty for anything else, which includes
     * empty text, thousands separators, infinities and numbers beyond the range of a double.
     */
    public static OptionalDouble parse(String text) {
        String plain = plain(text);
        Matcher parts = DECIMAL.matcher(plain);
        if (!parts.matches()) {
            boolean missing = NOT_A_NUMBER.contains(plain.toLowerCase(Locale.ROOT));
            return missing ? OptionalDouble.of(Double.NaN) : OptionalDouble.empty();
        }
        String exponent = parts.group(2) != null ? parts.group(2) : parts.group(3);
        double value = Double.parseDouble(exponent == null ? plain : parts.group(1) + "e" + exponent);
        return Double.isInfinite(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** As {@link #parse}, with a decimal comma in place of the point. */
    public static OptionalDouble parseDecimalComma(String text) {
        return text.indexOf('.') >= 0 ? OptionalDouble.empty() : parse(text.replace(',', '.'));
    }

    /** As {@link #parse}, with either decimal mark. */
    public static OptionalDouble parseEitherMark(String text) {
        return text.contains(",") ? parseDecimalComma(text) : parse(text);
    }

    /** Whether the one mark may set off decimals or thousands, as in 1,234 and 1.234. */
    public static boolean isAmbiguous(String text) {
        return MAYBE_THOUSANDS.matcher(text).matches();
    }

    /** Whether text is a number but for its thousands separators, as 1,234.5 is. */
    public static boolean isGrouped(String text) {
        return GROUPED.matcher(text).matches() && parseEitherMark(text).isEmpty();
    }

    /** Reads a whole number, which may be written as 12.0 or 1.2e1. */
    public static OptionalInt parseInteger(String text) {
        double value = parse(text).orElse(Double.NaN);
        return value == (int) value ? OptionalInt.of((int) value) : OptionalInt.empty();
    }

    /** The fewest digits that read back as the same value: 12, 0.1, 1.5e-7, NaN. Below 1e-321 there may be one more. */
    public static String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        // Double.toString gives a digit too many for some values before Java 19, so files would differ between JDKs.
        String shortest = NumberOutput.toString(value, true);
        int mark = shortest.indexOf('E');
        if (mark < 0) {
            return shortest;
        }
        int exponent = Integer.parseInt(shortest, mark + 1, shortest.length(), 10);
        if (exponent >= -4 && exponent < 15) {
            return new BigDecimal(shortest).stripTrailingZeros().toPlainString();
        }
        return shortest.substring(0, shortest.startsWith(".0E", mark - 2) ? mark - 2 : mark) + "e" + exponent;
    }

    /** Text with full-width digits, no-break spaces and typographic dashes made ASCII, and no blanks around it. */
    static String plain(String text) {
        StringBuilder plain = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > 127) {
                plain = plain == null ? new StringBuilder(text) : plain;
                plain.setCharAt(i, plain(c));
            }
        }
        return (plain == null ? text : plain.toString()).strip();
    }

    private static char plain(char c) {
        if (c == '−' || c == '–') {
            return '-';
        }
        if (c >= '！' && c <= '～') {
            return (char) (c - '！' + '!');
        }
        return Character.isSpaceChar(c) ? ' ' : c;
    }
}
