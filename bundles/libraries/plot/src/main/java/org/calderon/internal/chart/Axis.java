package org.calderon.internal.chart;

import java.util.List;
import org.calderon.plot.Scale;

/** An axis. One that is {@code counted} has ticks at whole numbers only. */
public record Axis(String label, Scale scale, boolean counted) {
    /** Spans the finite values, in logarithms if that is wanted and they are positive and spread widely. */
    public static Axis over(String label, boolean logarithmic, double[]... series) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (double[] values : series) {
            for (double value : values) {
                if (Double.isFinite(4 * value)) {
                    min = Math.min(min, value);
                    max = Math.max(max, value);
                }
            }
        }
        if (logarithmic && min > 0 && max > 10 * min && Double.isFinite(max / min)) {
            double margin = Math.pow(max / min, 0.04);
            return new Axis(label, new Scale(min / margin, max * margin, true), false);
        }
        double size = Math.max(Math.abs(min), Math.abs(max));
        if (min > max || size < 1e-300) {
            return new Axis(label, new Scale(-1, 1, false), false);
        }
        double margin = max - min > 1e-6 * size ? 0.04 * (max - min) : 0.1 * size;
        return new Axis(label, new Scale(min - margin, max + margin, false), false);
    }

    public static Axis counting(String label, int count) {
        return new Axis(label, new Scale(0.5, Math.max(1, count) + 0.5, false), true);
    }

    List<Scale.Tick> ticks(int limit) {
        return scale.ticks(limit).stream()
                .filter(tick -> !counted || tick.value() == Math.rint(tick.value()))
                .map(tick -> counted ? new Scale.Tick(tick.value(), Long.toString((long) tick.value())) : tick)
                .toList();
    }

    boolean shows(double value) {
        return value >= scale.min() && value <= scale.max();
    }
}
