package org.calderon.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.calderon.api.model.Readings;
import org.calderon.api.result.Result;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.CellGeometry;
import org.calderon.mesh.Mesh;
import org.calderon.plot.FieldPanel;
import org.calderon.testing.samples.SampleResult;
import org.junit.jupiter.api.Test;

class GathersTest {
    @Test
    void theStrongerComponentOfTheFirstSourceIsDrawnWithTimeRunningDown() {
        // Two sources, three receivers, two components and two times; the digits of a value are its labels.
        Map<String, double[]> labels = Map.of(
                "receiver", Vectors.of(24, i -> Math.floorDiv(i, 4) % 3 + 1),
                "component", Vectors.of(24, i -> Math.floorDiv(i, 2) % 2 + 1),
                "time", Vectors.of(24, i -> i % 2 + 1));
        int[] sources = IntStream.range(0, 24).map(i -> i / 12).toArray();
        double[] values = Vectors.of(
                24,
                i -> 1000 * sources[i]
                        + 100 * (Math.floorDiv(i, 2) % 2 + 1)
                        + 10 * (Math.floorDiv(i, 4) % 3 + 1)
                        + i % 2
                        + 1);
        Result sample = SampleResult.ramp(2, 1).simulation(Optional.empty());
        Result result = (Result) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Result.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "readings" -> new Readings("amplitude", "", sources, labels);
                    case "predicted" -> values;
                    default -> method.invoke(sample);
                });
        FieldPanel panel = Gathers.of(result).get(0).panels().get(0);

        assertThat(panel.heading()).isEqualTo("Simulated, source 1, component 2");
        Mesh mesh = panel.mesh();
        double[] centroids = CellGeometry.of(mesh).centroids();
        assertThat(mesh.cellCount()).isEqualTo(6);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int node = mesh.cellNode(cell, 0);
            assertThat(panel.values()[node])
                    .isEqualTo(200 + 10 * Math.rint(centroids[2 * cell]) - mesh.coordinate(node, 1));
        }
        assertThat(Gathers.of(sample)).isEmpty();
    }
}
