package org.calderon.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.StructuredMesh;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LagrangeSpaceTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void quadraticElementsIntegrateAQuadraticExactly(int dimension) {
        Mesh mesh = StructuredMesh.box(
                new double[dimension],
                Vectors.filled(dimension, 1),
                IntStream.generate(() -> 2).limit(dimension).toArray());
        LagrangeSpace space = new LagrangeSpace(P1Space.on(mesh), 2);
        double[] u = Vectors.of(
                space.size(), i -> space.coordinates()[i * dimension] * space.coordinates()[(i + 1) * dimension - 1]);
        int local = space.local();
        double energy = 0;
        double square = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int ij = 0; ij < local * local; ij++) {
                double product = u[space.unknown(cell, ij / local)] * u[space.unknown(cell, ij % local)];
                energy += product * space.elementStiffness()[cell * local * local + ij];
                square += product * space.unitMass()[ij] / mesh.cellCount();
            }
        }
        assertThat(space.size()).isEqualTo((int) Math.pow(5, dimension));
        assertThat(energy).isCloseTo(2.0 / 3, within(1e-12));
        assertThat(square).isCloseTo(1.0 / 9, within(1e-12));
    }
}
