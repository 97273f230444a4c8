package org.calderon.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Names the electrodes that most of the lost readings share. Those whose readings only fit badly are named after the inversion. */
final class BadElectrodes {
    /** An electrode is bad if it loses this share of its readings, and this many times the share that the others lose. */
    private static final double MOST = 0.6;

    private static final double STANDS_OUT = 4;
    private static final int FEWEST_READINGS = 6;
    private static final int MOST_NAMED = 4;

    private BadElectrodes() {}

    /** Indices in the site, the worst first. The arrangements are canonical. */
    static List<Integer> among(Set<Quadrupole> attempted, Set<Quadrupole> kept, int electrodes) {
        List<Integer> bad = new ArrayList<>();
        List<Quadrupole> open = new ArrayList<>(attempted);
        while (bad.size() < MOST_NAMED) {
            int[] used = new int[electrodes];
            int[] lost = new int[electrodes];
            for (Quadrupole reading : open) {
                IntStream.of(reading.abmn()).filter(e -> e != Survey.REMOTE).forEach(e -> {
                    used[e]++;
                    lost[e] += kept.contains(reading) ? 0 : 1;
                });
            }
            IntToDoubleFunction share = e -> used[e] < FEWEST_READINGS ? 0 : (double) lost[e] / used[e];
            int worst = IntStream.range(0, electrodes)
                    .boxed()
                    .max(Comparator.comparingDouble(share::applyAsDouble))
                    .orElseThrow();
            open.removeIf(reading -> IntStream.of(reading.abmn()).anyMatch(e -> e == worst));
            double others = open.stream()
                    .mapToDouble(reading -> kept.contains(reading) ? 0 : 1)
                    .average()
                    .orElse(1);
            if (share.applyAsDouble(worst) < Math.max(MOST, STANDS_OUT * others)) {
                break;
            }
            bad.add(worst);
        }
        return bad;
    }
}
