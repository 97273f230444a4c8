package org.calderon.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.calderon.mesh.Box;
import org.calderon.mesh.Mesh;
import org.junit.jupiter.api.Test;

class MeshSketchTest {
    @Test
    void edgesAreDarkAndCellsWhiteWithTheSecondAxisUpwards() throws IOException {
        Mesh triangle = new Mesh(2, new double[] {0, 0, 2, 0, 0, 1}, new int[] {0, 1, 2}, new int[0], new int[0]);
        Raster image = ImageIO.read(new ByteArrayInputStream(MeshSketch.png(triangle, Box.of(triangle), 103)))
                .getRaster();
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(103, 53);
        assertThat(image.getSample(21, 11, 0)).isLessThan(150);
        assertThat(image.getSample(50, 51, 0)).isLessThan(150);
        assertThat(image.getSample(21, 41, 0)).isEqualTo(255);
        assertThat(image.getSample(50, 1, 0)).isEqualTo(255);
    }
}
