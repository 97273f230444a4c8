package org.calderon.internal.inversion;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.calderon.api.model.Simulator;
import org.calderon.api.model.Solution;
import org.calderon.api.model.Subregion;
import org.calderon.internal.inversion.Memo.Answer;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.SparseMatrix;
import org.calderon.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/** Simulators whose slow answers are kept. A solution that is recalled is solved only if more is asked of it. */
public record RememberingSimulators(Simulators simulators, Memo memo) implements Simulators {
    @Override
    public Simulator on(Mesh mesh, Optional<Subregion> unknown) {
        Simulator simulator = simulators.on(mesh, unknown);
        Key ofMesh = Key.of("mesh").with(mesh.coordinates()).with(mesh.cells());
        Key place = unknown.map(region -> ofMesh.with(region.outside()).with(Arrays.toString(region.cells())))
                .orElse(ofMesh);
        return new Simulator() {
            @Override
            public Solution solve(double[] parameters) {
                double[] own = parameters.clone();
                return new Remembered(memo, place.with("solve").with(own), () -> simulator.solve(own));
            }

            @Override
            public Solution simulate(double[] parameters, List<ToDoubleFunction<double[]>> exact) {
                double[] own = parameters.clone();
                return new Remembered(memo, place.with("simulate").with(own), () -> simulator.simulate(own, exact));
            }
        };
    }

    private static final class Remembered implements Solution {
        private final Memo memo;
        private final Key key;
        private final Supplier<Solution> solver;
        private final double[] response;
        private @Nullable Solution solution;

        Remembered(Memo memo, Key key, Supplier<Solution> solver) {
            this.memo = memo;
            this.key = key;
            this.solver = solver;
            this.response = memo.array(key, () -> solved().response());
        }

        private synchronized Solution solved() {
            if (solution == null) {
                solution = solver.get();
            }
            return solution;
        }

        @Override
        public double[] response() {
            return response;
        }

        @Override
        public double[] times(double[] direction) {
            return memo.array(key.with("times").with(direction), () -> solved().times(direction));
        }

        @Override
        public double[] transposeTimes(double[] weights) {
            return memo.array(key.with("transpose").with(weights), () -> solved().transposeTimes(weights));
        }

        @Override
        public Optional<DenseMatrix> jacobian(SparseMatrix basis) {
            return solved().jacobian(basis);
        }

        @Override
        public Optional<double[]> indicators(double[] weights) {
            Supplier<Answer> work =
                    () -> new Answer(solved().indicators(weights).stream().toList(), List.of());
            return memo.answer(key.with("indicators").with(weights), work).arrays().stream()
                    .findFirst();
        }
    }
}
