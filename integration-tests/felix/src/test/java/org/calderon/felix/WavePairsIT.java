package org.calderon.felix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.calderon.api.result.FieldResult;
import org.calderon.api.result.Result;
import org.junit.Test;

public class WavePairsIT extends EveryPair {
    @Override
    protected String study() {
        return "examples/quick/wave.toml";
    }

    @Override
    protected double leastCut() {
        return 3;
    }

    @Test
    public void theDampedBumpIsFound() {
        onlyIfLong();
        Result result = run("examples/damped-bump.toml");
        FieldResult field = result.fields().get(0);
        int peak = IntStream.range(0, field.values().length)
                .boxed()
                .max(Comparator.comparingDouble(node -> field.values()[node]))
                .orElseThrow();
        assertThat(field.values()[peak]).isBetween(3.2, 5.0);
        assertThat(Math.hypot(
                        result.mesh().coordinate(peak, 0) - 0.5, result.mesh().coordinate(peak, 1) - 0.7))
                .isLessThanOrEqualTo(0.03);
        assertThat(field.truth().orElseThrow().relativeError()).isLessThanOrEqualTo(0.08);
    }
}
