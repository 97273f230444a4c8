package org.calderon.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.calderon.linalg.Vectors;
import org.calderon.mesh.CellGeometry;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.StructuredMesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlotTest {
    @Test
    void ticksAreRoundNumbers() {
        assertThat(new Scale(-0.14, 0.14, false).ticks(5))
                .extracting(Scale.Tick::label)
                .containsExactly("−0.10", "−0.05", "0.00", "0.05", "0.10");
        assertThat(new Scale(0.8, 30, true).ticks(6))
                .extracting(Scale.Tick::label)
                .containsExactly("1", "2", "5", "10", "20");
        assertThat(new Scale(1e-7, 1e-5, true).ticks(3))
                .extracting(Scale.Tick::label)
                .containsExactly("10⁻⁷", "10⁻⁶", "10⁻⁵");
    }

    @Test
    void equalFactorsUpAndDownAreEquallyFarFromTheMiddleColour() {
        ColourScale colours = ColourScale.centred(ColourMap.BLUE_RED, new Scale(0.5, 4, true), 1);
        assertThat(colours.rgb(1)).isEqualTo(ColourMap.BLUE_RED.rgb(0.5));
        assertThat(colours.rgb(0.5)).isEqualTo(ColourMap.BLUE_RED.rgb(0.25));
        assertThat(colours.rgb(2)).isEqualTo(ColourMap.BLUE_RED.rgb(0.75));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 1, 2})
    void aSliceOfABoxHasItsAreaAndItsLinearField(double level) {
        Mesh box = StructuredMesh.box(new double[3], new double[] {1, 2, 3}, new int[] {2, 2, 3});
        Slice slice = new Slice(box, 1, level);
        Mesh cut = slice.mesh();
        assertThat(CellGeometry.of(cut).totalVolume()).isCloseTo(3, within(1e-9));
        double[] field = Vectors.of(box.nodeCount(), node -> Vectors.dot(box.point(node), new double[] {1, 2, 5}));
        double[] expected =
                Vectors.of(cut.nodeCount(), node -> cut.coordinate(node, 0) + 2 * level + 5 * cut.coordinate(node, 1));
        assertThat(slice.values(field)).containsExactly(expected, within(1e-5));
    }

    @Test
    void theFontHasTheSignsOfUnitsAndCaptions() {
        Typeface face = new Typeface("Roboto-Regular");
        assertThat(face.set("H", 1).outline().getBounds2D().getHeight()).isCloseTo(Typeface.CAP_HEIGHT, within(1e-3));
        var unknown = face.set("水", 1).outline().getBounds2D();
        for (String sign : "Ω µ χ ² ⁻ − × · … é".split(" ", -1)) {
            var bounds = face.set(sign, 1).outline().getBounds2D();
            assertThat(bounds).as(sign).isNotEqualTo(unknown);
            assertThat(bounds.getWidth()).as(sign).isPositive();
        }
    }
}
