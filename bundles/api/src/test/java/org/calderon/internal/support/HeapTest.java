package org.calderon.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HeapTest {
    private final double limit = (double) Runtime.getRuntime().maxMemory();

    @Test
    void onlyWhatCannotFitIsRefusedAndTheAdviceWouldHoldIt() {
        assertThat(Heap.shortage(limit)).isEmpty();
        assertThat(Heap.shortage(limit + 1)).isPresent();
        assertThat(Heap.shortage(1000.0 * (1L << 30)).orElseThrow())
                .startsWith("1,073,742 MB")
                .contains("-Xmx2000g");
    }

    /** A Spark worker puts its own setting in the place of this one. */
    @Test
    void aWrappedLackOfMemoryNamesTheSetting() {
        assertThat(Causes.message(new IllegalStateException(new OutOfMemoryError()), false))
                .contains(Heap.SETTING);
    }
}
