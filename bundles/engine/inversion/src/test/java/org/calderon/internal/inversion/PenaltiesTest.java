package org.calderon.internal.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.calderon.api.Settings;
import org.calderon.api.inverse.Estimate;
import org.calderon.api.inverse.QuadraticPenalty;
import org.calderon.api.inverse.Regularizer;
import org.calderon.fem.P1Space;
import org.calderon.internal.study.Chosen;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;
import org.junit.jupiter.api.Test;

class PenaltiesTest {
    @Test
    void theVerticalWeightMultipliesDerivativesAlongTheLastAxisAlone() {
        Blur blur = new Blur(3);
        Mesh mesh = blur.mesh();
        Estimate prior = new Estimate(List.of(new double[mesh.nodeCount()]), new double[0]);
        Regularizer h1 = (space, settings) ->
                new QuadraticPenalty(P1Space.on(space.mesh()).stiffness(), space.prior());
        Penalties penalties = new Penalties(
                new Unknowns(Variables.of(blur, Settings.of(Map.of())), mesh, prior),
                new Chosen<>("h1", h1, Settings.of(Map.of("vertical_weight", 0.2))));
        double[] across = Vectors.of(mesh.nodeCount(), node -> mesh.coordinate(node, 0));
        double[] up = Vectors.of(mesh.nodeCount(), node -> mesh.coordinate(node, 1));

        assertThat(penalties.value(across)).isCloseTo(0.5, within(1e-12));
        assertThat(penalties.value(up)).isCloseTo(0.02, within(1e-12));
        assertThat(Vectors.dot(up, penalties.weighted(3).gradient(up))).isCloseTo(0.12, within(1e-12));
        assertThat(Vectors.dot(up, penalties.weighted(3).curvature(up).times(up)))
                .isCloseTo(0.12, within(1e-12));
    }
}
