package org.calderon.internal.objects;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A contrast at points that know their neighbours: the nodes of a mesh, or pixels.
 *
 * @param contrast finite, and 0 in the background
 */
record ContrastMap(double[] contrast, IntFunction<int[]> neighbours) {

    /** Decides how far a patch reaches. */
    interface Reach {
        /** Whether a point of this contrast may belong to the patch about a peak of that contrast. */
        boolean includes(double contrast, double peak);
    }

    /**
     * Grows a patch about each local extreme whose size is at least {@code leastPeak}, the highest first. An extreme
     * that lies in an earlier patch gets none. A later patch may hold earlier ones, if it reaches further down.
     */
    List<Patch> patches(double leastPeak, Reach reach) {
        List<Patch> patches = new ArrayList<>();
        // For each point, the number of the latest patch that holds it, from 1.
        int[] holder = new int[contrast.length];
        for (int peak : peaks(leastPeak)) {
            if (holder[peak] == 0) {
                patches.add(grow(peak, reach, holder, patches.size() + 1));
            }
        }
        return patches;
    }

    private List<Integer> peaks(double least) {
        return IntStream.range(0, contrast.length)
                .filter(point -> Math.abs(contrast[point]) >= least)
                .filter(point ->
                        Arrays.stream(neighbours.apply(point)).allMatch(next -> contrast[next] / contrast[point] <= 1))
                .boxed()
                .sorted(Comparator.comparingDouble(point -> -Math.abs(contrast[point])))
                .toList();
    }

    private Patch grow(int peak, Reach reach, int[] holder, int number) {
        IntStream.Builder points = IntStream.builder();
        Deque<Integer> open = new ArrayDeque<>(List.of(peak));
        holder[peak] = number;
        while (!open.isEmpty()) {
            int point = open.pop();
            points.add(point);
            for (int next : neighbours.apply(point)) {
                if (holder[next] != number && reach.includes(contrast[next], contrast[peak])) {
                    holder[next] = number;
                    open.push(next);
                }
            }
        }
        return new Patch(peak, points.build().sorted().toArray());
    }
}
