package org.calderon.model.neumann;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.calderon.fem.LagrangeSpace;
import org.calderon.fem.SimplexRule;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Parallel;
import org.calderon.linalg.SparseBuilder;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Faces;
import org.calderon.mesh.Mesh;
import org.calderon.mesh.PointLocator;

/**
 * The electrodes on one mesh: how each reads the potential, and the load with which it feeds current.
 *
 * <p>A point source's singularity is removed. With p its potential in uniform ground of unit conductivity, the secondary
 * potential s = u − p/σ₀ solves A(σ)s = −(A(σ) − A(σ₀))p/σ₀ − (p's flux through the terrain). Adding p/σ₀ back gives A(σ)u =
 * A(1)p − flux, a load that depends on neither σ nor σ₀. A stake has no singularity: it feeds an even current, and reads the
 * mean potential.
 */
final class MeshElectrodes {
    private final LagrangeSpace space;
    private final SurveyGeometry layout;
    private final boolean stakes;
    private final SparseMatrix reading;
    private final List<BoundaryPoint> terrain;
    private final int[] cells;

    /** The node at each electrode, or -1. */
    private final int[] nodes;

    /** The angle, or solid angle, that the ground fills round each electrode. */
    private final double[] angles;

    MeshElectrodes(LagrangeSpace space, Faces faces, SurveyGeometry layout, double stakeLength) {
        this.space = space;
        this.layout = layout;
        this.stakes = stakeLength > 0;
        Mesh mesh = space.linear().mesh();
        PointLocator locator = new PointLocator(mesh);
        cells = layout.site().electrodes().stream()
                .mapToInt(locator::nearestCell)
                .toArray();
        nodes = IntStream.range(0, cells.length).map(this::nodeAt).toArray();
        angles = angles(mesh);
        terrain = stakes || layout.site().surface().isFlat()
                ? List.of()
                : BoundaryPoint.on(space, faces, tag -> tag == GroundMesher.SURFACE);

        SparseBuilder rows = new SparseBuilder(cells.length, space.size());
        Map<Integer, List<BoundaryPoint>> notches =
                BoundaryPoint.on(space, faces, tag -> tag >= GroundMesher.FIRST_STAKE).stream()
                        .collect(Collectors.groupingBy(BoundaryPoint::tag));
        SimplexRule along = SimplexRule.of(stakes ? 1 : 0);
        for (int e = 0; e < cells.length; e++) {
            List<BoundaryPoint> notch = notches.getOrDefault(GroundMesher.FIRST_STAKE + e, List.of());
            double measure = notch.stream().mapToDouble(BoundaryPoint::weight).sum();
            for (BoundaryPoint point : notch) {
                addShapes(rows, e, point.cell(), point.weight() / measure, point.shapes());
            }
            for (int q = 0; notch.isEmpty() && q < along.weights().length; q++) {
                double[] point = layout.site().electrodes().get(e).clone();
                point[point.length - 1] -= stakeLength * along.points()[q][0];
                int cell = locator.nearestCell(point);
                addShapes(rows, e, cell, along.weights()[q], space.shapes(space.barycentric(cell, point)));
            }
        }
        reading = rows.build();
    }

    /** From the unknowns to the potential of each electrode. */
    SparseMatrix reading() {
        return reading;
    }

    /** Whether the loads are the transpose of {@link #reading}. */
    boolean areSymmetric() {
        return stakes;
    }

    /** Whether some point electrode reads by interpolation, which is not exact even in uniform ground. */
    boolean interpolate() {
        return !stakes && IntStream.of(nodes).anyMatch(node -> node < 0);
    }

    int cellOf(int electrode) {
        return cells[electrode];
    }

    /** A column for each electrode that is the transpose of how it reads. */
    DenseMatrix plainLoads() {
        DenseMatrix loads = new DenseMatrix(space.size(), cells.length);
        reading.forEach((electrode, unknown, value) -> loads.add(unknown, electrode, value));
        return loads;
    }

    /** A column for each electrode, as the source of a unit current. */
    DenseMatrix loads(WeakForm form) {
        if (stakes) {
            return plainLoads();
        }
        SparseMatrix unit = form.matrix(Vectors.filled(space.linear().mesh().cellCount(), 1));
        DenseMatrix loads = unit.times(primary(form.mode()));
        Parallel.forRanges(cells.length, 8, (from, to) -> {
            for (int e = from; e < to; e++) {
                subtractTerrainFlux(loads, e, form.mode());
                // The infinite value at the source is replaced by the one that puts the whole current on its node.
                int node = nodes[e];
                double value = node < 0 ? 0 : (1 - loads.get(node, e)) / unit.get(node, node);
                for (int at = node < 0 ? 0 : unit.pattern().rowStart()[node];
                        node >= 0 && at < unit.pattern().rowStart()[node + 1];
                        at++) {
                    loads.add(unit.pattern().columnIndex()[at], e, value * unit.values()[at]);
                }
            }
        });
        return loads;
    }

    /** Each electrode's potential in uniform ground, kept finite near the electrode itself. */
    private DenseMatrix primary(Mode mode) {
        int dimension = layout.site().dimension();
        double[] coordinates = space.coordinates();
        DenseMatrix potentials = new DenseMatrix(space.size(), cells.length);
        List<List<double[]>> poles =
                IntStream.range(0, cells.length).mapToObj(this::poles).toList();
        double[] least = Vectors.of(
                cells.length,
                e -> (nodes[e] < 0 ? 0.1 : 1e-3)
                        * Math.pow(space.linear().geometry().volumes()[cells[e]], 1.0 / dimension));
        Parallel.forRanges(space.size(), 512, (from, to) -> {
            for (int i = from; i < to; i++) {
                for (int e = 0; e < cells.length; e++) {
                    for (double[] pole : poles.get(e)) {
                        double square = 0;
                        for (int axis = 0; axis < dimension; axis++) {
                            square += (coordinates[i * dimension + axis] - pole[axis])
                                    * (coordinates[i * dimension + axis] - pole[axis]);
                        }
                        potentials.add(
                                i,
                                e,
                                i == nodes[e] ? 0 : mode.green(Math.max(least[e], Math.sqrt(square))) / angles[e]);
                    }
                }
            }
        });
        return potentials;
    }

    private void subtractTerrainFlux(DenseMatrix loads, int electrode, Mode mode) {
        DoubleUnaryOperator slope = mode::slope;
        for (double[] pole : poles(electrode)) {
            for (BoundaryPoint point : terrain) {
                double flux = point.weight() * point.normalDerivative(pole, slope) / angles[electrode];
                for (int i = 0; i < space.local(); i++) {
                    loads.add(space.unknown(point.cell(), i), electrode, -flux * point.shapes()[i]);
                }
            }
        }
    }

    /** The electrode and, if it is buried, its mirror image in the surface above it. */
    private List<double[]> poles(int electrode) {
        double[] position = layout.site().electrodes().get(electrode);
        double[] image = position.clone();
        image[image.length - 1] += 2 * layout.site().depth(electrode);
        return layout.isBuried(electrode) ? List.of(position, image) : List.of(position);
    }

    private int nodeAt(int electrode) {
        double[] lambda =
                space.barycentric(cells[electrode], layout.site().electrodes().get(electrode));
        return IntStream.range(0, lambda.length)
                .filter(corner -> lambda[corner] > 1 - 1e-4)
                .map(corner -> space.linear().mesh().cellNode(cells[electrode], corner))
                .findFirst()
                .orElse(-1);
    }

    private double[] angles(Mesh mesh) {
        double full = 2 * Math.PI * (mesh.dimension() - 1);
        Map<Integer, Double> sums = new HashMap<>();
        IntStream.of(nodes).forEach(node -> sums.put(node, 0.0));
        int corners = mesh.dimension() + 1;
        for (int at = 0; at < mesh.cells().length; at++) {
            int corner = at;
            sums.computeIfPresent(
                    mesh.cells()[at], (node, sum) -> sum + angle(mesh, corner / corners, corner % corners));
        }
        return Vectors.of(
                nodes.length,
                e -> layout.isBuried(e) ? full : nodes[e] < 0 ? full / 2 : sums.getOrDefault(nodes[e], full / 2));
    }

    /** The angle at a cell's corner; in 3D by the formula of van Oosterom and Strackee. */
    private double angle(Mesh mesh, int cell, int corner) {
        int dimension = mesh.dimension();
        double[] apex = mesh.point(mesh.cellNode(cell, corner));
        List<double[]> edges = IntStream.rangeClosed(1, dimension)
                .mapToObj(k -> Vectors.minus(mesh.point(mesh.cellNode(cell, (corner + k) % (dimension + 1))), apex))
                .toList();
        double volume = space.linear().geometry().volumes()[cell];
        if (dimension == 2) {
            return Math.atan2(2 * volume, Vectors.dot(edges.get(0), edges.get(1)));
        }
        double across = edges.stream().mapToDouble(Vectors::norm).reduce(1, (a, b) -> a * b);
        for (int k = 0; k < 3; k++) {
            across += Vectors.norm(edges.get(k)) * Vectors.dot(edges.get((k + 1) % 3), edges.get((k + 2) % 3));
        }
        return 2 * Math.atan2(6 * volume, across);
    }

    private void addShapes(SparseBuilder rows, int electrode, int cell, double weight, double[] shapes) {
        for (int i = 0; i < shapes.length; i++) {
            rows.add(electrode, space.unknown(cell, i), weight * shapes[i]);
        }
    }
}
