package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random body with one to three anomalies, smooth or sharp, measured with noise that its data file does not state.
 * The data are simulated on a finer mesh than the one that inverts them.
 *
 * @param flaw what else is a little wrong with the data, as in any real measurement
 */
record SimulatedProblem(String name, Model model, double noise, Flaw flaw, List<Anomaly> anomalies, long seed) {
    enum Model {
        CEM("conductivity", 0.2),
        NEUMANN("resistivity", 100),
        WAVE("c", 1),
        MAXWELL("permittivity", 1);

        final String field;
        final double background;

        Model(String field, double background) {
            this.field = field;
            this.background = background;
        }

        boolean isWave() {
            return this == WAVE || this == MAXWELL;
        }
    }

    enum Flaw {
        NONE,
        /** Three readings in a hundred are off by 30 to 100 % of their size or, for waves, of the largest. */
        OUTLIERS,
        /** The sensors are not quite where the data say: by 2 % of their spacing or, for waves, 1 % of a wavelength. */
        GEOMETRY
    }

    /** Multiplies the background by exp(contrast) at its centre. */
    record Anomaly(double x, double y, double width, double height, double contrast, boolean sharp) {
        double logarithm(double[] at) {
            double square = Math.pow((at[0] - x) / width, 2) + Math.pow((at[1] - y) / height, 2);
            return contrast * (sharp ? (square < 1 ? 1 : 0) : Math.exp(-square));
        }

        String formula(String up) {
            String square = "(((x - (" + x + ")) / " + width + ")^2 + ((" + up + " - (" + y + ")) / " + height + ")^2)";
            return "(" + contrast + ") * " + (sharp ? "(" + square + " < 1)" : "exp(-" + square + ")");
        }
    }

    private static final double[] NOISES = {0.001, 0.003, 0.01, 0.03, 0.1};
    private static final int TANK_ELECTRODES = 16;
    private static final int LINE_ELECTRODES = 25;

    /** Each model meets each level of noise, and each flaw, equally often. */
    static List<SimulatedProblem> population(int each, long seed) {
        Random random = new Random(seed);
        List<SimulatedProblem> problems = new ArrayList<>();
        for (int k = 0; k < each; k++) {
            for (Model model : Model.values()) {
                Flaw flaw = List.of(Flaw.NONE, Flaw.OUTLIERS, Flaw.NONE, Flaw.GEOMETRY)
                        .get((k + model.name().length()) % 4);
                List<Anomaly> anomalies = Stream.generate(() -> anomaly(model, random))
                        .limit(1 + random.nextInt(3))
                        .toList();
                String name = model.name().toLowerCase(Locale.ROOT) + "-" + k;
                problems.add(new SimulatedProblem(
                        name, model, NOISES[k % NOISES.length], flaw, anomalies, random.nextInt(1 << 30)));
            }
        }
        return problems;
    }

    private static Anomaly anomaly(Model model, Random random) {
        double sign = random.nextBoolean() ? 1 : -1;
        boolean sharp = random.nextBoolean();
        return switch (model) {
            case CEM ->
                new Anomaly(
                        random.nextDouble(-0.07, 0.07),
                        random.nextDouble(-0.07, 0.07),
                        random.nextDouble(0.025, 0.05),
                        random.nextDouble(0.025, 0.05),
                        sign * random.nextDouble(0.8, 1.8),
                        sharp);
            case NEUMANN ->
                new Anomaly(
                        random.nextDouble(-15, 15),
                        random.nextDouble(-4.5, -2),
                        random.nextDouble(3, 7),
                        random.nextDouble(1.2, 2),
                        sign * random.nextDouble(0.8, 1.8),
                        sharp);
            case WAVE, MAXWELL ->
                new Anomaly(
                        random.nextDouble(-0.5, 0.5),
                        random.nextDouble(-0.5, 0.5),
                        random.nextDouble(0.2, 0.4),
                        random.nextDouble(0.2, 0.4),
                        random.nextDouble(0.25, 0.55),
                        sharp);
        };
    }

    /** Writes the data into a folder of this problem's name, and returns their file. */
    Path simulate(Path root) throws IOException {
        Random random = new Random(seed);
        Path folder = Files.createDirectories(root.resolve(name));
        double shift = flaw == Flaw.GEOMETRY ? 1 : 0;
        String truth = anomalies.stream()
                .map(anomaly -> anomaly.formula(model == Model.NEUMANN ? "z" : "y"))
                .collect(Collectors.joining(
                        " + ", "truth." + model.field + " = '" + model.background + " * exp(", ")'\n"));
        String study = "format = 2\noutput.picture_width = 0\nnoise.seed = " + seed + "\nnoise."
                + (model.isWave() ? "peak" : "relative") + " = " + noise + "\n" + truth + setUp(folder, shift, random);
        new WarmTerminal(folder)
                .calderon("simulate", Files.writeString(folder.resolve("truth.toml"), study), "--out", "made")
                .succeeded();
        DataFile data = DataFile.read(folder.resolve(model == Model.NEUMANN ? "made/data.ohm" : "made/data.csv"));
        data.regularise();
        if (flaw == Flaw.OUTLIERS) {
            double peak = Arrays.stream(data.values()).map(Math::abs).max().orElseThrow();
            data.change((i, value) -> random.nextDouble() > 0.03
                    ? value
                    : value
                            + (random.nextBoolean() ? 1 : -0.6)
                                    * random.nextDouble(0.3, 1)
                                    * (model.isWave() ? peak : value));
        }
        return data.write(folder.resolve(model == Model.NEUMANN ? "data.ohm" : "data.csv"));
    }

    private String setUp(Path folder, double shift, Random random) throws IOException {
        return switch (model) {
            case CEM ->
                """
                    model = { use = "cem", radius = 0.15, height = 0.05 }
                    mesh = { size = 0.04, electrode_edges = 10 }
                    protocol.excitation = "%s"
                    electrodes = { width = 0.025, impedance = 0.002, angles = %s }
                    """.formatted(
                                random.nextBoolean() ? "adjacent" : "skip-2",
                                IntStream.range(0, TANK_ELECTRODES)
                                        .mapToObj(l -> 90
                                                + 360.0 / TANK_ELECTRODES * (l + 0.02 * shift * random.nextGaussian()))
                                        .toList());
            case NEUMANN -> {
                Files.writeString(
                        folder.resolve("electrodes.csv"),
                        IntStream.range(0, LINE_ELECTRODES)
                                .mapToObj(e -> (2 * e - 24 + 0.04 * shift * random.nextGaussian()) + ",0,0\n")
                                .collect(Collectors.joining("", "x,y,z\n", "")));
                yield """
                        model.use = "neumann"
                        data.electrodes = "electrodes.csv"
                        survey = { layout = "%s", levels = 8 }
                        """.formatted(random.nextBoolean() ? "wenner" : "dipole-dipole");
            }
            case WAVE, MAXWELL ->
                """
                    model.use = "%s"
                    mesh = { outer = [[-1.25, -1.25], [1.25, 1.25]], inner = [[-1, -1], [1, 1]], spacing = 0.0625 }
                    source = { planes = ["top", "left", "bottom"], frequency = 0.7 }
                    time = { duration = 5, sampling = 0.2 }
                    receivers.positions = %s
                    """.formatted(
                                        model.name().toLowerCase(Locale.ROOT),
                                        IntStream.range(0, 16)
                                                .mapToObj(k -> List.of(
                                                        Math.rint(8 * Math.cos(k * Math.PI / 8)) / 8
                                                                + 0.014 * shift * random.nextGaussian(),
                                                        Math.rint(8 * Math.sin(k * Math.PI / 8)) / 8
                                                                + 0.014 * shift * random.nextGaussian()))
                                                .toList())
                        + (model == Model.MAXWELL ? "model.polarization = 'z'\ntruth.conductivity = 0\n" : "");
        };
    }

    /** Inverts a file with no setting but those given, and a coarser mesh for a tank. */
    ResultFolder invert(Path data, String out, String... settings) {
        List<Object> words = new ArrayList<>(List.of("invert", data, "--out", out));
        String meshes = model == Model.CEM ? " mesh.size=0.06 mesh.electrode_edges=8 mesh.unknown_size=0.05" : "";
        Stream.concat(Stream.of(("output.picture_width=0" + meshes).split(" ", -1)), Stream.of(settings))
                .forEach(setting -> words.addAll(List.of("--set", setting)));
        WarmTerminal terminal = new WarmTerminal(data.getParent());
        Outcome outcome = terminal.calderon(words.toArray());
        assertThat(outcome.status()).as("%s", outcome).isIn(0, 2);
        return terminal.result(out);
    }

    /** ‖ln(found/true)‖ over ‖ln(true/background)‖ at the nodes; in the ground, at those above 8 m between the electrodes. */
    double error(ResultFolder result) throws IOException {
        double[] x = result.column("fields.csv", "x");
        double[] y = result.column("fields.csv", model == Model.NEUMANN ? "z" : "y");
        double[] found = result.column("fields.csv", model.field);
        double errors = 0;
        double signal = 0;
        for (int node = 0; node < x.length; node++) {
            double[] at = {x[node], y[node]};
            if (Math.abs(at[0]) <= 22 && at[1] >= -8) {
                double truth = anomalies.stream()
                        .mapToDouble(anomaly -> anomaly.logarithm(at))
                        .sum();
                errors += Math.pow(Math.log(found[node] / model.background) - truth, 2);
                signal += truth * truth;
            }
        }
        return Math.sqrt(errors / signal);
    }
}
