package org.calderon.regularizer.ambrosiotortorelli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.calderon.api.Settings;
import org.calderon.api.inverse.FieldSpace;
import org.calderon.api.inverse.Penalty;
import org.calderon.api.inverse.Split;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.StructuredMesh;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeSplitTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void agreesWithThePenaltyFromWhichTheEdgesAreEliminated(int dimension) {
        Mesh mesh = StructuredMesh.box(
                new double[dimension],
                Vectors.filled(dimension, 2),
                IntStream.generate(() -> 3).limit(dimension).toArray());
        int nodes = mesh.nodeCount();
        double[] u = new Random(1).doubles(nodes).toArray();
        Penalty penalty = new AmbrosioTortorelli()
                .on(new FieldSpace(mesh, new double[nodes], 1), Settings.of(Map.of("lambda", 0.1, "alpha", 0.5)));
        Split split = penalty.split(u).orElseThrow();

        assertThat(split.value()).isCloseTo(penalty.value(u), within(1e-10));
        // The gradient by z vanishes, because z is the best one.
        assertThat(split.derivative(split.start()).transposeTimes(split.dual()))
                .containsExactly(Arrays.copyOf(penalty.gradient(u), 2 * nodes), within(1e-10));
        assertThat(split.conjugateProx(
                        Vectors.plus(split.dual(), Vectors.product(split.steps(), split.inner(split.start())))))
                .containsExactly(split.dual(), within(1e-12));
    }
}
