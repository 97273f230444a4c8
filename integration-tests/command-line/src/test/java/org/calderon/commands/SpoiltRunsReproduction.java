package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No run on data that were spoilt on purpose is called good. Run it with {@code -Dit.test=SpoiltRunsReproduction}. The checks were tuned with {@code -Dseed=1} and 2, and are reported on the default seed. */
class SpoiltRunsReproduction {
    @TempDir
    Path folder;

    private enum Fault {
        SHUFFLED,
        SPACING,
        PATTERN,
        SIGN,
        BOUND
    }

    /** Eight sound problems with little noise, two of each model, are each spoilt in five ways. */
    @Test
    void noSpoiltRunIsGood() {
        List<String> verdicts =
                SideBySide.map(
                                SimulatedProblem.population(3, Long.getLong("seed", 3))
                                        .subList(4, 12),
                                this::verdicts)
                        .stream()
                        .flatMap(List::stream)
                        .toList();
        System.out.println("Spoilt runs: "
                + verdicts.stream()
                        .collect(Collectors.groupingBy(verdict -> verdict, TreeMap::new, Collectors.counting())));
        assertThat(verdicts).hasSize(40).doesNotContain("good");
    }

    private List<String> verdicts(SimulatedProblem problem) {
        try {
            Path sound = problem.simulate(folder);
            List<String> verdicts = new ArrayList<>();
            for (Fault fault : Fault.values()) {
                DataFile data = DataFile.read(sound);
                String[] settings = spoil(data, sound, problem, fault);
                ResultFolder result = problem.invert(
                        data.write(sound.resolveSibling(fault + "-" + sound.getFileName())), fault.name(), settings);
                boolean refused = !Files.exists(result.file("summary.json"));
                verdicts.add(refused ? "refused" : result.verdict());
                System.out.printf(
                        Locale.ROOT,
                        "%-10s %-8s %s %s%n",
                        problem.name(),
                        fault,
                        verdicts.get(verdicts.size() - 1),
                        refused ? "" : result.concerns());
            }
            return verdicts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Changes the data, or returns the settings that are wrong. */
    private static String[] spoil(DataFile data, Path sound, SimulatedProblem problem, Fault fault) throws IOException {
        double[] values = data.values();
        switch (fault) {
            case SHUFFLED -> {
                List<Double> shuffled =
                        new ArrayList<>(Arrays.stream(values).boxed().toList());
                Collections.shuffle(shuffled, new Random(problem.seed()));
                data.change((i, value) -> shuffled.get(i));
            }
            case SIGN -> data.change((i, value) -> -value);
            case PATTERN -> {
                // Each reading is taken for the one before or, for waves, for that of another source.
                int shift = problem.model().isWave() ? values.length / 3 : 1;
                data.change((i, value) -> values[(i + shift) % values.length]);
            }
            case SPACING -> {
                return wrongSpacing(data, problem.model());
            }
            case BOUND -> {
                // A bound that the image never reaches spoils nothing, so this cuts off half of the image's own
                // contrast.
                ResultFolder free = problem.invert(sound, "sound");
                String field = "/fields/" + problem.model().field;
                double above = Math.log(free.number(field + "/max") / problem.model().background);
                double below = Math.log(free.number(field + "/min") / problem.model().background);
                double contrast = above > -below ? above : below;
                double bound = problem.model().background * Math.exp(contrast / 2);
                String second = problem.model() == SimulatedProblem.Model.MAXWELL ? ", 10" : "";
                return new String[] {"unknown." + (contrast > 0 ? "upper" : "lower") + "=[" + bound + second + "]"};
            }
        }
        return new String[0];
    }

    private static String[] wrongSpacing(DataFile data, SimulatedProblem.Model model) {
        switch (model) {
            case CEM -> {
                // The electrodes are stated to lie over 330°.
                return new String[] {
                    "electrodes.angles="
                            + IntStream.range(0, 16)
                                    .mapToObj(l -> 90 + l * 330.0 / 16)
                                    .toList()
                };
            }
            case NEUMANN -> data.moveElectrodes(x -> 2.5 * x);
            case WAVE, MAXWELL -> {
                data.change(2, (i, x) -> 0.8 * x);
                data.change(3, (i, y) -> 0.8 * y);
            }
        }
        return new String[0];
    }
}
