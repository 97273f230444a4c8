package org.calderon.model.cem;

import java.util.OptionalDouble;
import org.calderon.api.model.Setup;
import org.calderon.mesh.Mesh;

/**
 * How far a planar body extends across its plane, which decides the units of the unknowns.
 *
 * @param metres 0 if that is not known, so that only a sheet conductance can be found; 1 for a body in 3D
 * @param background where the readings have no scale, the conductivity that counts as 1
 */
record BodyHeight(double metres, OptionalDouble background) {
    static BodyHeight of(Setup setup, Mesh mesh) {
        return new BodyHeight(
                mesh.dimension() == 2
                        ? setup.settings("model").as(CemTables.Body.class).height()
                        : 1,
                OptionalDouble.empty());
    }

    BodyHeight relativeTo(double conductivity) {
        return new BodyHeight(metres, OptionalDouble.of(conductivity));
    }

    /** A sheet conductance in mS acts as that conductivity in S/m would in a layer of one millimetre. */
    double depth() {
        return (metres > 0 ? metres : 1e-3) * background.orElse(1);
    }

    String conductivityUnit() {
        return background.isPresent() ? "× background" : metres > 0 ? "S/m" : "mS";
    }

    String impedanceUnit() {
        return background.isPresent() ? "m of background" : metres > 0 ? "Ω·m²" : "kΩ·m";
    }
}
