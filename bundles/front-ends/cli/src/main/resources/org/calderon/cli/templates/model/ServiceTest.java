package org.example.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Map;
import org.calderon.api.Settings;
import org.calderon.api.model.Experiment;
import org.calderon.linalg.Vectors;
import org.calderon.mesh.Mesh;
import org.junit.jupiter.api.Test;

class __Class__Test {
    @Test
    void aUniformDiscGivesTheLengthsOfTheChords() {
        Settings settings = Settings.of(Map.of("radius", 1, "sensors", 4));
        Experiment rays = new __Class__.Rays(settings.as(__Class__.Config.class));
        Mesh mesh = rays.discretization().forward();

        double[] readings =
                rays.on(mesh).solve(Vectors.filled(mesh.nodeCount(), 1)).response();

        double side = Math.sqrt(2);
        assertArrayEquals(new double[] {side, 2, side, side, 2, side}, readings, 1e-9);
    }
}
