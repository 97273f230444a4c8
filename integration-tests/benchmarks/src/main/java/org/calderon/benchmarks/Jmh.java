package org.calderon.benchmarks;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times kernels with JMH, in a new JVM that has the options of this one. */
final class Jmh {
    private static final TimeValue ITERATION = TimeValue.milliseconds(400);

    private Jmh() {}

    /** Seconds for one call of a method with JMH's annotation, in the best of its iterations, as peers are timed. */
    static double seconds(Class<?> state, String method, Map<String, String> parameters) throws IOException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(state.getCanonicalName() + "." + method) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .warmupIterations(4)
                .warmupTime(ITERATION)
                .measurementIterations(5)
                .measurementTime(ITERATION)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach(options::param);
        try {
            RunResult result = new Runner(options.build()).runSingle();
            return result.getPrimaryResult().getStatistics().getMin();
        } catch (RunnerException e) {
            throw new IOException("JMH could not run " + method + ": " + e, e);
        }
    }
}
