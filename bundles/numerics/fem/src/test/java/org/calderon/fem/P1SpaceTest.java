package org.calderon.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.StructuredMesh;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class P1SpaceTest {
    private static Mesh unitBox(int d, int divisions) {
        int[] counts = new int[d];
        Arrays.fill(counts, divisions);
        return StructuredMesh.box(new double[d], Vectors.filled(d, 1), counts);
    }

    /** The unit box with its inner nodes shaken and half its cells turned over. */
    private static P1Space irregular(int d) {
        Mesh box = unitBox(d, 4);
        Random random = new Random(1);
        double[] x = box.coordinates();
        Arrays.setAll(x, k -> x[k] == 0 || x[k] == 1 ? x[k] : x[k] + 0.05 * random.nextDouble());
        int[] cells = box.cells();
        for (int k = 0; k < cells.length; k += 2 * (d + 1)) {
            int first = cells[k];
            cells[k] = cells[k + 1];
            cells[k + 1] = first;
        }
        return P1Space.on(box);
    }

    private static double energy(SparseMatrix matrix, double[] u) {
        return Vectors.dot(u, matrix.times(u));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void integratesAnAffineFunctionExactly(int d) {
        P1Space space = irregular(d);
        Mesh mesh = space.mesh();
        double[] u = Vectors.of(space.size(), i -> 2 * mesh.coordinate(i, 0) + 3 * mesh.coordinate(i, d - 1));
        double square = 4.0 / 3 + 3 + 3;
        assertThat(energy(space.stiffness(), u)).isCloseTo(13, within(1e-12));
        assertThat(energy(space.mass(), u)).isCloseTo(square, within(1e-12));
        assertThat(Vectors.dot(space.lumpedMass(), u)).isCloseTo(2.5, within(1e-12));
        assertThat(Vectors.dot(space.geometry().volumes(), space.cellMean().times(u)))
                .isCloseTo(2.5, within(1e-12));
        assertThat(space.l2Norm(u)).isCloseTo(Math.sqrt(square), within(1e-12));
        assertThat(space.h1Norm(u)).isCloseTo(Math.sqrt(square + 13), within(1e-12));
        double[] slope = d == 2 ? new double[] {2, 3} : new double[] {2, 0, 3};
        assertThat(space.gradient().times(u))
                .containsExactly(Vectors.of(mesh.cellCount() * d, row -> slope[row % d]), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void weighsEachCellOnOnePattern(int d) {
        P1Space space = P1Space.on(unitBox(d, 4));
        double[] centroids = space.geometry().centroids();
        double[] c = Vectors.of(space.mesh().cellCount(), cell -> centroids[cell * d] < 0.5 ? 1 : 5);
        double[] x = Vectors.of(space.size(), i -> space.mesh().coordinate(i, 0));
        assertThat(energy(space.stiffness(c), x)).isCloseTo(3, within(1e-12));
        assertThat(energy(space.mass(c), x)).isCloseTo((1 + 5 * 7) / 24.0, within(1e-12));
        assertThat(space.stiffness(c).pattern()).isSameAs(space.mass().pattern());
        assertThat(space.stiffness(c).transpose().values())
                .isEqualTo(space.stiffness(c).values());
        assertThatIllegalArgumentException().isThrownBy(() -> space.mass(x));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void rayleighQuotientConvergesAtSecondOrder(int d) {
        double[] errors = new double[2];
        for (int level = 0; level < 2; level++) {
            P1Space space = P1Space.on(unitBox(d, 8 << level));
            Mesh mesh = space.mesh();
            double[] u = Vectors.of(
                    space.size(),
                    i -> Math.cos(Math.PI * mesh.coordinate(i, 0)) * Math.cos(Math.PI * mesh.coordinate(i, d - 1)));
            errors[level] = energy(space.stiffness(), u) / energy(space.mass(), u) - 2 * Math.PI * Math.PI;
        }
        assertThat(errors[0] / errors[1]).isBetween(3.8, 4.2);
    }
}
