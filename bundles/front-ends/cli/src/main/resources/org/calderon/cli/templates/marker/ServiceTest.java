package org.example.marker;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Map;
import org.calderon.api.Settings;
import org.junit.jupiter.api.Test;

class __Class__Test {
    @Test
    void marksTheWorstCells() {
        int[] marked = new __Class__().mark(new double[] {1, 7, 0, 3}, 0, Settings.of(Map.of("share", 0.5)));
        assertArrayEquals(new int[] {1, 3}, marked);
    }
}
