package org.calderon.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.calderon.api.model.SourceTask;
import org.calderon.api.model.Subregion;
import org.calderon.mesh.Mesh;
import org.junit.jupiter.api.Test;

class WireTest {
    @Test
    void theParametersOfAGroupAreSentOnce() {
        double[] parameters = new double[10_000];
        parameters[9_999] = Math.PI;
        byte[] bytes = Wire.encode(new Wire.Group(
                0,
                IntStream.range(0, 20)
                        .mapToObj(
                                source -> new Wire.Task(SourceTask.Product.RESPONSE, source, parameters, new double[0]))
                        .toList()));

        assertThat(bytes.length).isLessThan(2 * Double.BYTES * parameters.length);
        SourceTask last = ((Wire.Group) Wire.decode(bytes)).tasks().get(19).task();
        assertThat(last.source()).isEqualTo(19);
        assertThat(last.parameters()).isEqualTo(parameters);
    }

    @Test
    void aSubregionArrivesWithItsMesh() {
        Mesh mesh = new Mesh(2, new double[] {0, 0, 1, 0, 0, 1}, new int[] {0, 1, 2}, new int[] {0, 1}, new int[] {4});
        Subregion region = new Subregion(new boolean[] {true}, List.of(new double[] {1, 2, 3}));

        Wire.Domain domain = (Wire.Domain) Wire.decode(Wire.encode(Wire.Domain.of(mesh, Optional.of(region))));

        assertThat(domain.mesh()).usingRecursiveComparison().isEqualTo(mesh);
        assertThat(domain.unknown().orElseThrow().cells()).containsExactly(true);
        assertThat(domain.unknown().orElseThrow().outside().get(0)).containsExactly(1, 2, 3);
    }
}
