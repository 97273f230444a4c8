package org.calderon.internal.objects;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ContrastMapTest {
    private static final double[] ROW = {0, 10, 6, 7, 3, 4, 0, -8, -5, 0, 1, 0};

    private final ContrastMap map =
            new ContrastMap(ROW, point -> new int[] {Math.max(0, point - 1), Math.min(ROW.length - 1, point + 1)});

    @Test
    void aCoveredPeakGetsNoPatchButALowerOneMayHoldAHigher() {
        List<Patch> patches = map.patches(2, (value, peak) -> value / peak > 0.5);
        assertThat(patches).extracting(Patch::peak).containsExactly(1, 7, 5);
        assertThat(patches)
                .extracting(Patch::points)
                .containsExactly(new int[] {1, 2, 3}, new int[] {7, 8}, new int[] {1, 2, 3, 4, 5});
    }

    @Test
    void aFixedFloorGivesTheConnectedPartsOfEachSign() {
        assertThat(map.patches(2, (value, peak) -> Math.signum(peak) * value >= 1))
                .extracting(Patch::points)
                .containsExactly(new int[] {1, 2, 3, 4, 5}, new int[] {7, 8});
    }
}
