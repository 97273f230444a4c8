package org.calderon.format.vtk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.calderon.api.Settings;
import org.calderon.api.model.Scene;
import org.calderon.api.result.FieldResult;
import org.calderon.api.result.Result;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;
import org.calderon.testing.samples.SampleResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class VtuWriterTest {
    @TempDir
    Path folder;

    @Test
    void aClockwiseTriangleIsTurnedAndKeepsItsFieldAndElectrode() throws Exception {
        Mesh mesh = new Mesh(2, new double[] {0, 0, 0, 1, 2, 0}, new int[] {0, 1, 2}, new int[] {1, 2}, new int[] {7});
        Scene scene = Scene.plain(2).with(List.of(new Scene.Sensor("1", new double[] {1, 0.5}, 7)));
        write(SampleResult.inversion(
                scene,
                mesh,
                new FieldResult("a<b", "", false, new double[] {4, 5, 6}, Optional.empty(), Optional.empty())));

        assertThat(doubles("Points/DataArray")).containsExactly(0, 0, 0, 0, 1, 0, 2, 0, 0);
        assertThat(doubles("*[@Name='a<b']")).containsExactly(4, 5, 6);
        assertThat(integers("*[@Name='connectivity']")).containsExactly(1, 0, 2);
        assertThat(integers("*[@Name='electrode']")).containsExactly(0, 1, 1);
        assertThat(block("*[@Name='types']").get()).isEqualTo((byte) 5);
    }

    @Test
    void aNameStaysText() throws Exception {
        Mesh mesh = new Mesh(2, new double[] {0, 0, 0, 1, 2, 0}, new int[] {0, 1, 2}, new int[0], new int[0]);
        write(SampleResult.inversion(
                Scene.plain(2),
                mesh,
                new FieldResult(
                        "\"/><x>&lt;\u0001é", "", false, new double[] {4, 5, 6}, Optional.empty(), Optional.empty())));

        assertThat(doubles("*[@Name='\"/><x>&lt; é']")).containsExactly(4, 5, 6);
    }

    @Test
    void aCubeIsSixTetrahedra() throws Exception {
        write(SampleResult.ramp(3, 1));
        assertThat(integers("*[@Name='offsets']")).containsExactly(4, 8, 12, 16, 20, 24);
        assertThat(block("*[@Name='types']").get()).isEqualTo((byte) 10);
        assertThat(doubles("*[@Name='conductivity_true']")).hasSize(8).containsOnly(2);
    }

    private void write(Result result) throws IOException {
        new VtuWriter().write(result, Settings.of(Map.of()), folder);
    }

    private double[] doubles(String element) throws XPathExpressionException {
        var buffer = block(element).asDoubleBuffer();
        return Vectors.of(buffer.remaining(), buffer::get);
    }

    private int[] integers(String element) throws XPathExpressionException {
        var buffer = block(element).asIntBuffer();
        return IntStream.range(0, buffer.remaining()).map(buffer::get).toArray();
    }

    private ByteBuffer block(String element) throws XPathExpressionException {
        InputSource file = new InputSource(folder.resolve("result.vtu").toUri().toString());
        String text = XPathFactory.newInstance().newXPath().evaluate("//" + element, file);
        ByteBuffer block = ByteBuffer.wrap(Base64.getDecoder().decode(text)).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(block.getInt()).isEqualTo(block.remaining());
        return block;
    }
}
