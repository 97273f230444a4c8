package org.calderon.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How labels compare with a tank's objects.
 *
 * @param areas for each true object, the area found for it over its own. A patch that covers several is shared out by
 *     their areas, and an object that is missed has 0.
 * @param ghosts the patches that touch no true object of their class
 * @param merged the patches that cover several
 */
record TankScore(double score, List<Double> areas, int ghosts, int merged) {
    static TankScore of(SimulatedTank tank, int[] labels) {
        List<boolean[]> objects =
                tank.targets().stream().map(SimulatedTank.Target::pixels).toList();
        double[] own = objects.stream()
                .mapToDouble(pixels -> (double)
                        IntStream.range(0, pixels.length).filter(i -> pixels[i]).count())
                .toArray();
        double[] found = new double[own.length];
        int ghosts = 0;
        int merged = 0;
        for (List<Integer> patch : patches(labels)) {
            int[] touched = IntStream.range(0, own.length)
                    .filter(k -> tank.targets().get(k).label() == labels[patch.get(0)]
                            && patch.stream().anyMatch(i -> objects.get(k)[i]))
                    .toArray();
            double total = IntStream.of(touched).mapToDouble(k -> own[k]).sum();
            IntStream.of(touched).forEach(k -> found[k] += patch.size() / total);
            ghosts += touched.length == 0 ? 1 : 0;
            merged += touched.length > 1 ? 1 : 0;
        }
        return new TankScore(
                KtcScore.of(tank.labels(), labels), Arrays.stream(found).boxed().toList(), ghosts, merged);
    }

    private static List<List<Integer>> patches(int[] labels) {
        List<List<Integer>> patches = new ArrayList<>();
        boolean[] seen = new boolean[labels.length];
        for (int first = 0; first < labels.length; first++) {
            if (labels[first] != 0 && !seen[first]) {
                List<Integer> patch = new ArrayList<>(List.of(first));
                seen[first] = true;
                for (int k = 0; k < patch.size(); k++) {
                    for (int step : new int[] {-1, 1, -KtcScore.SIDE, KtcScore.SIDE}) {
                        int next = patch.get(k) + step;
                        if (next >= 0 && next < labels.length && !seen[next] && labels[next] == labels[first]) {
                            seen[next] = true;
                            patch.add(next);
                        }
                    }
                }
                patches.add(patch);
            }
        }
        return patches;
    }
}
