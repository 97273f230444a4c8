package org.calderon.survey;

import java.util.List;
import org.calderon.internal.survey.ClosedBody;
import org.calderon.linalg.Vectors;

/**
 * Where a survey's electrodes are, in the coordinates of its mesh: the distance along a line and the height, or x, y and
 * the height.
 *
 * @param electrodes at distinct positions, each on the surface or below it
 * @param surface the height of the ground; exactly that of every electrode that is not buried
 * @deprecated It is a step of the shipped ground model. A reader needs only {@link Survey} and {@link SurveyBuilder},
 *     and a model can start from the {@code Survey}.
 */
@Deprecated
public record Site(List<double[]> electrodes, Terrain surface) {

    /** 2 for a section, 3 for a volume. */
    public int dimension() {
        return electrodes.get(0).length;
    }

    /** How far an electrode lies below the surface. */
    public double depth(int electrode) {
        if (surface instanceof ClosedBody) {
            return 0;
        }
        double[] position = electrodes.get(electrode);
        return surface.heightAt(position[0], position.length == 3 ? position[1] : 0) - position[position.length - 1];
    }

    /**
     * The geometric factor of a reading under a flat surface at the height that the terrain has above each electrode.
     *
     * @param abmn four indices, which may be {@link Survey#REMOTE}
     */
    public double flatFactor(int... abmn) {
        return 4
                * Math.PI
                / (coupling(abmn[0], abmn[2])
                        - coupling(abmn[0], abmn[3])
                        - coupling(abmn[1], abmn[2])
                        + coupling(abmn[1], abmn[3]));
    }

    /** 1/r + 1/r′, where r′ is the distance to the mirror image. */
    private double coupling(int source, int receiver) {
        if (source == Survey.REMOTE || receiver == Survey.REMOTE) {
            return 0;
        }
        double distance = Vectors.norm(Vectors.minus(electrodes.get(source), electrodes.get(receiver)));
        return 1 / distance + 1 / Math.sqrt(distance * distance + 4 * depth(source) * depth(receiver));
    }
}
