package org.calderon.internal.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Collectors;
import org.calderon.api.Messages;
import org.calderon.api.Settings;

/** Readings at several frequencies are of several bodies, of which one is imaged. */
public final class Frequencies {
    private static final double TOLERANCE = 1e-3;

    private Frequencies() {}

    /** The one of a file's frequencies that the key {@code frequency} of a table asks for, or else the lowest. All are in Hz. */
    public static double chosen(double[] measured, Settings settings, String table, Messages messages) {
        double[] all = Arrays.stream(measured).distinct().sorted().toArray();
        String listing = Arrays.stream(all).mapToObj(Frequencies::plain).collect(Collectors.joining(", "));
        double wanted = settings.given().get("frequency") instanceof Number given ? given.doubleValue() : all[0];
        double nearest = Arrays.stream(all)
                .boxed()
                .min(Comparator.comparingDouble(frequency -> Math.abs(frequency - wanted)))
                .orElseThrow();
        if (Math.abs(nearest - wanted) > TOLERANCE * Math.abs(wanted)) {
            throw settings.error(
                    "frequency", "is " + plain(wanted) + ", at which nothing was measured", "Use one of " + listing);
        }
        if (all.length > 1) {
            messages.note("There are readings at " + listing + " Hz. Only those at " + plain(nearest) + " Hz are used; "
                    + table + ".frequency chooses");
        }
        return nearest;
    }

    private static String plain(double frequency) {
        return new BigDecimal(frequency, MathContext.DECIMAL32)
                .stripTrailingZeros()
                .toPlainString();
    }
}
