package org.calderon.linalg;

import java.util.Arrays;
import org.calderon.linalg.ordering.EliminationTree;

/**
 * The assembly tree: groups of pivots that are eliminated together in one dense front, numbered in postorder. Unknowns
 * are numbered in the order of their elimination.
 */
final class Supernodes {
    private final SparsePattern pattern;

    /** The matrix row of each unknown. */
    final int[] order;

    /** Supernode s eliminates the unknowns from {@code first[s]} to {@code first[s + 1] - 1}. */
    final int[] first;

    /** Roots have the parent -1. */
    final int[] parent;

    /** The children of s are {@code lastChild[s]}, its {@code previousSibling} and so on until -1. */
    final int[] lastChild;

    final int[] previousSibling;

    /** The front of s holds the rising {@code unknowns} from {@code start[s]} to {@code start[s + 1] - 1}. */
    final int[] start;

    final int[] unknowns;

    /** For each of {@code unknowns} that is no pivot, its place in the parent's front. */
    final int[] placeInParent;

    /**
     * The upper triangle in the order of elimination: row k has, from {@code entryStart[k]} on, the matrix's entries {@code
     * entryOf} in the columns {@code placeOfEntry} of its front.
     */
    final int[] entryStart;

    final int[] entryOf;
    final int[] placeOfEntry;

    Supernodes(SparsePattern pattern, EliminationTree tree) {
        this.pattern = pattern;
        int n = pattern.rows();
        int[] pivots = new int[n];
        int[] top = amalgamate(tree, pivots);
        int[] number = new int[n];
        int count = 0;
        for (int j = 0; j < n; j++) {
            if (top[j] == j) {
                number[j] = count++;
            }
        }
        first = new int[count + 1];
        start = new int[count + 1];
        parent = new int[count];
        lastChild = new int[count];
        previousSibling = new int[count];
        Arrays.fill(lastChild, -1);
        for (int j = 0; j < n; j++) {
            if (top[j] == j) {
                link(number[j], tree.parent()[j] < 0 ? -1 : number[top[tree.parent()[j]]], pivots[j], tree.below()[j]);
            }
        }
        order = new int[n];
        int[] unknownOfRow = new int[n];
        int[] next = first.clone();
        for (int j = 0; j < n; j++) {
            int k = next[number[top[j]]]++;
            order[k] = tree.order()[j];
            unknownOfRow[order[k]] = k;
        }
        unknowns = new int[start[count]];
        placeInParent = new int[start[count]];
        entryStart = new int[n + 1];
        entryOf = new int[(pattern.entries() + n) / 2];
        placeOfEntry = new int[entryOf.length];
        int[] seenIn = new int[n];
        int[] place = new int[n];
        for (int s = 0; s < count; s++) {
            collectUnknowns(s, unknownOfRow, seenIn);
            findPlaces(s, unknownOfRow, place);
        }
    }

    int count() {
        return parent.length;
    }

    int pivots(int s) {
        return first[s + 1] - first[s];
    }

    int size(int s) {
        return start[s + 1] - start[s];
    }

    /** Merges children into their parents. Returns the last column of each column's group, and counts its pivots. */
    private static int[] amalgamate(EliminationTree tree, int[] pivots) {
        int[] parent = tree.parent();
        int[] below = tree.below();
        int[] top = new int[parent.length];
        Arrays.fill(pivots, 1);
        for (int j = 0; j < parent.length; j++) {
            int p = parent[j];
            boolean merge = p >= 0 && worthMerging(pivots[j], below[j], pivots[p] + below[p]);
            top[j] = merge ? p : j;
            if (merge) {
                pivots[p] += pivots[j];
            }
        }
        for (int j = parent.length - 1; j >= 0; j--) {
            top[j] = top[top[j]];
        }
        return top;
    }

    /** Weighs arithmetic on the zeros that merging stores against handing on the child's update, in rough nanoseconds. */
    private static boolean worthMerging(int pivots, int below, int parentSize) {
        double zeros = (double) pivots * (parentSize - below);
        return zeros * (8 + parentSize / 16.0) <= 100 + 10.0 * below + 0.5 * below * below;
    }

    private void link(int s, int above, int pivots, int below) {
        first[s + 1] = first[s] + pivots;
        start[s + 1] = Math.addExact(start[s], pivots + below);
        parent[s] = above;
        if (above >= 0) {
            previousSibling[s] = lastChild[above];
            lastChild[above] = s;
        }
    }

    /** A front holds its pivots, their later neighbours, and what its children leave. */
    private void collectUnknowns(int s, int[] unknownOfRow, int[] seenIn) {
        int end = first[s + 1];
        int at = start[s] + pivots(s);
        for (int child = lastChild[s]; child >= 0; child = previousSibling[child]) {
            for (int q = start[child] + pivots(child); q < start[child + 1]; q++) {
                int unknown = unknowns[q];
                if (unknown >= end && seenIn[unknown] != end) {
                    seenIn[unknown] = end;
                    unknowns[at++] = unknown;
                }
            }
        }
        int[] rowStart = pattern.rowStart();
        for (int k = first[s]; k < end; k++) {
            unknowns[start[s] + k - first[s]] = k;
            for (int e = rowStart[order[k]]; e < rowStart[order[k] + 1]; e++) {
                int unknown = unknownOfRow[pattern.columnIndex()[e]];
                if (unknown >= end && seenIn[unknown] != end) {
                    seenIn[unknown] = end;
                    unknowns[at++] = unknown;
                }
            }
        }
        SmallSorts.sort(unknowns, start[s] + pivots(s), at);
    }

    private void findPlaces(int s, int[] unknownOfRow, int[] place) {
        for (int q = start[s]; q < start[s + 1]; q++) {
            place[unknowns[q]] = q - start[s];
        }
        for (int child = lastChild[s]; child >= 0; child = previousSibling[child]) {
            for (int q = start[child] + pivots(child); q < start[child + 1]; q++) {
                placeInParent[q] = place[unknowns[q]];
            }
        }
        int[] rowStart = pattern.rowStart();
        for (int k = first[s]; k < first[s + 1]; k++) {
            int at = entryStart[k];
            for (int e = rowStart[order[k]]; e < rowStart[order[k] + 1]; e++) {
                int unknown = unknownOfRow[pattern.columnIndex()[e]];
                if (unknown >= k) {
                    entryOf[at] = e;
                    placeOfEntry[at++] = place[unknown];
                }
            }
            entryStart[k + 1] = at;
        }
    }
}
