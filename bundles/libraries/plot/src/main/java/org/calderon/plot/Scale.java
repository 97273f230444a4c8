package org.calderon.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** An interval laid along an axis or a colour bar, evenly in its values or in their logarithms. */
public record Scale(double min, double max, boolean logarithmic) {
    /** A round value and how it is written. */
    public record Tick(double value, String label) {}

    private static final int[][] LOG_MANTISSAS = {{1, 2, 5}, {1, 3}, {1}};

    public Scale {
        if (!(min < max && Double.isFinite(max - min)) || (logarithmic && min <= 0)) {
            throw new IllegalArgumentException(
                    "no " + (logarithmic ? "log " : "") + "scale runs from " + min + " to " + max);
        }
    }

    /** 0 at {@code min} and 1 at {@code max}. */
    public double fraction(double value) {
        return logarithmic ? Math.log(Math.max(value, 0) / min) / Math.log(max / min) : (value - min) / (max - min);
    }

    /** The inverse of {@link #fraction}. */
    public double value(double fraction) {
        return logarithmic ? min * Math.pow(max / min, fraction) : min + fraction * (max - min);
    }

    /** Round values in rising order, at most {@code limit} of them. Below one decade they are evenly spaced. */
    public List<Tick> ticks(int limit) {
        if (limit < 2) {
            throw new IllegalArgumentException("ticks come at least in pairs");
        }
        boolean decades = logarithmic && max >= 10 * min;
        List<BigDecimal> values = decades ? decades(limit) : multiples(limit);
        double largest = Math.max(Math.abs(min), Math.abs(max));
        boolean powers = largest >= 1e8 || largest < 1e-3 || (decades && (min < 1e-5 || max > 1e6));
        return values.stream()
                .map(value -> new Tick(
                        value.doubleValue(), (powers ? withPower(value) : value.toPlainString()).replace('-', '−')))
                .toList();
    }

    /** The multiples of the least step of 1, 2 or 5 times a power of ten that gives few enough. */
    private List<BigDecimal> multiples(int limit) {
        for (int exponent = (int) Math.floor(Math.log10((max - min) / limit)); ; exponent++) {
            for (int mantissa : new int[] {1, 2, 5}) {
                BigDecimal step = BigDecimal.valueOf(mantissa, -exponent);
                long first = (long) Math.ceil(min / step.doubleValue() - 1e-3);
                long last = (long) Math.floor(max / step.doubleValue() + 1e-3);
                if (last - first < limit) {
                    List<BigDecimal> values = new ArrayList<>();
                    for (long k = first; k <= last; k++) {
                        values.add(step.multiply(BigDecimal.valueOf(k)));
                    }
                    return values;
                }
            }
        }
    }

    private List<BigDecimal> decades(int limit) {
        for (int sparseness = 0; ; sparseness++) {
            int stride = Math.max(1, sparseness - 1);
            List<BigDecimal> values = new ArrayList<>();
            for (int exponent = (int) Math.floor(Math.log10(min)); exponent <= Math.ceil(Math.log10(max)); exponent++) {
                for (int mantissa : LOG_MANTISSAS[Math.min(sparseness, 2)]) {
                    BigDecimal value = BigDecimal.valueOf(mantissa, -exponent);
                    if (exponent % stride == 0 && Math.abs(fraction(value.doubleValue()) - 0.5) < 0.5 + 1e-9) {
                        values.add(value);
                    }
                }
            }
            if (values.size() <= limit) {
                return values;
            }
        }
    }

    private static String withPower(BigDecimal value) {
        if (value.signum() == 0) {
            return "0";
        }
        int exponent = value.precision() - value.scale() - 1;
        String mantissa = value.movePointLeft(exponent).stripTrailingZeros().toPlainString();
        StringBuilder text = new StringBuilder(mantissa.equals("1") ? "10" : mantissa + "×10");
        Integer.toString(exponent)
                .chars()
                .forEach(c -> text.append(Typeface.RAISED.charAt(Typeface.LEVEL.indexOf(c == '-' ? '−' : c))));
        return text.toString();
    }
}
