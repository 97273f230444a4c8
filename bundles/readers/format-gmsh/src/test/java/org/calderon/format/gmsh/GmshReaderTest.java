package org.calderon.format.gmsh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.calderon.api.InputException;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.MeshFile;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.CellGeometry;
import org.calderon.mesh.Mesh;
import org.calderon.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GmshReaderTest {
    private static final String SQUARE = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $PhysicalNames
            3
            1 5 "Electrode 10"
            1 6 "e_9"
            1 7 "rim"
            $EndPhysicalNames
            $Nodes
            5
            10 0 0 0
            15 7 7 0
            20 2 0 0
            30 2 1 0
            40 0 1 0
            $EndNodes
            $Elements
            7
            1 1 2 7 1 10 20
            2 1 2 5 1 10 20
            3 1 2 6 2 20 30
            4 1 2 7 3 30 40
            5 2 2 1 1 10 20 30
            6 2 2 1 1 10 30 40
            7 2 2 2 1 10 30 40
            $EndElements
            """;

    @Test
    void dropsUnusedNodesAndRepeatedCellsAndOrdersElectrodesByNumber() {
        MeshFile file = read(SQUARE.getBytes(StandardCharsets.UTF_8));
        assertThat(file.format()).isEqualTo("gmsh 2.2 ASCII");
        assertThat(file.fileNodes()).isEqualTo(5);
        assertThat(file.mesh().coordinates()).containsExactly(0, 0, 2, 0, 2, 1, 0, 1);
        assertThat(file.mesh().cells()).containsExactly(0, 1, 2, 0, 2, 3);
        assertThat(file.mesh().facetTags()).containsExactly(5, 6, 7);
        assertThat(file.electrodeTags()).containsExactly(6, 5);
        assertThat(file.groups()).containsEntry("rim", 7);
    }

    @Test
    void readsWindowsTextAndUprightSections() {
        String upright = SQUARE.replace("30 2 1 0", "30 2 0 -1").replace("40 0 1 0", "40 0 0 -1");
        MeshFile file = read(upright.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
        assertThat(file.mesh().coordinates()).containsExactly(0, 0, 2, 0, 2, -1, 0, -1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.2 0 8 | 4 0 8 | line 2: version 4 of
            20 2 0 0 | 20 2 zero 0 | line 14: "zero" is not a number
            20 2 0 0 | 20 2 NaN 0 | line 14
            15 7 7 0 | 10 7 7 0 | line 13: node 10 is listed twice
            1 1 10 20 30 | 1 1 10 20 31 | line 24: an element uses node 31
            1 1 10 20 30 | 1 1 10 20 20 | line 24: this cell has no area
            5 2 2 1 1 10 20 30 | 5 3 2 1 1 10 20 30 40 | 4-node quadrangles (1 of 2 cells)
            5 2 2 1 1 | 5 99 2 1 1 | line 24: element type 99
            5 2 2 1 1 | 5 2 2000000000 1 1 | line 24: $Elements announces 2000000000
            3 1 2 6 2 20 30 | 3 1 2 6 2 20 40 | line 22: this element of e_9 is not a face
            3 1 2 6 2 20 30 | 3 1 2 6 2 20 10 | line 22: Electrode 10 and e_9 overlap
            3 1 2 6 2 | 3 1 2 0 2 | group e_9: this electrode has no elements
            e_9 | e10 | has the same number
            30 2 1 0 | 30 2 1 1 | a surface in space
            2 1 10 30 40 | 2 1 10 30 15 | more than two cells share
            """)
    void namesThePlaceOfAFault(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(SQUARE.replace(right, wrong).getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void readsBigEndianFiles() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeBytes("$MeshFormat\n2.2 1 8\n");
        out.writeInt(1);
        out.writeBytes("\n$EndMeshFormat\n$Nodes\n3\n");
        for (int node = 1; node <= 3; node++) {
            out.writeInt(node);
            out.writeDouble(node);
            out.writeDouble(node * node);
            out.writeDouble(0);
        }
        out.writeBytes("\n$EndNodes\n$Elements\n1\n");
        for (int value : new int[] {2, 1, 0, 1, 1, 2, 3}) {
            out.writeInt(value);
        }
        out.writeBytes("\n$EndElements\n");
        assertThat(read(bytes.toByteArray()).mesh().coordinates()).containsExactly(1, 1, 2, 4, 3, 9);
    }

    /** Gmsh wrote these from brick.geo, which gives the commands. */
    @ParameterizedTest
    @ValueSource(strings = {"22", "22-binary", "41", "41-binary", "41-partitioned"})
    void readsABrickInEveryEncoding(String encoding) throws IOException {
        MeshFile file = read(brick(encoding));
        assertThat(CellGeometry.of(file.mesh()).totalVolume()).isCloseTo(6, within(1e-12));
        assertThat(file.groups()).containsOnlyKeys("electrode-1", "electrode-2", "skin");
        assertThat(file.electrodeTags()).containsExactly(12, 11);
        assertThat(measure(file.mesh(), 12)).isCloseTo(6, within(1e-12));
        assertThat(measure(file.mesh(), 11)).isCloseTo(2, within(1e-12));
        assertThat(measure(file.mesh(), 1)).isCloseTo(14, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"22", "22-binary", "41", "41-binary", "41-partitioned"})
    void damageGivesAMeshOrAMessageAndTruncationAMessage(String encoding) throws IOException {
        byte[] whole = brick(encoding);
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            byte[] cut = Arrays.copyOf(whole, random.nextInt(11, whole.length - 1));
            assertThatThrownBy(() -> read(cut))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("test.msh");
            byte[] damaged = whole.clone();
            damaged[random.nextInt(12, whole.length)] = (byte) (trial % 2 == 0 ? random.nextInt() : '0' + trial % 10);
            try {
                assertThat(CellGeometry.of(read(damaged).mesh()).totalVolume()).isPositive();
            } catch (InputException e) {
                assertThat(e.place()).startsWith("test.msh");
            }
        }
    }

    @Test
    void leavesOtherFilesAlone() {
        for (String text : List.of("", "x,y\n1,2\n", "# $MeshFormat\n")) {
            assertThat(new GmshReader()
                            .recognizes(new InputFile(Path.of("a.msh"), text.getBytes(StandardCharsets.UTF_8))))
                    .isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "KIT4_mesh_coarse, 2493, 4728, 16",
        "KIT4_mesh_coarse_41_binary, 2493, 4728, 16",
        "KIT4_mesh_coarse_22_ascii, 2493, 4728, 16",
        "KIT4_mesh_coarse_22_binary, 2493, 4728, 16",
        "KTC2023_mesh, 1594, 3058, 32",
        "mesh_16e_r0p025_ref10_cov0p5, 1976, 3806, 16",
        "square, 109, 184, 0",
        "annulus, 60, 98, 0",
        "cylinder_stokes, 171, 293, 0",
        "box, 358, 1105, 0"
    })
    void publicMeshesGiveTheirCounts(String name, int nodes, int cells, int electrodes) {
        assertThat(shared(name).facts())
                .containsEntry("nodes", nodes)
                .containsEntry("cells", cells)
                .containsEntry("electrodes", electrodes);
    }

    @Test
    void kit4ElectrodesRunClockwiseFromTheTop() {
        MeshFile file = shared("KIT4_mesh_coarse_41_binary");
        Mesh mesh = file.mesh();
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            double[] point = mesh.point(mesh.facetNode(facet, 0));
            double centre = 90 - 22.5 * Arrays.binarySearch(file.electrodeTags(), mesh.facetTags()[facet]);
            assertThat(Math.IEEEremainder(Math.toDegrees(Math.atan2(point[1], point[0])) - centre, 360))
                    .isBetween(-5.1, 5.1);
        }
        assertThat(mesh.facetCount()).isEqualTo(16 * 11);
    }

    @ParameterizedTest
    @CsvSource({
        "mixedtriquad, 56 nodes has 4-node quadrangles (36 of 52",
        "quadratic_tri, 262 nodes has 6-node triangles (119 of 119"
    })
    void otherCellTypesAreNamed(String name, String message) {
        Path path = SharedData.path("mesh").resolve(name + ".msh");
        assertThatThrownBy(() -> read(Files.readAllBytes(path)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static double measure(Mesh mesh, int tag) {
        return Vectors.sum(Vectors.of(mesh.facetCount(), k -> mesh.facetTags()[k] == tag ? mesh.facetMeasure(k) : 0));
    }

    private static byte[] brick(String encoding) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/brick-" + encoding + ".msh"));
    }

    private static MeshFile shared(String name) {
        return read(
                InputFile.read(SharedData.path("mesh").resolve(name + ".msh")).bytes());
    }

    private static MeshFile read(byte[] bytes) {
        InputFile file = new InputFile(Path.of("test.msh"), bytes);
        assertThat(new GmshReader().recognizes(file)).isTrue();
        return new GmshReader().read(file, Settings.of(Map.of()));
    }
}
