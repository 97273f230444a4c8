package org.calderon.pipeline.inversion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.calderon.api.inverse.Estimate;
import org.calderon.api.model.Discretization;
import org.calderon.api.result.Level;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Bisection;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.Refinement;
import org.jspecify.annotations.Nullable;

/** The meshes of an inversion as they are refined, and the record of each level. */
final class Hierarchy {
    private final List<Level> levels = new ArrayList<>();

    /** Each level's fields, carried to the latest mesh of the unknown. */
    private final List<List<double[]>> carried = new ArrayList<>();

    private @Nullable Bisection forward;
    private @Nullable Bisection unknown;

    /** The number of levels so far, in all stages. */
    int size() {
        return levels.size();
    }

    void add(Level level) {
        levels.add(level);
        carried.add(level.fields());
    }

    /** The task on finer meshes, starting from what was found on these. */
    Task refine(Task task, Estimate found, Adaptation.Marks marks, int bisections) {
        Discretization meshes = task.physics().meshes();
        Refinement ofUnknown = next(unknown, meshes.unknown(), meshes).refine(marks.unknown(), bisections);
        unknown = ofUnknown.fine();
        forward = meshes.shared()
                ? unknown
                : next(forward, meshes.forward(), meshes)
                        .refine(marks.forward(), bisections)
                        .fine();
        UnaryOperator<List<double[]>> lift =
                fields -> fields.stream().map(ofUnknown.prolongation()::times).toList();
        carried.replaceAll(lift);
        return task.on(
                new Discretization(forward.mesh(), unknown.mesh(), meshes.boundary()),
                new Estimate(lift.apply(task.prior().fields()), task.prior().scalars()),
                new Estimate(lift.apply(found.fields()), found.scalars()));
    }

    /** The levels, each but the last with the distance of its first field from the last one's, where that is unknown. */
    List<Level> levels(Unknowns last) {
        double[] finest = carried.get(carried.size() - 1).get(0);
        List<Level> measured = new ArrayList<>();
        for (Level level : levels) {
            Map<String, Double> figures = new LinkedHashMap<>(level.figures());
            if (measured.size() < levels.size() - 1) {
                double[] difference = last.region()
                        .restrict(Vectors.minus(carried.get(measured.size()).get(0), finest));
                figures.put("l2_distance", last.space().l2Norm(difference));
                figures.put("h1_distance", last.space().h1Norm(difference));
            }
            measured.add(new Level(
                    level.mesh(), level.forwardNodes(), level.fields(), level.iterations(), level.seconds(), figures));
        }
        return measured;
    }

    private static Bisection next(@Nullable Bisection earlier, Mesh mesh, Discretization meshes) {
        return earlier == null ? Bisection.of(mesh, meshes.boundary()) : earlier;
    }
}
