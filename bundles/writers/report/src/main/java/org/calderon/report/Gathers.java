package org.calderon.report;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.calderon.api.result.Result;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Box;
import org.calderon.mesh.Mesh;
import org.calderon.plot.ColourMap;
import org.calderon.plot.ColourScale;
import org.calderon.plot.FieldPanel;
import org.calderon.plot.Figure;
import org.calderon.plot.Framing;
import org.calderon.plot.Scale;

/** Charts of the first source's readings by their labels {@code receiver} and {@code time}: measured, predicted and their difference. */
final class Gathers {
    /** The height of a chart over its width. */
    private static final double SHAPE = 0.8;

    /** More would not show in the picture. */
    private static final int MAX_RECEIVERS = 200;

    private static final int MAX_TIMES = 400;

    private final Result result;
    private final String subject;
    private final double[] receivers;
    private final double[] times;

    /** For each receiver and time that is drawn, the number of its reading, or −1. */
    private final int[] readings;

    private final Mesh mesh;

    private Gathers(Result result, double[] receiverOf, double[] timeOf) {
        this.result = result;
        int[] sources = result.readings().sources();
        int first = IntStream.of(sources).min().orElseThrow();
        int[] chosen = IntStream.range(0, sources.length)
                .filter(i -> sources[i] == first)
                .toArray();
        double[] componentOf = result.readings().labels().get("component");
        boolean vector = componentOf != null && Vectors.min(componentOf) < Vectors.max(componentOf);
        if (componentOf != null && vector) {
            chosen = strongest(chosen, componentOf, result.predicted());
        }
        this.subject = "source " + (first + 1)
                + (componentOf != null && vector ? ", component " + Math.round(componentOf[chosen[0]]) : "");
        this.receivers = thinned(chosen, receiverOf, MAX_RECEIVERS);
        this.times = thinned(chosen, timeOf, MAX_TIMES);
        this.readings = new int[receivers.length * times.length];
        Arrays.fill(readings, -1);
        for (int i : chosen) {
            int column = Arrays.binarySearch(receivers, receiverOf[i]);
            int row = Arrays.binarySearch(times, timeOf[i]);
            if (column >= 0 && row >= 0) {
                readings[column * times.length + row] = i;
            }
        }
        this.mesh = strips();
    }

    /** None if the readings lack the labels. */
    static List<Figure.Group> of(Result result) {
        double[] receivers = result.readings().labels().get("receiver");
        double[] times = result.readings().labels().get("time");
        if (receivers == null || times == null || times.length == 0) {
            return List.of();
        }
        Gathers gathers = new Gathers(result, receivers, times);
        return gathers.times.length < 2 ? List.of() : List.of(gathers.group());
    }

    /** The readings of the component with the most energy. */
    private static int[] strongest(int[] readings, double[] componentOf, double[] values) {
        Map<Double, Double> energies = new TreeMap<>();
        IntStream.of(readings).forEach(i -> energies.merge(componentOf[i], values[i] * values[i], Double::sum));
        double best = Collections.max(energies.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        return IntStream.of(readings).filter(i -> componentOf[i] == best).toArray();
    }

    private static double[] thinned(int[] readings, double[] label, int limit) {
        double[] all = IntStream.of(readings)
                .mapToDouble(i -> label[i])
                .distinct()
                .sorted()
                .toArray();
        int stride = (all.length + limit - 1) / limit;
        return Vectors.of((all.length + stride - 1) / stride, k -> all[k * stride]);
    }

    /** A strip for each receiver, with a node on either side at each time, so that traces do not blend. Time runs down. */
    private Mesh strips() {
        double half = receivers.length == 1 ? 0.5 : (receivers[1] - receivers[0]) / 2;
        double[] coordinates = new double[4 * readings.length];
        IntStream.Builder cells = IntStream.builder();
        for (int at = 0; at < readings.length; at++) {
            int column = at / times.length;
            double centre = receivers[column];
            coordinates[4 * at] = column == 0 ? centre - half : (receivers[column - 1] + centre) / 2;
            coordinates[4 * at + 2] =
                    column + 1 == receivers.length ? centre + half : (centre + receivers[column + 1]) / 2;
            coordinates[4 * at + 1] = -times[at % times.length];
            coordinates[4 * at + 3] = -times[at % times.length];
            if (at % times.length > 0) {
                int node = 2 * at;
                cells.add(node)
                        .add(node + 1)
                        .add(node - 1)
                        .add(node)
                        .add(node - 1)
                        .add(node - 2);
            }
        }
        return new Mesh(2, coordinates, cells.build().toArray(), new int[0], new int[0]);
    }

    private Figure.Group group() {
        double[] predicted = onNodes(result.predicted());
        double[] measured = result.fit().map(fit -> onNodes(fit.measured())).orElse(predicted);
        List<FieldPanel> panels = result.fit().isEmpty()
                ? List.of(chart("Simulated, " + subject, predicted))
                : List.of(
                        chart("Measured, " + subject, measured),
                        chart("Predicted", predicted),
                        chart("Predicted less measured", Vectors.minus(predicted, measured)));
        double[] sizes = Arrays.stream(measured)
                .filter(value -> Double.isFinite(value) && value != 0)
                .map(Math::abs)
                .toArray();
        double limit = sizes.length == 0 ? 1 : Vectors.ranked(sizes, (int) ((1 - Colouring.TAIL) * sizes.length));
        return new Figure.Group(
                panels,
                Math.max(2, panels.size()),
                ColourScale.spanning(ColourMap.BLUE_RED, new Scale(-limit, limit, false)),
                Captions.withUnit(
                        result.readings().quantity(), result.readings().unit()));
    }

    private double[] onNodes(double[] values) {
        return Vectors.of(
                2 * readings.length, node -> readings[node / 2] < 0 ? Double.NaN : values[readings[node / 2]]);
    }

    private FieldPanel chart(String heading, double[] values) {
        Box window = Box.of(mesh);
        return new FieldPanel(
                heading,
                mesh,
                values,
                "receiver",
                "time",
                List.of(),
                false,
                Optional.of(new Framing(window, SHAPE * window.extent(0) / window.extent(1), new double[0], true)));
    }
}
