package org.calderon.survey;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.calderon.api.Messages;
import org.calderon.api.Settings;
import org.calderon.api.model.Setup;
import org.calderon.linalg.Vectors;

/**
 * The standard deviation of one resistance R, as absolute + relative·|R|.
 *
 * @param absolute in Ω
 */
record ResistanceError(double absolute, double relative) {
    private static final double ASSUMED_ERROR = 0.03;
    private static final double ASSUMED_VOLTAGE_FLOOR = 1e-4;
    private static final double ASSUMED_CURRENT = 0.1;
    private static final int LEAST_PAIRS = 20;
    /** Stated errors that are typically below this are an instrument's repeatability. */
    private static final double LEAST_CREDIBLE = 0.01;

    /** The error of each reading as a fraction: the user's, else by reciprocals, else the file's, else assumed. */
    static double[] fractions(List<Reading> readings, Setup setup, Messages messages) {
        Settings settings = setup.settings("survey");
        if (settings.has("error") || settings.has("voltage_floor")) {
            return readings.stream()
                    .mapToDouble(assumed(readings, settings, messages))
                    .toArray();
        }
        double floor = setup.settings("data").as(SurveySettings.DataTable.class).modelError();
        ToDoubleFunction<Reading> error = estimated(readings, floor, settings, messages);
        return readings.stream()
                .mapToDouble(r -> Math.max(error.applyAsDouble(r), r.scatter()))
                .toArray();
    }

    private static ToDoubleFunction<Reading> estimated(
            List<Reading> readings, double floor, Settings settings, Messages messages) {
        String least = ", and at least " + MessageNumbers.percent(floor) + " (data.model_error)";
        List<Reading> pairs = readings.stream().filter(Reading::isPair).toList();
        if (pairs.size() >= LEAST_PAIRS) {
            ResistanceError model = fit(pairs);
            if (model.absolute + model.relative > 0) {
                messages.note("The reciprocals give errors of " + MessageNumbers.percent(model.relative) + " + "
                        + MessageNumbers.rounded(model.absolute, 2) + " Ω" + least);
                return r -> Math.max(floor, model.relative + model.absolute / r.size());
            }
        }
        double typical = Vectors.median(readings.stream()
                .mapToDouble(r -> r.stated() > 0 ? r.stated() : 0)
                .toArray());
        if (typical >= LEAST_CREDIBLE) {
            messages.note("The errors are the file's, with a median of " + MessageNumbers.percent(typical) + least);
            return r -> Math.max(floor, r.stated() > 0 ? r.stated() : typical);
        }
        if (typical > 0) {
            messages.note(
                    "The file's own errors show only how well a reading repeats, so they count only where they exceed the assumed ones");
        }
        ToDoubleFunction<Reading> assumed = assumed(readings, settings, messages);
        return r -> Math.max(assumed.applyAsDouble(r), r.stated() > 0 ? r.stated() : 0);
    }

    private static ToDoubleFunction<Reading> assumed(List<Reading> readings, Settings settings, Messages messages) {
        SurveySettings.SurveyTable given = settings.as(SurveySettings.SurveyTable.class);
        double relative = settings.has("error") ? given.error() : ASSUMED_ERROR;
        double voltage = settings.has("voltage_floor") ? given.voltageFloor() : ASSUMED_VOLTAGE_FLOOR;
        double known = Vectors.median(readings.stream()
                .mapToDouble(Reading::current)
                .filter(Double::isFinite)
                .toArray());
        // Over conductive ground crews drive more current, so a guessed floor must not swamp the typical reading.
        double enough = settings.has("voltage_floor")
                ? 0
                : voltage
                        / (0.01
                                * Vectors.median(readings.stream()
                                        .mapToDouble(Reading::size)
                                        .toArray()));
        double usual = Double.isNaN(known) ? Math.max(ASSUMED_CURRENT, enough) : known;
        messages.note("The errors are taken as " + MessageNumbers.percent(relative) + " + "
                + MessageNumbers.rounded(1e6 * voltage, 3)
                + " µV"
                + (Double.isNaN(known) && voltage > 0
                        ? " at a current of " + MessageNumbers.rounded(usual, 2) + " A"
                        : "")
                + " (survey.error, survey.voltage_floor)");
        return r -> relative + voltage / (r.size() * (Double.isNaN(r.current()) ? usual : r.current()));
    }

    /**
     * Sorts the pairs into bins by size, and fits each bin's scatter in proportion. The difference of two readings has √2
     * times the error of one. See Koestel et al., "Quantitative imaging of solute transport in an unsaturated and
     * undisturbed soil monolith with 3-D ERT and TDR".
     */
    static ResistanceError fit(List<Reading> pairs) {
        List<Reading> sorted =
                pairs.stream().sorted(Comparator.comparingDouble(Reading::size)).toList();
        int bins = Math.max(2, Math.min(20, sorted.size() / 25));
        double[] inverse = new double[bins];
        double[] scatter = new double[bins];
        for (int i = 0; i < bins; i++) {
            List<Reading> bin = sorted.subList(i * sorted.size() / bins, (i + 1) * sorted.size() / bins);
            inverse[i] = bin.stream().mapToDouble(r -> 1 / r.size()).sum() / bin.size();
            scatter[i] = Math.sqrt(bin.stream()
                            .mapToDouble(r -> Math.pow(r.difference() / r.size(), 2))
                            .sum()
                    / (2 * bin.size()));
        }
        if (Vectors.max(scatter) == 0) {
            return new ResistanceError(0, 0);
        }
        ResistanceError model = new ResistanceError(0, 1);
        for (int pass = 0; pass < 5; pass++) {
            model = model.refit(inverse, scatter);
        }
        return model;
    }

    /** Least squares for scatter = relative + absolute·inverse with neither negative, weighted by this model's values. */
    private ResistanceError refit(double[] inverse, double[] scatter) {
        double[] one = Vectors.of(inverse.length, i -> 1 / (relative + absolute * inverse[i]));
        double[] x = Vectors.product(one, inverse);
        double[] y = Vectors.product(one, scatter);
        double oo = Vectors.dot(one, one);
        double ox = Vectors.dot(one, x);
        double xx = Vectors.dot(x, x);
        double oy = Vectors.dot(one, y);
        double xy = Vectors.dot(x, y);
        double determinant = oo * xx - ox * ox;
        double slope = determinant > 1e-9 * oo * xx ? Math.max(0, (oo * xy - ox * oy) / determinant) : 0;
        double constant = (oy - slope * ox) / oo;
        return constant >= 0 ? new ResistanceError(slope, constant) : new ResistanceError(xy / xx, 0);
    }
}
