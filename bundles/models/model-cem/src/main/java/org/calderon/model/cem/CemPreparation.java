package org.calderon.model.cem;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.calderon.api.InputException;
import org.calderon.api.Settings;
import org.calderon.api.io.DataSet;
import org.calderon.api.model.Field;
import org.calderon.api.model.Setup;
import org.calderon.eit.Protocol;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;

/**
 * Makes an experiment. Measured data are first compared with a homogeneous body, which shows their wrong signs, their
 * bad electrodes and the size of the conductivity.
 */
final class CemPreparation {
    /** How far the conductivity may lie from the typical one, as a factor. */
    private static final double RANGE = 1e6;

    /** A contact that is not given resists as much as a layer of the body of this share of the electrode's width. */
    private static final double CONTACT_LAYER = 0.02;

    private CemPreparation() {}

    static CemExperiment prepare(Setup setup, MeshedBody body, Protocol protocol) {
        Mesh mesh = body.meshes().forward();
        PatternPairs patternPairs = PatternPairs.of(protocol);
        CemSolver solver = new CemSolver(
                new CemSystem(mesh, body.tags(), protocol.drive()), patternPairs, BodyHeight.of(setup, mesh));
        ReadingCorrections exclusions = ReadingCorrections.of(setup, protocol);
        if (setup.data().isEmpty()) {
            return experiment(setup, body, solver, new MeasuredValues(protocol, exclusions), 1);
        }
        DataSet data = setup.data().get();
        double[] homogeneous = solver.homogeneousReadings(contactLayers(body));
        MeasuredValues measured = new MeasuredValues(
                protocol, exclusions.withSigns(MeasuredValues.eit(data).values(), homogeneous, setup));
        new FaultDiagnosis(setup, protocol).run(measured::of, homogeneous, patternPairs.readout());
        double typical = typicalConductivity(setup.reference().orElse(data), measured, homogeneous);
        if (setup.settings("model").as(CemTables.Body.class).relative()) {
            double background = background(measured.of(setup.reference().orElse(data)), homogeneous, protocol)
                    .orElse(typical);
            return experiment(
                    setup,
                    body,
                    new CemSolver(solver.system(), patternPairs, solver.height().relativeTo(background)),
                    measured,
                    1);
        }
        return experiment(setup, body, solver, measured, typical);
    }

    /** The unknowns take their sizes from the typical conductivity. */
    private static CemExperiment experiment(
            Setup setup, MeshedBody body, CemSolver solver, MeasuredValues measured, double typical) {
        BodyHeight height = solver.height();
        Field field = new Field("conductivity", height.conductivityUnit(), typical, typical / RANGE, typical * RANGE);
        Settings settings = setup.settings("electrodes");
        CemTables.Electrodes table = settings.as(CemTables.Electrodes.class);
        double[] impedances = settings.has("impedance")
                ? ElectrodePositions.forEach(settings, "impedance", table.impedance(), body.electrodes())
                : Vectors.scaled(1 / typical, contactLayers(body));
        ContactImpedances contacts = new ContactImpedances(impedances, table.fit(), height.impedanceUnit());
        return new CemExperiment(setup, body, solver, measured, field, contacts);
    }

    /** The thickness of each electrode's layer, which is its contact impedance at unit conductivity. */
    private static double[] contactLayers(MeshedBody body) {
        int facetDimension = body.meshes().forward().dimension() - 1;
        return Vectors.of(
                body.electrodes(), l -> CONTACT_LAYER * Math.pow(body.electrodeMeasure(l), 1.0 / facetDimension));
    }

    /** The conductivity of the homogeneous body whose readings fit the data best, by least squares. */
    private static double typicalConductivity(DataSet data, MeasuredValues measured, double[] homogeneous) {
        double[] values = measured.of(data);
        double[] present = Vectors.of(values.length, i -> Double.isNaN(values[i]) ? 0 : values[i]);
        double[] compared = Vectors.of(values.length, i -> Double.isNaN(values[i]) ? 0 : homogeneous[i]);
        if (Vectors.maxAbs(present) == 0) {
            return 1;
        }
        double gain = Vectors.dot(present, compared) / Vectors.dot(compared, compared);
        if (!(gain > 0)) {
            throw new InputException(
                    data.origin(),
                    "the readings do not match their patterns: on the whole they have the opposite sign to those of any conductor",
                    "Check the patterns, the order of the channels, and that data and reference have the same polarity");
        }
        return measured.protocol().drive() == Protocol.Drive.CURRENT ? 1 / gain : gain;
    }

    /** The same for driven currents, with a second term for the drop across contacts of any size. Empty if there is no such drop. */
    private static OptionalDouble background(double[] values, double[] homogeneous, Protocol protocol) {
        int[] present = IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .toArray();
        double[] body = Vectors.of(present.length, k -> homogeneous[present[k]]);
        double[] contacts = Vectors.of(
                present.length,
                k -> Vectors.dot(
                        protocol.excitations().row(protocol.excitationOf()[present[k]]),
                        protocol.measurements().row(protocol.measurementOf()[present[k]])));
        double share = Vectors.dot(body, contacts) / Vectors.dot(contacts, contacts);
        double[] apart = Vectors.minus(body, Vectors.scaled(share, contacts));
        double gain =
                Vectors.dot(Vectors.of(present.length, k -> values[present[k]]), apart) / Vectors.dot(apart, apart);
        return protocol.drive() == Protocol.Drive.CURRENT && gain > 0
                ? OptionalDouble.of(1 / gain)
                : OptionalDouble.empty();
    }
}
