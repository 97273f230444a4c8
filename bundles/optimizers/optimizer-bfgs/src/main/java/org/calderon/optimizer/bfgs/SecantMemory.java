package org.calderon.optimizer.bfgs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.calderon.descent.Factorizer;
import org.calderon.descent.Iterate;
import org.calderon.descent.Preconditioner;
import org.calderon.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * What the latest steps have shown of the Hessian. Only the misfit's part is remembered. The penalty's part is added
 * from its present curvature, so the memory stays valid when the weight changes or an edge moves.
 */
final class SecantMemory {
    private final int capacity;
    private final Deque<Pair> newestFirst = new ArrayDeque<>();
    private @Nullable Pair visited;

    /** A step s and the change y of a gradient over it. */
    private record Pair(double[] s, double[] y) {}

    SecantMemory(int capacity) {
        this.capacity = capacity;
    }

    /** Remembers the step that led here. */
    void visit(Iterate current) {
        if (visited != null && !Arrays.equals(visited.s(), current.x())) {
            newestFirst.addFirst(new Pair(
                    Vectors.minus(current.x(), visited.s()), Vectors.minus(current.misfitGradient(), visited.y())));
            if (newestFirst.size() > capacity) {
                newestFirst.removeLast();
            }
        }
        visited = new Pair(current.x(), current.misfitGradient());
    }

    void forget() {
        newestFirst.clear();
    }

    /** The quasi-Newton step by Nocedal's two loops, or empty if no step has shown positive curvature. */
    Optional<double[]> direction(double[] gradient, Preconditioner.Local local) {
        List<Pair> pairs = usable(local);
        if (pairs.isEmpty()) {
            return Optional.empty();
        }
        double[] bends = Vectors.of(
                pairs.size(), k -> Vectors.dot(pairs.get(k).s(), pairs.get(k).y()));
        double[] shares = new double[pairs.size()];
        double[] rest = Vectors.scaled(-1, Factorizer.free(gradient, local.fixed()));
        for (int k = 0; k < shares.length; k++) {
            shares[k] = Vectors.dot(pairs.get(k).s(), rest) / bends[k];
            Vectors.addScaled(rest, -shares[k], pairs.get(k).y());
        }
        // Barzilai and Borwein give two scales for the first guess at the inverse Hessian, and this is the one that
        // gives longer steps. The other follows the few directions that the data determine well, which the remembered
        // pairs cover already.
        double[] step = Vectors.scaled(local.energy(pairs.get(0).s()) / bends[0], local.solve(rest));
        for (int k = shares.length - 1; k >= 0; k--) {
            Vectors.addScaled(
                    step,
                    shares[k] - Vectors.dot(pairs.get(k).y(), step) / bends[k],
                    pairs.get(k).s());
        }
        return Optional.of(step);
    }

    /** The pairs of the whole objective among the free entries, less those without positive curvature. */
    private List<Pair> usable(Preconditioner.Local local) {
        List<Pair> pairs = new ArrayList<>();
        for (Pair pair : newestFirst) {
            double[] s = Factorizer.free(pair.s(), local.fixed());
            double[] y =
                    Factorizer.free(Vectors.plus(pair.y(), local.curvature().times(s)), local.fixed());
            if (Vectors.dot(s, y) > 1e-10 * Vectors.norm(s) * Vectors.norm(y)) {
                pairs.add(new Pair(s, y));
            }
        }
        return pairs;
    }
}
