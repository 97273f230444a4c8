package org.calderon.model.cem;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.calderon.api.Settings;
import org.calderon.api.model.Setup;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Arc;

/** The settings that simulated data carry, so that {@code calderon invert} needs no study to read them. */
final class StatedGeometry {
    private StatedGeometry() {}

    /** A mesh file is not among them, and has to be named again. */
    static Map<String, Object> of(Setup setup, ContactImpedances contacts) {
        Map<String, Object> stated = new LinkedHashMap<>();
        CemTables.Body body = setup.settings("model").as(CemTables.Body.class);
        stated.put("model.height", body.height());
        stated.put("electrodes.impedance", brief(contacts.nominal()));
        if (setup.settings("mesh").has("file")) {
            stated.put(
                    "mesh.scale",
                    setup.settings("mesh").as(CemTables.Meshing.class).scale());
            return stated;
        }
        stated.put("model.shape", Settings.choice(body.shape().name()));
        switch (body.shape()) {
            case CHEST, DISC, CYLINDER -> stated.put("model.radius", body.radius());
            case RECTANGLE -> stated.put("model.size", list(body.size()));
            case POLYGON -> stated.put("model.vertices", list(body.vertices()));
        }
        Settings settings = setup.settings("electrodes");
        CemTables.Electrodes electrodes = settings.as(CemTables.Electrodes.class);
        if (settings.has("width")) {
            stated.put("electrodes.width", brief(electrodes.width()));
        }
        if (setup.settings("data").has("electrodes")) {
            List<Arc> arcs =
                    ElectrodePositions.arcs(MeshedBody.outline(setup.settings("model")), setup, Optional.empty());
            stated.put(
                    "electrodes.offset",
                    arcs.stream().map(arc -> arc.start() + arc.length() / 2).toList());
            stated.put(
                    "electrodes.width",
                    brief(arcs.stream().mapToDouble(Arc::length).toArray()));
        } else if (settings.has("angles")) {
            stated.put("electrodes.angles", list(electrodes.angles()));
        } else {
            stated.put(
                    settings.has("offset") ? "electrodes.offset" : "electrodes.first",
                    settings.has("offset") ? list(electrodes.offset()) : electrodes.first());
            stated.put("electrodes.clockwise", electrodes.clockwise());
        }
        if (settings.has("rings")) {
            stated.put("electrodes.rings", list(electrodes.rings()));
        }
        if (settings.has("height")) {
            stated.put("electrodes.height", electrodes.height());
        }
        return stated;
    }

    private static Object brief(double[] values) {
        return Vectors.max(values) - Vectors.min(values) <= 1e-3 * values[0] ? (Object) values[0] : list(values);
    }

    private static List<Double> list(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
