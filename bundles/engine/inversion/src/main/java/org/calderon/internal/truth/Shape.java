package org.calderon.internal.truth;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.calderon.api.InputException;
import org.calderon.api.Spelling;
import org.calderon.formula.Formula;
import org.calderon.linalg.Vectors;

/** A region in which the truth has values of its own. */
final class Shape {
    private static final List<String> KINDS = List.of("disc", "ball", "box", "capsule", "polygon", "region");

    private final Map<String, Object> keys;
    private final String place;
    private final List<String> axes;
    private final Predicate<double[]> contains;

    /** Takes the keys of its geometry from a copy of {@code table}. */
    Shape(Map<?, ?> table, List<String> axes, String place) {
        this.keys = new LinkedHashMap<>();
        table.forEach((key, value) -> keys.put(key.toString(), value));
        this.axes = axes;
        this.place = place;
        String kind = take("shape").toString().toLowerCase(Locale.ROOT);
        this.contains = switch (kind) {
            case "disc", "ball" -> {
                double[] center = point(take("center"));
                yield capsule(center, center, positive("radius"));
            }
            case "capsule" -> capsule(point(take("from")), point(take("to")), positive("radius"));
            case "box" -> box(point(take("center")), point(take("size")));
            case "polygon" -> polygon(take("vertices"));
            case "region" -> {
                Formula where = Formula.parse(take("where").toString(), axes, place);
                yield point -> where.applyAsDouble(point) > 0;
            }
            default ->
                throw new InputException(place, "there is no shape \"" + kind + "\"", Spelling.suggest(kind, KINDS));
        };
    }

    boolean contains(double[] point) {
        return contains.test(point);
    }

    /** The keys that do not describe the geometry. */
    Map<String, Object> values() {
        return keys;
    }

    private static Predicate<double[]> capsule(double[] from, double[] to, double radius) {
        double[] along = Vectors.minus(to, from);
        double lengthSquared = Math.max(Double.MIN_NORMAL, Vectors.dot(along, along));
        return point -> {
            double[] offset = Vectors.minus(point, from);
            double t = Math.min(1, Math.max(0, Vectors.dot(offset, along) / lengthSquared));
            return Vectors.norm(Vectors.plusScaled(offset, -t, along)) <= radius;
        };
    }

    private static Predicate<double[]> box(double[] center, double[] size) {
        // Nodes that lie on a side count as inside, whichever way they were rounded.
        return point -> IntStream.range(0, point.length)
                .allMatch(axis -> Math.abs(point[axis] - center[axis]) <= size[axis] * (0.5 + 1e-12));
    }

    /** By the even–odd rule in the first two coordinates, so that in 3D it is a prism. */
    private Predicate<double[]> polygon(Object value) {
        if (!(value instanceof List<?> list) || list.size() < 3) {
            throw new InputException(place, "a polygon needs three vertices or more", "Write vertices = [[x, y], ...]");
        }
        List<double[]> vertices =
                list.stream().map(vertex -> numbers(vertex, 2)).toList();
        return point -> {
            boolean inside = false;
            double[] a = vertices.get(vertices.size() - 1);
            for (double[] b : vertices) {
                if ((a[1] > point[1]) != (b[1] > point[1])
                        && point[0] < a[0] + (b[0] - a[0]) * (point[1] - a[1]) / (b[1] - a[1])) {
                    inside = !inside;
                }
                a = b;
            }
            return inside;
        };
    }

    private Object take(String key) {
        Object value = keys.remove(key);
        if (value == null) {
            throw new InputException(place, "the key " + key + " is missing", "Add it to the shape");
        }
        return value;
    }

    private double positive(String key) {
        if (take(key) instanceof Number number && number.doubleValue() > 0) {
            return number.doubleValue();
        }
        throw new InputException(place, "the " + key + " is not a positive number", "Give one, with no unit");
    }

    private double[] point(Object value) {
        return numbers(value, axes.size());
    }

    private double[] numbers(Object value, int count) {
        if (value instanceof List<?> list
                && list.size() == count
                && list.stream().allMatch(Number.class::isInstance)) {
            return list.stream()
                    .mapToDouble(item -> ((Number) item).doubleValue())
                    .toArray();
        }
        throw new InputException(
                place, value + " is not a list of " + count + " numbers", "Write " + axes.subList(0, count));
    }
}
