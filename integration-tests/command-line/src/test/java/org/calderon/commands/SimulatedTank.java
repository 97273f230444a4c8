package org.calderon.commands;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random target in the tank of the Kuopio Tomography Challenge, at one of its seven levels. Electrodes are a little
 * misplaced, their contacts differ and drift, each channel has an offset and its own noise, and the water's conductivity
 * drifts after the reference. The data are simulated on a finer mesh than the one that inverts them.
 */
record SimulatedTank(int number, int level, List<Target> targets, long seed) {
    private static final double RADIUS = 0.115;
    private static final int ELECTRODES = 32;
    private static final double WATER = 0.8;

    /** The least gap between two objects, and between an object and the wall. */
    private static final double GAP = 0.008;

    enum Kind {
        DISC,
        BAR,
        STAR,
        CRESCENT
    }

    /** The factor is that of its conductivity over the water's. */
    record Target(Kind kind, List<double[]> vertices, double factor) {
        int label() {
            return factor < 1 ? 1 : 2;
        }

        Path2D outline() {
            Path2D path = new Path2D.Double();
            path.moveTo(vertices.get(0)[0], vertices.get(0)[1]);
            vertices.forEach(vertex -> path.lineTo(vertex[0], vertex[1]));
            path.closePath();
            return path;
        }

        /** Which pixels of the challenge's grid it covers. */
        boolean[] pixels() {
            Path2D outline = outline();
            Rectangle2D box = outline.getBounds2D();
            boolean[] inside = new boolean[KtcScore.SIDE * KtcScore.SIDE];
            for (int i = 0; i < inside.length; i++) {
                double x = RADIUS * ((i % KtcScore.SIDE + 0.5) / 128 - 1);
                double y = RADIUS * (1 - (Math.floorDiv(i, KtcScore.SIDE) + 0.5) / 128);
                inside[i] = box.contains(x, y) && outline.contains(x, y);
            }
            return inside;
        }

        boolean keepsClearOf(Target other) {
            return !outline().contains(other.vertices.get(0)[0], other.vertices.get(0)[1])
                    && !other.outline().contains(vertices.get(0)[0], vertices.get(0)[1])
                    && vertices.stream()
                            .allMatch(a ->
                                    other.vertices.stream().allMatch(b -> Math.hypot(a[0] - b[0], a[1] - b[1]) > GAP));
        }
    }

    /** Any 35 consecutive numbers hold each count of objects at each level. */
    static SimulatedTank numbered(int number) {
        Random random = new Random(new SplittableRandom(number).nextLong());
        int count = 1 + number % 5;
        List<Target> targets = new ArrayList<>();
        while (targets.size() < count) {
            Target target = target(random, count);
            if (target.vertices.stream().allMatch(vertex -> Math.hypot(vertex[0], vertex[1]) < RADIUS - GAP)
                    && targets.stream().allMatch(target::keepsClearOf)) {
                targets.add(target);
            }
        }
        return new SimulatedTank(number, 1 + number % 7, targets, random.nextInt(1 << 30));
    }

    /** Most are plastic or metal. One in five has the milder contrast of agar. */
    private static Target target(Random random, int count) {
        Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
        double size = random.nextDouble(0.014, 0.046 - 0.003 * count) * (kind == Kind.DISC ? 0.85 : 1.2);
        double turn = random.nextDouble(2 * Math.PI);
        double x = random.nextDouble(-RADIUS, RADIUS);
        double y = random.nextDouble(-RADIUS, RADIUS);
        List<double[]> vertices = outline(kind, random).stream()
                .map(p -> new double[] {
                    x + size * (p[0] * Math.cos(turn) - p[1] * Math.sin(turn)),
                    y + size * (p[0] * Math.sin(turn) + p[1] * Math.cos(turn))
                })
                .toList();
        double factor = random.nextDouble() < 0.2 ? random.nextDouble(3, 8) : random.nextDouble(50, 200);
        return new Target(kind, vertices, random.nextBoolean() ? factor : 1 / factor);
    }

    /** Of a size of about 1, with vertices close enough to measure gaps by. */
    private static List<double[]> outline(Kind kind, Random random) {
        List<double[]> corners = switch (kind) {
            case DISC -> arc(0, 1, 0, 2 * Math.PI, 32);
            case BAR -> {
                double half = random.nextDouble(0.25, 0.6);
                yield List.of(new double[] {1, half}, new double[] {-1, half}, new double[] {-1, -half}, new double[] {
                    1, -half
                });
            }
            case STAR -> {
                int points = 2 * random.nextInt(3, 6);
                yield IntStream.range(0, points)
                        .mapToObj(k -> arc(0, k % 2 == 0 ? 1 : 0.5, 2 * Math.PI * k / points, 0, 1)
                                .get(0))
                        .toList();
            }
            case CRESCENT ->
                Stream.concat(
                                arc(0, 1, 1, 2 * Math.PI - 2, 16).stream(),
                                arc(Math.cos(1), Math.sin(1), 1.5 * Math.PI, -Math.PI, 12).stream())
                        .toList();
        };
        int pieces = corners.size() > 12 ? 1 : 6;
        return IntStream.range(0, corners.size() * pieces)
                .mapToObj(k -> {
                    double[] from = corners.get(k / pieces);
                    double[] to = corners.get((k / pieces + 1) % corners.size());
                    double t = (double) (k % pieces) / pieces;
                    return new double[] {from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])};
                })
                .toList();
    }

    private static List<double[]> arc(double centre, double radius, double first, double sweep, int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> new double[] {
                    centre + radius * Math.cos(first + sweep * k / count), radius * Math.sin(first + sweep * k / count)
                })
                .toList();
    }

    /** The true labels. */
    int[] labels() {
        int[] labels = new int[KtcScore.SIDE * KtcScore.SIDE];
        for (Target target : targets) {
            boolean[] pixels = target.pixels();
            Arrays.setAll(labels, i -> pixels[i] ? target.label() : labels[i]);
        }
        return labels;
    }

    /** Writes reference.csv and data.csv into a folder. */
    void simulate(Path folder) throws IOException {
        Random random = new Random(seed);
        Files.writeString(Files.createDirectories(folder).resolve("currents.csv"), currents());
        List<Double> angles = IntStream.range(0, ELECTRODES)
                .mapToObj(l -> 90 + 11.25 * l + 0.15 * random.nextGaussian())
                .toList();
        double[] contacts = random.doubles(ELECTRODES, 1e-5, 2e-4).toArray();
        double[] offsets = DoubleStream.generate(() -> 0.01 * random.nextGaussian())
                .limit(ELECTRODES)
                .toArray();
        double[] noises = DoubleStream.generate(() -> 0.005 * Math.exp(0.6 * random.nextGaussian()))
                .limit(ELECTRODES)
                .toArray();
        for (boolean filled : new boolean[] {false, true}) {
            double water = WATER * (1 + 0.004 * random.nextGaussian());
            String study = """
                    format = 2
                    output.picture_width = 0
                    model = { use = "cem", preset = "ktc2023" }
                    mesh = { size = 0.03, electrode_edges = 10 }
                    protocol = { excitation_file = "currents.csv", amplitude = 1.45 }
                    electrodes = { angles = %s, impedance = %s }
                    truth.conductivity = %s
                    """.formatted(
                            angles,
                            Arrays.stream(contacts)
                                    .mapToObj(z -> z * Math.exp(0.1 * random.nextGaussian()))
                                    .toList(),
                            water);
            new WarmTerminal(folder)
                    .calderon(
                            "simulate",
                            Files.writeString(folder.resolve("truth.toml"), study + (filled ? shapes(water) : "")),
                            "--out",
                            "made")
                    .succeeded();
            DataFile data = DataFile.read(folder.resolve("made/data.csv"));
            double typical = Math.sqrt(Arrays.stream(data.values())
                    .map(value -> value * value)
                    .average()
                    .orElseThrow());
            data.change((i, value) -> {
                int channel = (int) data.cell(i, 2) - 1;
                double noise = noises[channel] * Math.hypot(value, 0.3 * typical) * random.nextGaussian();
                return channel == ELECTRODES - 1 || (filled && isDropped(data, i))
                        ? Double.NaN
                        : value + offsets[channel] + noise;
            });
            data.lines().replaceAll(line -> line.startsWith("#") ? "#" : line);
            data.write(folder.resolve(filled ? "data.csv" : "reference.csv"));
        }
    }

    /** Level n lacks the first 2(n − 1) channels, and the injections that drive an electrode among them. */
    private boolean isDropped(DataFile data, int reading) {
        return IntStream.of(0, 1, 2).anyMatch(column -> data.cell(reading, column) <= 2 * (level - 1));
    }

    private String shapes(double water) {
        return targets.stream()
                .map(target -> "{ shape = 'polygon', conductivity = " + water * target.factor() + ", vertices = "
                        + Arrays.deepToString(target.vertices().toArray()) + " }")
                .collect(Collectors.joining(", ", "truth.shapes = [", "]\n"));
    }

    /** The challenge's 76 injections: between neighbouring odd electrodes, and from each of those to 1, 9, 17 and 25. */
    private static String currents() {
        List<int[]> pairs = new ArrayList<>();
        IntStream.range(0, 16).forEach(k -> pairs.add(new int[] {2 * k, (2 * k + 2) % ELECTRODES}));
        for (int sink = 0; sink < ELECTRODES; sink += 8) {
            for (int source = 0; source < ELECTRODES; source += 2) {
                if (source != sink) {
                    pairs.add(new int[] {source, sink});
                }
            }
        }
        return pairs.stream()
                .map(pair -> IntStream.range(0, ELECTRODES)
                        .mapToObj(l -> l == pair[0] ? "1" : l == pair[1] ? "-1" : "0")
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
