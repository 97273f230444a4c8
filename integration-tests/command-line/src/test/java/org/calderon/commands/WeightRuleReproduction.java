package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The default weight beside the best one, on problems whose noise is not stated. Run it with {@code
 * -Dit.test=WeightRuleReproduction}. The rule was tuned with {@code -Dseed=1}, and is reported on the default seed.
 */
class WeightRuleReproduction {
    private static final double STEP = Math.sqrt(10);

    @TempDir
    Path folder;

    private record Score(double ratio, boolean good) {}

    @Test
    void theDefaultIsNearTheBestWeight() {
        List<Score> scores = SideBySide.map(SimulatedProblem.population(10, Long.getLong("seed", 2)), this::score);
        double[] ratios = scores.stream().mapToDouble(Score::ratio).sorted().toArray();
        long near = Arrays.stream(ratios).filter(ratio -> ratio <= 1.3).count();
        long good = scores.stream().filter(Score::good).count();
        System.out.printf(
                Locale.ROOT,
                "Of %d problems, %d are within 1.3 of the best and %d are good; median %.2f, worst %.2f%n",
                ratios.length,
                near,
                good,
                ratios[ratios.length / 2],
                ratios[ratios.length - 1]);
        assertThat(10 * near).isGreaterThanOrEqualTo(9L * ratios.length);
        assertThat(ratios[ratios.length - 1]).isLessThanOrEqualTo(2);
        assertThat(10 * good).isGreaterThanOrEqualTo(9L * ratios.length);
    }

    private Score score(SimulatedProblem problem) {
        try {
            Path data = problem.simulate(folder);
            ResultFolder result = problem.invert(data, "default");
            double own = problem.error(result);
            double weight = result.number("/weight");
            TreeMap<Integer, Double> errors = new TreeMap<>(Map.of(0, own));
            // The sweep goes on in each direction until the error has clearly risen from its least.
            for (int direction : new int[] {1, -1}) {
                for (int k = direction; Math.abs(k) <= 10; k += direction) {
                    double error = problem.error(problem.invert(
                            data,
                            "swept",
                            "regularizer.rule=evidence",
                            "regularizer.weight=" + weight * Math.pow(STEP, k)));
                    errors.put(k, error);
                    if (error > 1.03 * Collections.min(errors.values())
                            || (Math.abs(k) > 2 && error > 0.995 * errors.get(k - direction))) {
                        break;
                    }
                }
            }
            double best = Collections.min(errors.values());
            System.out.printf(
                    Locale.ROOT,
                    "%-10s noise %.3f %-8s error %.3f, %.2f of the best; %d iterations, %s %s %s%n",
                    problem.name(),
                    problem.noise(),
                    problem.flaw(),
                    own,
                    own / best,
                    result.summary().at("/levels/0/iterations").asInt(),
                    errors.entrySet().stream()
                            .map(entry ->
                                    String.format(Locale.ROOT, "%+d:%.2f", entry.getKey(), entry.getValue() / best))
                            .toList(),
                    result.verdict(),
                    result.concerns());
            return new Score(own / best, result.verdict().equals("good"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
