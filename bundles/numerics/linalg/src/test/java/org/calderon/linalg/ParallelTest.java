package org.calderon.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ParallelTest {
    @ParameterizedTest
    @CsvSource({
        "0,3,''",
        "2,5,0-2",
        "6,3,0-3 3-6",
        "7,3,0-3 3-6 6-7",
        "2147483647,2000000000,0-2000000000 2000000000-2147483647"
    })
    void runsEachRangeOnce(int count, int grain, String expected) {
        List<String> ranges = new CopyOnWriteArrayList<>();
        Parallel.forRanges(count, grain, (from, to) -> ranges.add(from + "-" + to));
        assertThat(String.join(" ", ranges.stream().sorted().toList())).isEqualTo(expected);
    }

    @Test
    void runsRangesAtTheSameTime() {
        assumeTrue(Parallel.threads() > 1);
        Phaser meeting = new Phaser(2);
        Parallel.forRanges(2, 1, (from, to) -> meeting.arriveAndAwaitAdvance());
        assertThat(meeting.getPhase()).isEqualTo(1);
    }

    @Test
    void loopsNest() {
        AtomicIntegerArray visits = new AtomicIntegerArray(50 * 40);
        Parallel.forRanges(
                50, 1, (i, end) -> Parallel.forRanges(40, 1, (j, stop) -> visits.incrementAndGet(40 * i + j)));
        assertThat(IntStream.range(0, visits.length()).map(visits::get).toArray())
                .containsOnly(1);
    }

    @Test
    void throwsTheFailureOfTheLowestRange() {
        for (int repeat = 0; repeat < 100; repeat++) {
            assertThatThrownBy(() -> Parallel.forRanges(100, 1, (from, to) -> {
                        if (from >= 37) {
                            throw new ArithmeticException("range " + from);
                        }
                    }))
                    .isInstanceOf(ArithmeticException.class)
                    .hasMessage("range 37");
        }
    }

    @Test
    void finishesAndKeepsAnInterrupt() {
        AtomicInteger done = new AtomicInteger();
        Thread.currentThread().interrupt();
        Parallel.forRanges(1000, 1, (from, to) -> done.incrementAndGet());
        assertThat(Thread.interrupted()).isTrue();
        assertThat(done).hasValue(1000);
    }

    @Test
    void refusesANegativeCountAndAnEmptyGrain() {
        assertThatIllegalArgumentException().isThrownBy(() -> Parallel.forRanges(-1, 1, (from, to) -> {}));
        assertThatIllegalArgumentException().isThrownBy(() -> Parallel.forRanges(1, 0, (from, to) -> {}));
    }
}
