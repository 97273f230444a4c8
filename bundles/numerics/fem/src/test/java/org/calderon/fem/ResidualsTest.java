package org.calderon.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.CellGeometry;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.StructuredMesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResidualsTest {
    private static Mesh box(int dimension, int divisions) {
        return StructuredMesh.box(
                new double[dimension],
                Vectors.filled(dimension, 1),
                IntStream.generate(() -> divisions).limit(dimension).toArray());
    }

    /** u = Π cos(πxᵢ) has no flux through the boundary, so all that is left is the jumps of its interpolant. */
    private static double estimator(Mesh mesh) {
        double[] u = Vectors.of(
                mesh.nodeCount(),
                node -> Arrays.stream(mesh.point(node))
                        .map(x -> Math.cos(Math.PI * x))
                        .reduce(1, (a, b) -> a * b));
        return Math.sqrt(Vectors.sum(new Residuals(P1Space.on(mesh))
                .ofDiffusion(
                        new DenseMatrix(u.length, 1, u), Vectors.filled(mesh.cells().length, 1), (tag, node, k) -> 0)));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void theEstimatorFallsAsTheMeshSize(int dimension) {
        assertThat(estimator(box(dimension, 8)) / estimator(box(dimension, 16))).isCloseTo(2, within(0.1));
    }

    @Test
    void aSolutionAcrossAJumpLeavesOnlyTheBoundarysResidual() {
        Mesh mesh = box(2, 4);
        double[] centroids = CellGeometry.of(mesh).centroids();
        double[] sigma = Vectors.of(mesh.cells().length, corner -> centroids[corner / 3 * 2] < 0.5 ? 1 : 4);
        double[] u = Vectors.of(
                mesh.nodeCount(), node -> Math.min(mesh.coordinate(node, 0), 0.375 + mesh.coordinate(node, 0) / 4));
        double[] squares = new Residuals(P1Space.on(mesh))
                .ofDiffusion(new DenseMatrix(u.length, 1, u), sigma, (tag, node, k) -> 0);
        // A unit flux crosses eight edges of length 1/4.
        assertThat(Vectors.sum(squares)).isCloseTo(8.0 / 16, within(1e-12));
    }
}
