package org.calderon.model.cem;

import org.calderon.api.model.Setup;
import org.calderon.mesh.Mesh;

/**
 * How far a planar body extends across its plane, which decides the units of the unknowns.
 *
 * @param metres 0 if that is not known, so that only a sheet conductance can be found; 1 for a body in 3D
 */
record BodyHeight(double metres) {

    static BodyHeight of(Setup setup, Mesh mesh) {
        return new BodyHeight(
                mesh.dimension() == 2
                        ? setup.settings("model").as(CemTables.Body.class).height()
                        : 1);
    }

    /** A sheet conductance in mS acts as that conductivity in S/m would in a layer of one millimetre. */
    double depth() {
        return metres > 0 ? metres : 1e-3;
    }

    String conductivityUnit() {
        return metres > 0 ? "S/m" : "mS";
    }

    String impedanceUnit() {
        return metres > 0 ? "Ω·m²" : "kΩ·m";
    }
}
