package org.calderon.pipeline.inversion;

import java.util.List;
import java.util.Map;
import org.calderon.api.inverse.Estimate;
import org.calderon.api.result.Fit;
import org.calderon.api.result.Iteration;
import org.calderon.api.result.Level;
import org.calderon.api.result.Status;
import org.calderon.mesh.Mesh;

/**
 * What an inversion found.
 *
 * @param mesh that of the estimate, the prior and the auxiliary fields
 * @param predicted the corrected readings of the estimate
 */
public record Reconstruction(
        Status status,
        Mesh mesh,
        Estimate estimate,
        Estimate prior,
        Map<String, double[]> auxiliary,
        double[] predicted,
        Fit fit,
        List<Level> levels,
        List<Iteration> history) {}
