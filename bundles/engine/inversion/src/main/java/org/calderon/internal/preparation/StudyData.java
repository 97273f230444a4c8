package org.calderon.internal.preparation;

import java.util.Optional;
import org.calderon.api.io.DataSet;
import org.calderon.api.model.Observations;
import org.calderon.api.model.Setup;
import org.calderon.internal.inversion.Measurements;
import org.calderon.internal.truth.Simulation;

/**
 * The readings that a study inverts.
 *
 * @param reference a measured one, which the model does not yet have to explain
 * @param emptyMedium the readings of the empty medium, if they were simulated to serve as the reference
 */
public record StudyData(Measurements measured, Optional<DataSet> reference, Optional<double[]> emptyMedium) {
    /** The measured data or, where the study has none, simulated ones. */
    public static StudyData of(Setup given, SyntheticData synthetic, ErrorModel errors) {
        if (given.data().isPresent()) {
            if (synthetic.table().reference() && given.reference().isEmpty()) {
                errors.messages()
                        .warn(
                                "truth.reference has no effect on data from a file; name their reference in data.reference");
            }
            return new StudyData(errors.measured(given.data().get()), given.reference(), Optional.empty());
        }
        Simulation simulation = synthetic.simulate();
        return new StudyData(
                Measurements.absolute(
                        synthetic.withNoise(simulation), errors.errors(Observations.of(simulation.readings()))),
                Optional.empty(),
                synthetic.emptyMedium(simulation));
    }
}
