package org.calderon.model.cem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.calderon.api.model.Experiment;
import org.calderon.eit.EitData;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;
import org.calderon.testing.samples.SampleSetup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListedElectrodesTest {
    @Test
    void simulatedDataStateWhereTheListPutTheElectrodes(@TempDir Path folder) throws IOException {
        Path list = Files.writeString(folder.resolve("electrodes.csv"), "x,y,width\n1,0,0.2\n3,0.5,0.3\n0,1.5,0.4\n");
        Experiment experiment = new CemModel()
                .prepare(SampleSetup.of(Map.of(
                        "model.shape",
                        "polygon",
                        "model.vertices",
                        List.of(0, 0, 3, 0, 3, 2, 0, 2),
                        "data.electrodes",
                        list.toString())));
        EitData data = (EitData) experiment.asDataSet(new double[9]).orElseThrow();
        Mesh mesh = new CemModel()
                .prepare(SampleSetup.of(data.settings()).withData(data))
                .discretization()
                .forward();

        double[][] centres = {{1, 0}, {3, 0.5}, {0, 1.5}};
        double[] widths = new double[3];
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            int l = mesh.facetTags()[facet] - 1;
            widths[l] += mesh.facetMeasure(facet);
            assertThat(Vectors.norm(Vectors.minus(mesh.point(mesh.facetNode(facet, 0)), centres[l])))
                    .isLessThan(0.1 + 0.05 * l + 1e-9);
        }
        assertThat(widths).containsExactly(new double[] {0.2, 0.3, 0.4}, within(1e-9));
    }
}
