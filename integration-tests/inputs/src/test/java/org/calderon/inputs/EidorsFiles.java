package org.calderon.inputs;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.calderon.eit.Arrangement;
import org.calderon.eit.IdealRing;
import org.calderon.eit.Protocol;
import org.calderon.linalg.Vectors;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

/** A MAT file as EIDORS would save it: a fan of 16 triangles with 8 electrodes, adjacent stimulation at 10 mA, and two frames. */
final class EidorsFiles {
    private static final int RIM = 16;

    private EidorsFiles() {}

    /** Electrode 1 is an edge, and the others are points. */
    static byte[] modelWithData() {
        Protocol protocol = Arrangement.adjacent(8, Arrangement.Order.FIXED, 0.01);
        Struct electrodes = Mat5.newStruct(1, 8);
        Struct stimulation = Mat5.newStruct(1, 8);
        for (int k = 0; k < 8; k++) {
            int drive = k;
            electrodes.set("nodes", k, k == 0 ? matrix(1, 2, new double[] {2, 3}) : Mat5.newScalar(2 + 2 * k));
            stimulation.set(
                    "stim_pattern", k, matrix(8, 1, protocol.excitations().row(k)));
            stimulation.set(
                    "meas_pattern",
                    k,
                    matrix(
                            5,
                            8,
                            IntStream.range(0, protocol.readings())
                                    .filter(i -> protocol.excitationOf()[i] == drive)
                                    .mapToObj(i -> protocol.measurements().row(protocol.measurementOf()[i]))
                                    .flatMapToDouble(Arrays::stream)
                                    .toArray()));
        }
        Struct model = Mat5.newStruct()
                .set(
                        "nodes",
                        matrix(
                                1 + RIM,
                                2,
                                Vectors.of(
                                        2 + 2 * RIM,
                                        k -> k < 2
                                                ? 0
                                                : Math.cos(2 * Math.PI * (Math.floorDiv(k, 2) - 1) / RIM
                                                        - k % 2 * Math.PI / 2))))
                .set("elems", matrix(RIM, 3, Vectors.of(3 * RIM, k -> k % 3 == 0 ? 1 : 2 + (k / 3 + k % 3 - 1) % RIM)))
                .set("electrode", electrodes)
                .set("stimulation", stimulation);
        double[] plain = IdealRing.readings(protocol);
        return Samples.mat(
                Mat5.newMatFile()
                        .addArray("img", Mat5.newStruct().set("fwd_model", model))
                        .addArray("vh", Mat5.newStruct().set("meas", matrix(plain.length, 1, plain)))
                        .addArray(
                                "vi",
                                Mat5.newStruct().set("meas", matrix(plain.length, 1, Vectors.scaled(1.1, plain)))),
                0);
    }

    private static Matrix matrix(int rows, int columns, double[] byRows) {
        return Containers.matrix(new Containers.Values(new int[] {rows, columns}, byRows));
    }
}
