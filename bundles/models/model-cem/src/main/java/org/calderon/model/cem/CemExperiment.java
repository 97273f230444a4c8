package org.calderon.model.cem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.calderon.api.InputException;
import org.calderon.api.Messages;
import org.calderon.api.Settings;
import org.calderon.api.io.DataSet;
import org.calderon.api.model.Discretization;
import org.calderon.api.model.Experiment;
import org.calderon.api.model.Field;
import org.calderon.api.model.Observations;
import org.calderon.api.model.Readings;
import org.calderon.api.model.Scalar;
import org.calderon.api.model.Scene;
import org.calderon.api.model.Setup;
import org.calderon.api.model.Simulator;
import org.calderon.api.model.Subregion;
import org.calderon.eit.EitData;
import org.calderon.eit.Protocol;
import org.calderon.fem.SolverMemory;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;

/** A body with electrodes and a protocol. */
final class CemExperiment implements Experiment {
    /** How far the conductivity may lie from the typical one, as a factor. */
    private static final double RANGE = 1e6;

    /** A contact that is not given resists as much as a layer of the body of this share of the electrode's width. */
    private static final double CONTACT_LAYER = 0.02;

    private final Setup setup;
    private final Geometry geometry;
    private final Protocol protocol;
    private final Pairing pairing;
    private final CemSystem firstSystem;
    private final double height;
    private final double depth;
    private final Field field;
    private final Contacts contacts;
    private final Screening screening;

    CemExperiment(Setup setup, Geometry geometry, Protocol protocol) {
        this.setup = setup;
        this.geometry = geometry;
        this.protocol = protocol;
        this.pairing = Pairing.of(protocol);
        Mesh mesh = geometry.meshes().forward();
        this.firstSystem = new CemSystem(mesh, geometry.tags(), protocol.drive());
        this.height = mesh.dimension() == 2
                ? setup.settings("model").as(CemTables.Body.class).height()
                : 1;
        // A sheet conductance in mS acts as that conductivity in S/m would in a layer of one millimetre.
        this.depth = height > 0 ? height : 1e-3;

        double[] layers = Vectors.of(
                geometry.electrodes(),
                l -> CONTACT_LAYER * Math.pow(geometry.electrodeMeasure(l), 1.0 / (mesh.dimension() - 1)));
        double[] homogeneous = setup.data().isPresent() ? homogeneous(layers) : new double[0];
        Screening chosen = Screening.of(setup, protocol);
        this.screening = setup.data()
                .map(data -> chosen.withSigns(eit(data).values(), homogeneous, setup))
                .orElse(chosen);
        setup.data()
                .ifPresent(data -> new Diagnosis(setup, protocol).run(this::values, homogeneous, pairing.readout()));
        double typical = setup.data()
                .map(data -> conductivityOf(setup.reference().orElse(data), homogeneous))
                .orElse(1.0);
        this.field = new Field("conductivity", height > 0 ? "S/m" : "mS", typical, typical / RANGE, typical * RANGE);
        Settings settings = setup.settings("electrodes");
        CemTables.Electrodes table = settings.as(CemTables.Electrodes.class);
        double[] impedances = settings.has("impedance")
                ? Placement.forEach(settings, "impedance", table.impedance(), layers.length)
                : Vectors.scaled(1 / typical, layers);
        this.contacts = new Contacts(impedances, table.fit(), height > 0 ? "Ω·m²" : "kΩ·m");
    }

    static EitData eit(DataSet data) {
        if (data instanceof EitData eit) {
            return eit;
        }
        throw new InputException(
                data.origin(),
                "the model cem cannot explain " + data.format() + " data",
                "Name EIT data, or choose another model.use");
    }

    @Override
    public List<Field> fields() {
        return List.of(field);
    }

    @Override
    public List<Scalar> scalars() {
        return contacts.scalars();
    }

    @Override
    public Discretization discretization() {
        return geometry.meshes();
    }

    /** Lining up multiplies each reading by a factor that depends on the protocol alone. */
    @Override
    public Function<DataSet, double[]> frameObserver(DataSet mean) {
        double[] lined = values(mean);
        double[] factors = Vectors.of(lined.length, i -> lined[i] / eit(mean).values()[i]);
        return frame -> Vectors.product(factors, eit(frame).values());
    }

    @Override
    public Optional<Mesh> simulationMesh() {
        return geometry.simulationMesh().get();
    }

    @Override
    public Simulator on(Mesh mesh) {
        CemSystem system = mesh.equals(geometry.meshes().forward())
                ? firstSystem
                : new CemSystem(mesh, geometry.tags(), protocol.drive());
        return parameters -> new CemSolution(system, pairing, contacts, depth, parameters);
    }

    @Override
    public Simulator on(Mesh mesh, Subregion unknown) {
        CemSystem system = new CemSystem(mesh, geometry.tags(), protocol.drive(), Optional.of(unknown));
        return parameters -> new CemSolution(system, pairing, contacts, depth, parameters);
    }

    @Override
    public double memory(long nodes) {
        int dimension = geometry.meshes().forward().dimension();
        return SolverMemory.ofMesh(dimension, (double) nodes)
                + SolverMemory.ofFactor(dimension, (double) nodes)
                + SolverMemory.ofColumns((double) nodes, 3 * pairing.patterns().rows());
    }

    @Override
    public Readings readings() {
        Map<String, double[]> labels = new LinkedHashMap<>();
        labels.put("pattern", Vectors.of(protocol.readings(), i -> protocol.excitationOf()[i] + 1));
        labels.put("channel", Vectors.of(protocol.readings(), i -> protocol.measurementOf()[i] + 1));
        boolean voltages = protocol.drive() == Protocol.Drive.CURRENT;
        return new Readings(voltages ? "voltage" : "current", voltages ? "V" : "A", protocol.excitationOf(), labels);
    }

    @Override
    public Optional<SparseMatrix> readout() {
        return Optional.of(pairing.readout());
    }

    @Override
    public Observations observe(DataSet data) {
        double[] values = values(data);
        if (setup.reference().filter(data::equals).isPresent()
                && !setup.data().filter(data::equals).isPresent()) {
            return new Observations(
                    values, Optional.of(ErrorModel.deviations(values, values, pairing, modelError(), Messages.NONE)));
        }
        double[] signal = setup.reference()
                .map(reference -> Vectors.minus(values, values(reference)))
                .orElse(values);
        return new Observations(
                values, Optional.of(ErrorModel.deviations(values, signal, pairing, modelError(), setup)));
    }

    @Override
    public Optional<DataSet> asDataSet(double[] readings) {
        return Optional.of(
                new EitData("simulated", "the simulation", protocol, readings, StatedGeometry.of(setup, contacts)));
    }

    @Override
    public Scene scene() {
        Mesh mesh = geometry.meshes().forward();
        return Scene.plain(mesh.dimension())
                .with(IntStream.range(0, geometry.electrodes())
                        .mapToObj(l -> new Scene.Sensor(
                                String.valueOf(l + 1), geometry.electrodeCentre(l), geometry.tags()[l]))
                        .toList());
    }

    @Override
    public Optional<String> describeHomogeneous(double[] values) {
        boolean layer = height > 0 && height != 1;
        return layer
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "conductivity %.4g S/m (%.4g mS over the height)",
                        values[0],
                        1e3 * height * values[0]))
                : Optional.empty();
    }

    private double modelError() {
        return setup.settings("data").as(CemTables.Data.class).modelError();
    }

    /** The values of data that were measured as this experiment's were, scaled where only the amplitudes differ. */
    private double[] values(DataSet data) {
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
        return screening.apply(Vectors.of(values.length, i -> {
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

    /** The readings at unit conductivity. */
    private double[] homogeneous(double[] layers) {
        double[] unit = Vectors.filled(firstSystem.space().size(), 1);
        return pairing.readout()
                .times(new CemSolution(firstSystem, pairing, new Contacts(layers, CemTables.Fit.NONE, ""), depth, unit)
                        .response());
    }

    /** The conductivity that gives readings of the data's size. */
    private double conductivityOf(DataSet data, double[] predicted) {
        double[] values = values(data);
        double[] present = Vectors.of(values.length, i -> Double.isNaN(values[i]) ? 0 : values[i]);
        double[] compared = Vectors.of(values.length, i -> Double.isNaN(values[i]) ? 0 : predicted[i]);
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
        return protocol.drive() == Protocol.Drive.CURRENT ? 1 / gain : gain;
    }
}
