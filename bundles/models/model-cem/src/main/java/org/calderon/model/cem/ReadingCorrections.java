package org.calderon.model.cem;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.calderon.api.Messages;
import org.calderon.api.Settings;
import org.calderon.api.model.Setup;
import org.calderon.eit.Protocol;
import org.calderon.eit.Signs;
import org.calderon.linalg.Vectors;

/** What is done to measured readings before they are fitted: their signs are put right, and some are left out. */
final class ReadingCorrections {
    /** This share of the readings must have the wrong sign for all to count as swapped. */
    private static final double SWAPPED = 0.85;

    private final double[] factors;
    private final boolean sizesOnly;

    private ReadingCorrections(double[] factors, boolean sizesOnly) {
        this.factors = factors;
        this.sizesOnly = sizesOnly;
    }

    /** Leaves out what the settings say. */
    static ReadingCorrections of(Setup setup, Protocol protocol) {
        Settings settings = setup.settings("electrodes");
        int[] excluded = settings.has("exclude")
                ? settings.as(CemTables.Electrodes.class).exclude()
                : new int[0];
        if (IntStream.of(excluded).anyMatch(number -> number < 1 || number > protocol.electrodes())) {
            throw settings.error(
                    "exclude",
                    "names an electrode that does not exist",
                    "Use numbers from 1 to " + protocol.electrodes());
        }
        boolean driven = setup.settings("protocol").as(CemTables.Patterns.class).driven();
        IntPredicate barred = i -> IntStream.of(excluded)
                .anyMatch(number -> FaultDiagnosis.reads(protocol, i, number - 1)
                        || FaultDiagnosis.drives(protocol, i, number - 1));
        double[] factors = Vectors.of(
                protocol.readings(),
                i -> barred.test(i) || (!driven && protocol.touchesDrivenElectrode(i)) ? Double.NaN : 1);
        if (excluded.length > 0) {
            if (Arrays.stream(factors).allMatch(Double::isNaN)) {
                throw settings.error("exclude", "leaves no readings", "Exclude fewer electrodes");
            }
            setup.note("Left out the "
                    + IntStream.range(0, factors.length).filter(barred).count()
                    + " readings that use electrodes.exclude = " + Arrays.toString(excluded));
        }
        return new ReadingCorrections(factors, false);
    }

    /** Also gives signs like those of a homogeneous body to values that have the opposite ones, or none. */
    ReadingCorrections withSigns(double[] values, double[] homogeneous, Messages messages) {
        double[] signs = Signs.of(homogeneous);
        double[] agreement = Arrays.stream(Vectors.product(apply(values), signs))
                .filter(product -> Math.abs(product) > 0)
                .toArray();
        long wrong = Arrays.stream(agreement).filter(product -> product < 0).count();
        if (wrong > SWAPPED * agreement.length) {
            messages.warn(
                    "Swapped the sign of every reading, as no conductor gives them: plus and minus, or source and sink, are the other way round. Check the leads, or the file");
            return new ReadingCorrections(Vectors.scaled(-1, factors), false);
        }
        if (wrong > (1 - SWAPPED) * agreement.length && Signs.absent(values)) {
            messages.note("The readings have lost their signs; they are given those of a homogeneous body");
            return new ReadingCorrections(Vectors.product(factors, signs), true);
        }
        return this;
    }

    /** The values to fit, with NaN for those left out. */
    double[] apply(double[] values) {
        return Vectors.of(values.length, i -> factors[i] * (sizesOnly ? Math.abs(values[i]) : values[i]));
    }
}
