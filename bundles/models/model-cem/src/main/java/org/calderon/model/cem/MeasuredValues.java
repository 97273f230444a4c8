package org.calderon.model.cem;

import org.calderon.api.InputException;
import org.calderon.api.io.DataSet;
import org.calderon.eit.EitData;
import org.calderon.eit.Protocol;
import org.calderon.linalg.Vectors;

/** Takes from a data set the values that are fitted: brought to the amplitudes of one protocol, and corrected. */
record MeasuredValues(Protocol protocol, ReadingCorrections corrections) {

    static EitData eit(DataSet data) {
        if (data instanceof EitData eit) {
            return eit;
        }
        throw new InputException(
                data.origin(),
                "the model cem cannot explain " + data.format() + " data",
                "Name EIT data, or choose another model.use");
    }

    /** The data must have the protocol's patterns in its order, but for their amplitudes. */
    double[] of(DataSet data) {
        Protocol other = eit(data).protocol();
        if (other.drive() != protocol.drive()
                || other.electrodes() != protocol.electrodes()
                || other.readings() != protocol.readings()) {
            throw new InputException(
                    data.origin(),
                    "this has " + other.readings() + " readings on " + other.electrodes()
                            + " electrodes, but the data have " + protocol.readings() + " on " + protocol.electrodes(),
                    "Use a reference that was measured in the same way");
        }

        double[] values = eit(data).values();
        return corrections.apply(Vectors.of(values.length, i -> {
            double ratio = ratio(
                            protocol.excitations().row(protocol.excitationOf()[i]),
                            other.excitations().row(other.excitationOf()[i]))
                    * ratio(
                            protocol.measurements().row(protocol.measurementOf()[i]),
                            other.measurements().row(other.measurementOf()[i]));
            if (Double.isNaN(ratio) && !Double.isNaN(values[i])) {
                throw new InputException(
                        data.origin() + ", reading " + (i + 1),
                        "this reading uses other electrodes than that of the data",
                        "Use a reference with the same readings in the same order");
            }
            return ratio * values[i];
        }));
    }

    /** The number that turns b into a, or NaN if there is none. */
    private static double ratio(double[] a, double[] b) {
        double ratio = Vectors.dot(a, b) / Vectors.dot(b, b);
        return Vectors.norm(Vectors.plusScaled(a, -ratio, b)) <= 1e-2 * Vectors.norm(a) ? ratio : Double.NaN;
    }
}
