package org.calderon.internal.inversion;

import java.util.Optional;
import java.util.OptionalDouble;
import org.calderon.api.analysis.Minimized;

/**
 * What analyses need beyond the result. Residuals are those of {@link org.calderon.api.analysis.AnalysisTask}.
 *
 * @param noiseFactor the noise over the given errors, if it was found from the data
 */
public record FitDetails(
        double[] residuals, double[] initialResiduals, OptionalDouble noiseFactor, Optional<Minimized> minimized) {}
