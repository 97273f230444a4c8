package org.calderon.internal.preparation;

import java.util.Locale;
import java.util.stream.IntStream;
import org.calderon.api.InputException;
import org.calderon.api.Messages;
import org.calderon.api.io.DataSet;
import org.calderon.api.model.Experiment;
import org.calderon.api.model.Observations;
import org.calderon.internal.inversion.Measurements;
import org.calderon.internal.study.Tables;
import org.calderon.internal.truth.NoiseModel;
import org.calderon.linalg.Vectors;

/** Gives readings their errors: those that the study states, or else the data's own, or else assumed ones. */
public record ErrorModel(Experiment experiment, Tables.Noise noise, Messages messages) {
    /** The readings of a data set, with their errors. */
    public Measurements measured(DataSet set) {
        Observations observed = experiment.observe(set);
        Measurements data = Measurements.absolute(observed.values(), errors(observed));
        requireReadings(data, set, "every reading is missing or zero");
        int missing = data.values().length - data.used().length;
        if (missing > 0) {
            messages.note(String.format(
                    Locale.ROOT,
                    "Left out %,d of the %,d readings of %s",
                    missing,
                    data.values().length,
                    set.origin()));
        }
        return data;
    }

    double[] errors(Observations observed) {
        if (noise.model() == 0) {
            return errorsOfData(observed);
        }
        double[] ofModel = new NoiseModel(0, noise.model(), 0).deviations(observed.values(), experiment.readings());
        if (NoiseModel.of(noise).isZero() && observed.errors().isEmpty()) {
            return ofModel;
        }
        double[] ofData = errorsOfData(observed);
        return Vectors.of(ofData.length, i -> Math.hypot(ofData[i], ofModel[i]));
    }

    private double[] errorsOfData(Observations observed) {
        NoiseModel stated = NoiseModel.of(noise);
        if (!stated.isZero()) {
            return stated.deviations(observed.values(), experiment.readings());
        }
        return observed.errors().orElseGet(() -> {
            messages.note(
                    "Assumed errors of 1 % of each reading and 0.1 % of its source's largest; [noise] sets others");
            return NoiseModel.FALLBACK.deviations(observed.values(), experiment.readings());
        });
    }

    static void requireReadings(Measurements data, DataSet set, String problem) {
        if (IntStream.of(data.used()).allMatch(i -> data.values()[i] == 0)) {
            throw new InputException(set.origin(), problem, "Check how the file was recorded and exported");
        }
    }
}
