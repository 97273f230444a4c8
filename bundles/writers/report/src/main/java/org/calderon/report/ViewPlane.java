package org.calderon.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.calderon.api.model.Scene;
import org.calderon.mesh.Box;
import org.calderon.mesh.CellGeometry;
import org.calderon.mesh.Mesh;
import org.calderon.plot.FieldPanel;
import org.calderon.plot.Slice;

/**
 * A plane in which a body is shown: all of it in 2D, a slice in 3D.
 *
 * @param place says where a slice lies; empty in 2D
 * @param restriction takes nodal values from the body's mesh to this one
 * @param across the body's axis that runs to the right, as {@code up} runs upwards
 */
record ViewPlane(String place, Mesh mesh, UnaryOperator<double[]> restriction, Scene scene, int across, int up) {
    /** A point sensor appears in a slice if it is within this share of the body's diameter. */
    private static final double NEAR = 0.01;

    static ViewPlane whole(Mesh mesh, Scene scene) {
        return new ViewPlane("", mesh, UnaryOperator.identity(), scene, 0, 1);
    }

    /** The slices normal to each axis through a point, the horizontal one first, each with the sensors that it meets. */
    static List<ViewPlane> slices(Mesh body, Scene scene, double[] point) {
        List<ViewPlane> views = slicesThatMeet(body, scene, point);
        return views.isEmpty()
                ? slicesThatMeet(
                        body, scene, Arrays.copyOf(CellGeometry.of(body).centroids(), 3))
                : views;
    }

    FieldPanel panel(String heading, double[] values, boolean showMesh) {
        return panelOfOwn(heading, restriction.apply(values), showMesh);
    }

    /** A panel of values at the nodes of this plane, not of the body. */
    FieldPanel panelOfOwn(String heading, double[] values, boolean showMesh) {
        List<FieldPanel.Mark> marks = scene.sensors().stream()
                .map(sensor -> new FieldPanel.Mark(
                        sensor.label(), sensor.position()[across], sensor.position()[up], sensor.facetTag()))
                .toList();
        return new FieldPanel(
                place.isEmpty() ? heading : heading + ", " + place,
                mesh,
                values,
                Captions.withUnit(scene.axes().get(across), scene.lengthUnit()),
                Captions.withUnit(scene.axes().get(up), scene.lengthUnit()),
                marks,
                showMesh);
    }

    private static List<ViewPlane> slicesThatMeet(Mesh body, Scene scene, double[] point) {
        Box box = Box.of(body);
        List<ViewPlane> views = new ArrayList<>();
        for (int normal = 2; normal >= 0; normal--) {
            slice(body, scene, box, normal, point[normal]).ifPresent(views::add);
        }
        return views;
    }

    /** The slice at about a place within a box, unless it misses the body. */
    static Optional<ViewPlane> slice(Mesh body, Scene scene, Box box, int normal, double at) {
        // Rounding to about a thousandth of the body gives a level that the heading can state exactly.
        double unit = Math.pow(10, Math.floor(Math.log10(box.extent(normal))) - 2);
        double inside = Math.max(box.min()[normal], Math.min(box.max()[normal], at));
        double level = Math.rint(inside / unit) * unit;
        Slice slice = new Slice(body, normal, level);
        if (slice.mesh().cellCount() == 0) {
            return Optional.empty();
        }
        String place = scene.axes().get(normal) + " = " + Captions.rounded(level, 10) + " " + scene.lengthUnit();
        Scene met = scene.with(sensors(scene, slice.mesh(), normal, level, NEAR * box.diameter()));
        return Optional.of(new ViewPlane(place, slice.mesh(), slice::values, met, slice.axis(0), slice.axis(1)));
    }

    /** The same plane with the sensors of another scene projected onto it. */
    ViewPlane showing(Scene other) {
        return new ViewPlane(place, mesh, restriction, other, across, up);
    }

    private static List<Scene.Sensor> sensors(Scene scene, Mesh slice, int normal, double level, double reach) {
        Set<Integer> tags = Arrays.stream(slice.facetTags()).boxed().collect(Collectors.toSet());
        return scene.sensors().stream()
                .filter(sensor ->
                        tags.contains(sensor.facetTag()) || Math.abs(sensor.position()[normal] - level) <= reach)
                .toList();
    }
}
