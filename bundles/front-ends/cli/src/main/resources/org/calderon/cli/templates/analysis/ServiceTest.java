package org.example.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;

class __Class__Test {
    @Test
    void theChangeIsInPerCentOfTheBackground() {
        double[] change = __Class__.percentages(new double[] {3, 1, 5}, new double[] {2, 4, 0});
        assertArrayEquals(new double[] {50, -75, 0}, change, 1e-12);
    }
}
