package org.calderon.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.calderon.api.InputException;
import org.calderon.testing.LongTests;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damaged input gives a result or a message. {@code -Dlong=N} tries N seeds on each sample. */
class DamageTest {
    private static final int SEEDS = Integer.getInteger("long", LongTests.enabled() ? 100 : 30);

    /** Only a parser that hangs takes this long. */
    private static final Duration FOR_EVER = Duration.ofSeconds(60 + SEEDS / 20);

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.calderon.inputs.Samples#all")
    void everyOutcomeIsAResultOrAMessage(Sample sample) {
        assertThat(sample.parse(sample.bytes(), folder)).isNotNull();
        Map<String, String> faults = new TreeMap<>();
        AtomicInteger seed = new AtomicInteger();
        AtomicInteger refused = new AtomicInteger();
        assertTimeoutPreemptively(
                FOR_EVER,
                () -> {
                    while (seed.incrementAndGet() <= SEEDS) {
                        try {
                            sample.parse(new Mutations(seed.get()).of(sample.bytes()), folder);
                        } catch (InputException e) {
                            refused.incrementAndGet();
                        } catch (RuntimeException | AssertionError | VirtualMachineError e) {
                            faults.putIfAbsent(origin(e), sample + ", seed " + seed + ": " + e);
                        }
                    }
                },
                () -> sample + " hangs on seed " + seed);
        assertThat(faults).isEmpty();
        assertThat(refused.get()).as("the inputs that were refused").isBetween(1, SEEDS - 1);
    }

    private static String origin(Throwable fault) {
        return Stream.of(fault.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.calderon"))
                .limit(3)
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                .collect(Collectors.joining(" < "));
    }
}
