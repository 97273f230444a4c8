package org.calderon.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calderon.eit.EitRecording;
import org.calderon.eit.Protocol;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;

/**
 * The frames that some instrument takes of a body, in which the object fades from one place to the other and back.
 *
 * @param values frames by excitations by channels, or frames by readings if the excitations have unequally many channels
 */
record SimulatedRecording(String description, SimulatedBody body, int frames, Containers.Values values) {
    /** Of each reading, and of the median one. */
    static final double NOISE = 0.002;

    static SimulatedRecording of(SimulatedBody body, Random random) {
        int count = body.electrodes();
        int step = random.nextInt(3) == 0 ? 1 : 1 + random.nextInt(count / 2);
        String drive = List.of("ring", "ring", "ring", "ring", "ring", "opposite", "against-first", "waves")
                .get(random.nextInt(8));
        String channel = drive.equals("ring")
                ? List.of("same", "same", "same", "adjacent", "potential").get(random.nextInt(5))
                : List.of("adjacent", "potential").get(random.nextInt(2));
        boolean rotating = !drive.equals("waves") && !drive.equals("against-first") && random.nextBoolean();
        boolean undriven = !drive.equals("waves") && random.nextBoolean();
        boolean sizes = !drive.equals("waves") && !channel.equals("potential") && random.nextInt(4) == 0;
        List<double[]> drives = drives(drive, count, step, random);
        List<double[]> channels = IntStream.range(0, count)
                .mapToObj(l -> channel.equals("potential")
                        ? Vectors.of(count, e -> e == l ? 1 : 0)
                        : dipole(count, l, l + (channel.equals("same") ? step : 1)))
                .toList();
        List<int[]> pairs = new ArrayList<>();
        for (int k = 0; k < drives.size(); k++) {
            for (int place = 0; place < count; place++) {
                int m = (place + (rotating ? k : 0)) % count;
                if (!undriven || Vectors.maxAbs(Vectors.product(drives.get(k), channels.get(m))) == 0) {
                    pairs.add(new int[] {k, m});
                }
            }
        }
        Protocol protocol = new Protocol(
                Protocol.Drive.CURRENT,
                matrix(drives),
                matrix(channels),
                pairs.stream().mapToInt(pair -> pair[0]).toArray(),
                pairs.stream().mapToInt(pair -> pair[1]).toArray());

        int frames = random.nextInt(4) == 0 ? 1 : (int) Math.pow(600.99, random.nextDouble());
        List<double[]> states = body.readings(protocol);
        double typical =
                Vectors.median(Arrays.stream(states.get(0)).map(Math::abs).toArray());
        double gain = Math.pow(10, random.nextDouble(-3, 4)) * (sizes || random.nextBoolean() ? 1 : -1);
        double[] grounds = Vectors.of(
                drives.size(), k -> channel.equals("potential") ? 3 * typical * random.nextDouble(-1, 2) : 0);
        double[] values = IntStream.range(0, frames)
                .mapToObj(frame -> blend(states, frame))
                .flatMapToDouble(frame -> IntStream.range(0, frame.length).mapToDouble(i -> {
                    double reading = frame[i]
                            + NOISE
                                    * Math.hypot(frame[i], typical)
                                    * random.nextGaussian()
                                    * (channel.equals("potential") ? 0.1 : 1);
                    return gain * (sizes ? Math.abs(reading) : reading + grounds[pairs.get(i)[0]]);
                }))
                .toArray();
        boolean table = !(drive.equals("against-first") && undriven && channel.equals("adjacent"));
        return new SimulatedRecording(
                String.format(
                        Locale.ROOT,
                        "%d frames of a %s, %d electrodes, %s %d, %s%s%s%s",
                        frames,
                        body.name(),
                        count,
                        drive,
                        step,
                        channel,
                        rotating ? ", rotating" : "",
                        undriven ? ", undriven" : "",
                        sizes ? ", sizes" : ""),
                body,
                frames,
                new Containers.Values(
                        table
                                ? new int[] {frames, drives.size(), pairs.size() / drives.size()}
                                : new int[] {frames, pairs.size()},
                        values));
    }

    /** Whether some frames are, up to one factor, what their own protocol reads on the body. */
    boolean isReadAs(EitRecording read) {
        if (read.frames() != frames || read.protocol().electrodes() != body.electrodes()) {
            return false;
        }
        List<double[]> states = body.readings(read.protocol());
        return IntStream.of(0, frames / 2, frames - 1).allMatch(frame -> {
            double[] found = read.values().row(frame);
            double[] truth = blend(states, frame);
            int[] present = IntStream.range(0, found.length)
                    .filter(i -> !Double.isNaN(found[i]))
                    .toArray();
            double gain = Vectors.median(
                    IntStream.of(present).mapToDouble(i -> found[i] / truth[i]).toArray());
            double typical = Vectors.median(Arrays.stream(truth).map(Math::abs).toArray());
            // A size has lost its sign, which an object can change where the reading is small; such readings may be
            // left out.
            double error = Math.sqrt(IntStream.of(present)
                    .mapToDouble(i -> Math.pow(
                            (Math.abs(found[i] / gain) - Math.abs(truth[i])) / Math.hypot(truth[i], typical), 2))
                    .average()
                    .orElseThrow());
            long contrary = IntStream.of(present)
                    .filter(i -> found[i] * truth[i] < 0 && Math.abs(truth[i]) > typical / 2)
                    .count();
            return gain > 0
                    && present.length > (description.endsWith("sizes") ? 0.45 : 0.95) * found.length
                    && error < 3 * NOISE
                    && contrary <= 0.02 * found.length;
        });
    }

    private static double[] blend(List<double[]> states, int frame) {
        return Vectors.plusScaled(
                states.get(0), Math.pow(Math.sin(0.3 * frame), 2), Vectors.minus(states.get(1), states.get(0)));
    }

    private static List<double[]> drives(String drive, int count, int step, Random random) {
        if (drive.equals("waves")) {
            List<double[]> cosines = IntStream.rangeClosed(1, count / 2)
                    .mapToObj(n -> Vectors.of(count, l -> Math.cos(2 * Math.PI * n * l / count)))
                    .toList();
            List<double[]> sines = IntStream.rangeClosed(1, (count - 1) / 2)
                    .mapToObj(n -> Vectors.of(count, l -> Math.sin(2 * Math.PI * n * l / count)))
                    .toList();
            return random.nextBoolean()
                    ? Stream.concat(cosines.stream(), sines.stream()).toList()
                    : IntStream.range(0, count - 1)
                            .mapToObj(k -> (k % 2 == 0 ? cosines : sines).get(k / 2))
                            .toList();
        } else if (drive.equals("against-first")) {
            return IntStream.range(1, count).mapToObj(k -> dipole(count, k, 0)).toList();
        }
        boolean half = drive.equals("opposite") && count % 2 == 0;
        return IntStream.range(0, half ? count / 2 : count)
                .mapToObj(k -> dipole(count, k, k + (half ? count / 2 : step)))
                .toList();
    }

    private static double[] dipole(int count, int plus, int minus) {
        return Vectors.of(count, l -> l == plus ? 1 : l == minus % count ? -1 : 0);
    }

    private static DenseMatrix matrix(List<double[]> rows) {
        return new DenseMatrix(
                rows.size(),
                rows.get(0).length,
                rows.stream().flatMapToDouble(Arrays::stream).toArray());
    }
}
