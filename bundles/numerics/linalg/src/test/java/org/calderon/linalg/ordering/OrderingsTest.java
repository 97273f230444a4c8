package org.calderon.linalg.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.calderon.linalg.SparseBuilder;
import org.calderon.linalg.SparsePattern;
import org.junit.jupiter.api.Test;

class OrderingsTest {
    @Test
    void bothMethodsPredictTheFillOfAnExplicitElimination() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            int n = 1 + random.nextInt(700);
            SparseBuilder edges = new SparseBuilder(n, n);
            for (int k = 0; k < n * (seed % 6) / 2; k++) {
                join(edges, seed % 5 == 0 && k % 3 == 0 ? 0 : random.nextInt(n), random.nextInt(n));
            }
            assertPredictsFill(graph(edges));
        }
        assertPredictsFill(grid(13, 12, 11));
    }

    @Test
    void dissectionCopesWithAGraphThatHasNoSeparator() {
        int n = 250;
        SparseBuilder edges = new SparseBuilder(n, n);
        for (int k = 0; k < n * n; k++) {
            edges.add(k / n, k % n, 1);
        }
        assertPredictsFill(graph(edges));
    }

    @Test
    void minimumDegreeLeavesATreeWithoutFill() {
        int n = 500;
        Random random = new Random(1);
        SparseBuilder edges = new SparseBuilder(n, n);
        for (int v = 1; v < n; v++) {
            join(edges, v, random.nextInt(v));
        }
        assertThat(IntStream.of(Orderings.minimumDegree(graph(edges)).below()).sum())
                .isEqualTo(n - 1);
    }

    /** George, "Nested dissection of a regular finite element mesh": 829/84·k³ multiplications, each with an addition. */
    @Test
    void dissectionOfASquareStaysWithinGeorgesCount() {
        int k = 150;
        assertThat(Orderings.nestedDissection(grid(k, k, 1)).operations()).isLessThan(2 * 829.0 / 84 * k * k * k);
    }

    @Test
    void aSeparatorPartsTheSidesAndIsNoLargerThanACrossSection() {
        Graph bar = grid(40, 10, 10);
        byte[] side = VertexSeparator.find(GraphLevel.finest(bar, bar.size()));
        int[] counts = new int[3];
        for (int v = 0; v < side.length; v++) {
            counts[side[v]]++;
            for (int e = bar.start()[v]; e < bar.start()[v + 1]; e++) {
                assertThat(side[v] + side[bar.neighbours()[e]]).isNotEqualTo(1);
            }
        }
        assertThat(counts[VertexSeparator.BETWEEN]).isLessThanOrEqualTo(100);
        assertThat(Math.min(counts[0], counts[1])).isGreaterThan(bar.size() / 4);
    }

    @Test
    void choosesMinimumDegreeForASmallSquareAndDissectionForACube() {
        Graph square = grid(60, 60, 1);
        assertThat(Orderings.choose(square).order())
                .isEqualTo(Orderings.minimumDegree(square).order());
        Graph cube = grid(25, 25, 25);
        EliminationTree chosen = Orderings.choose(cube);
        assertThat(chosen.operations())
                .isLessThan(0.7 * Orderings.minimumDegree(cube).operations());
        assertThat(chosen.order()).isEqualTo(Orderings.nestedDissection(cube).order());
    }

    private static void assertPredictsFill(Graph graph) {
        for (EliminationTree tree : List.of(Orderings.minimumDegree(graph), Orderings.nestedDissection(graph))) {
            assertThat(IntStream.of(tree.order()).sorted().toArray())
                    .isEqualTo(IntStream.range(0, graph.size()).toArray());
            assertThat(tree.below()).isEqualTo(eliminate(graph, tree.order()));
        }
    }

    /** Removes each vertex in turn and joins its neighbours; returns how many each had. */
    private static int[] eliminate(Graph graph, int[] order) {
        BitSet[] joined = new BitSet[order.length];
        for (int v = 0; v < order.length; v++) {
            joined[v] = new BitSet();
            Arrays.stream(graph.neighbours(), graph.start()[v], graph.start()[v + 1])
                    .forEach(joined[v]::set);
        }
        BitSet gone = new BitSet();
        int[] counts = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            BitSet clique = joined[order[k]];
            gone.set(order[k]);
            clique.andNot(gone);
            counts[k] = clique.cardinality();
            clique.stream().forEach(u -> joined[u].or(clique));
        }
        return counts;
    }

    private static Graph grid(int nx, int ny, int nz) {
        int n = nx * ny * nz;
        int[] steps = {1, nx, nx * ny, n};
        SparseBuilder edges = new SparseBuilder(n, n);
        for (int v = 0; v < n; v++) {
            for (int axis = 0; axis < 3; axis++) {
                if (v % steps[axis + 1] >= steps[axis]) {
                    join(edges, v, v - steps[axis]);
                }
            }
        }
        return graph(edges);
    }

    private static void join(SparseBuilder edges, int u, int v) {
        edges.add(u, v, 1);
        edges.add(v, u, 1);
    }

    private static Graph graph(SparseBuilder edges) {
        SparsePattern pattern = edges.build().pattern();
        return Graph.withoutLoops(pattern.rowStart(), pattern.columnIndex());
    }
}
