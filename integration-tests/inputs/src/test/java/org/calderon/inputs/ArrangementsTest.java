package org.calderon.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.calderon.api.InputException;
import org.calderon.api.io.Content;
import org.calderon.api.io.InputFile;
import org.calderon.eit.EitData;
import org.calderon.eit.EitRecording;
import org.calderon.inputs.Containers.Values;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.StructuredMesh;
import org.calderon.testing.LongTests;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Bare readings are read right or refused as ambiguous, whatever holds them. The limits of the search were chosen on the seeds
 * 1 and 2; {@code -Dseed=N} tries another.
 */
@Tag("large")
class ArrangementsTest {
    private static final long SEED = Long.getLong("seed", 2027);
    private static final int BODIES = Integer.getInteger("bodies", LongTests.enabled() ? 10 : 4);
    private static final int RECORDINGS = LongTests.enabled() ? 25 : 11;

    @TempDir
    Path folder;

    private record Written(String container, byte[] bytes) {}

    @Test
    void simulatedRecordingsAreReadRight() throws IOException {
        Random random = new Random(SEED);
        List<String> ambiguous = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        Set<String> containers = new HashSet<>();
        for (int b = 0; b < BODIES; b++) {
            SimulatedBody body = SimulatedBody.of(
                    b % 2 == 0 ? List.of(16, 8, 32, 16).get(b / 2 % 4) : 8 + random.nextInt(25), random);
            for (int r = 0; r < RECORDINGS; r++) {
                SimulatedRecording recording = SimulatedRecording.of(body, random);
                Values values = laidOut(recording.values(), random);
                Written written = write(values, recording.values(), (b * RECORDINGS + r) % 11, random);
                containers.add(written.container());
                String name =
                        recording.description() + ", " + written.container() + " " + Arrays.toString(values.shape());
                try {
                    Content content = read(written.bytes());
                    EitRecording frames =
                            content instanceof EitData frame ? frame.asRecording() : (EitRecording) content;
                    if (!recording.isReadAs(frames)) {
                        faults.add(name + " was read as " + frames.facts());
                    }
                } catch (InputException e) {
                    // Text and floats have no signature, so readings that prove no arrangement are not claimed either.
                    (e.problem().matches(".*(ambiguous|claim it are \\[\\]).*") ? ambiguous : faults)
                            .add(name + ": " + e.getMessage());
                }
            }
        }
        System.out.printf(
                Locale.ROOT,
                "Of %d recordings, %d are refused (%d unclaimed) and %d at fault%n",
                BODIES * RECORDINGS,
                ambiguous.size(),
                ambiguous.stream().filter(line -> line.contains("claim it")).count(),
                faults.size());
        assertThat(containers).hasSize(11);
        assertThat(faults).isEmpty();
        assertThat(ambiguous).hasSizeLessThanOrEqualTo(BODIES * RECORDINGS / 20);
    }

    @Test
    void randomArraysAndMeshesAreRefused() throws IOException {
        Random random = new Random(SEED);
        List<Values> arrays = new ArrayList<>();
        for (int k = 0; k < 3 * BODIES; k++) {
            int length = List.of(32, 40, 104, 192, 208, 256, 928).get(random.nextInt(7));
            int rows = List.of(1, 1, 3, 16, 40).get(random.nextInt(5));
            List<DoubleSupplier> kinds = List.of(
                    random::nextGaussian,
                    random::nextDouble,
                    () -> 100 + random.nextInt(100),
                    () -> Math.exp(random.nextGaussian()));
            DoubleSupplier kind = kinds.get(random.nextInt(kinds.size()));
            arrays.add(new Values(
                    new int[] {rows, length},
                    DoubleStream.generate(kind).limit((long) rows * length).toArray()));
        }
        for (int[] divisions :
                List.of(new int[] {15, 12}, new int[] {8, 13}, new int[] {15, 15}, new int[] {4, 4, 2})) {
            Mesh mesh = StructuredMesh.box(
                    Vectors.filled(divisions.length, -1), Vectors.filled(divisions.length, 1), divisions);
            arrays.add(new Values(new int[] {mesh.nodeCount(), mesh.dimension()}, mesh.coordinates()));
            arrays.add(new Values(
                    new int[] {mesh.cellCount(), mesh.dimension() + 1},
                    IntStream.of(mesh.cells()).mapToDouble(node -> node + 1).toArray()));
        }
        List<String> accepted = new ArrayList<>();
        for (int k = 0; k < arrays.size(); k++) {
            Written written = write(arrays.get(k), arrays.get(k), k % 11, random);
            try {
                accepted.add(written.container() + " " + read(written.bytes()).facts());
            } catch (InputException e) {
                assertThat(e.place()).startsWith(folder.toString());
            }
        }
        assertThat(accepted).isEmpty();
    }

    private Content read(byte[] bytes) throws IOException {
        return (Content) ((List<?>) Parsers.data(InputFile.read(Files.write(folder.resolve("frames"), bytes)))).get(0);
    }

    /** A row for each frame, a table for each, those tables stacked, or one vector; and either way round. */
    private static Values laidOut(Values frames, Random random) {
        int[] shape = frames.shape();
        int length = frames.entries().length;
        int last = shape[shape.length - 1];
        int[] chosen = List.of(
                        new int[] {shape[0], length / shape[0]},
                        new int[] {shape[0], length / shape[0]},
                        shape,
                        new int[] {length / last, last},
                        new int[] {length})
                .get(random.nextInt(5));
        Values values = new Values(chosen, frames.entries());
        return random.nextBoolean() ? values : values.reversed();
    }

    /** The containers that have no shape, or a part for each frame, take the frames as they come. */
    private static Written write(Values values, Values frames, int container, Random random) {
        ByteOrder order = random.nextInt(4) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        Values flat = values.shape().length == 3 ? frames : values;
        Values matrix = flat.shape().length == 3
                ? new Values(new int[] {flat.shape()[0] * flat.shape()[1], flat.shape()[2]}, flat.entries())
                : flat;
        return switch (container) {
            case 0 -> new Written("MAT", Containers.mat(values));
            case 1 -> new Written("nested", Containers.nested(values));
            case 2 -> new Written("struct array", Containers.structArray(frames.layers()));
            case 3 -> new Written("cell", Containers.cell(frames.layers()));
            case 4 -> new Written("level 4", Containers.level4(matrix, order));
            case 5 -> new Written("Octave", Containers.octave(values));
            case 6 ->
                new Written(
                        "text",
                        Containers.text(matrix, List.of(" ", ",", "\t", ";").get(random.nextInt(4))));
            case 7 -> new Written("npy", Containers.npy(values, random.nextBoolean()));
            case 8 -> new Written("npz", Containers.npz(Map.of("v", Containers.npy(values, false))));
            case 9 -> new Written("HDF5", Containers.hdf5(values));
            default -> new Written("floats", Containers.floats(frames, random.nextBoolean(), order));
        };
    }
}
