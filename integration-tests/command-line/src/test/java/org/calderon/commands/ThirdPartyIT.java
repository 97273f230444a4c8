package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calderon.testing.Checkout;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;

/** Every template and examples/third-party. To save time, one Maven run builds them all, and one Felix runs them. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Tag("long")
class ThirdPartyIT {
    private static final Path TANK = Checkout.path("examples/quick/cem.toml");
    private static final Path PLATE = Checkout.path("examples/third-party/plate.toml");

    private Path folder;
    private LiveRuntime runtime;

    @BeforeAll
    void buildAndInstall(@TempDir Path temporary) throws IOException, BundleException {
        folder = temporary;
        Terminal terminal = new Terminal(folder).brief();
        List<String> projects = new ArrayList<>(List.of("heat"));
        for (String kind : List.of("model", "regularizer", "optimizer", "marker", "reader", "analysis")) {
            terminal.calderon("new", kind, "my-" + kind).succeeded();
            projects.add("my-" + kind);
        }
        Path example = Checkout.path("examples/third-party");
        try (Stream<Path> sources = Files.walk(example.resolve("src")).filter(Files::isRegularFile)) {
            for (Path file : Stream.concat(sources, Stream.of(example.resolve("pom.xml")))
                    .toList()) {
                terminal.write("heat/" + example.relativize(file), Files.readString(file));
            }
        }
        terminal.write(
                "pom.xml",
                "<project><modelVersion>4.0.0</modelVersion><groupId>org.example</groupId><artifactId>all</artifactId>"
                        + "<version>1</version><packaging>pom</packaging><modules><module>"
                        + String.join("</module><module>", projects) + "</module></modules></project>");
        Maven.packageIn(folder, "-DforkCount=0", "-Dcalderon.api=" + Checkout.installed("api"));

        Path home = folder.resolve("home");
        Path bundles = Files.createDirectories(home.resolve("bundles"));
        for (String project : projects) {
            Files.copy(folder.resolve(project + "/target/" + project + ".jar"), bundles.resolve(project + ".jar"));
        }
        runtime = LiveRuntime.start(home);
        assertThat(runtime.felix().problems()).isEmpty();
    }

    @AfterAll
    void stop() {
        if (runtime != null) {
            runtime.close();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gauss-newton", "primal-dual", "bfgs", "ncg"})
    void theRegularizerRunsWithEveryOptimizer(String optimizer) throws IOException {
        fit("run", TANK, "regularizer.use=my-regularizer", "optimizer.use=" + optimizer);
    }

    @Test
    void theOptimizerAndTheMarkerRunOnATank() throws IOException {
        assertRefined(fit("run", TANK, "optimizer.use=my-optimizer", "marker.use=my-marker", "adapt.levels=1"));
    }

    @Test
    void theModelRunsItsStudy() throws IOException {
        fit("run", folder.resolve("my-model/trial.toml"));
    }

    @Test
    void theAnalysisAddsAFieldAFigureAndAConcern() throws IOException {
        ResultFolder result = fit("run", folder.resolve("my-analysis/trial.toml"));
        assertThat(result.number("/figures/greatest_change"))
                .isEqualTo(-result.number("/fields/conductivity_percent/min"));
        assertThat(result.verdict()).isEqualTo("doubtful");
        assertThat(result.concerns()).contains("output.greatest_change");
    }

    /** The sample holds a disc with a tenth of the conductivity round it. */
    @Test
    void theReadersSampleIsInverted() throws IOException {
        ResultFolder result = fit("invert", folder.resolve("my-reader/sample.txt"));
        assertThat(result.number("/fields/conductivity/min")).isLessThan(result.number("/fields/conductivity/max") / 2);
    }

    @Test
    void theDerivativesPassTheirChecks() {
        runtime.calderon("check", PLATE).succeeded();
        for (String project : List.of("my-model", "my-regularizer")) {
            runtime.calderon("check", folder.resolve(project + "/trial.toml")).succeeded();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "l2, ncg, uniform",
        "h1, bfgs, maximum",
        "h2, gauss-newton, equidistribution",
        "tv, primal-dual, dorfler",
        "ambrosio-tortorelli, gauss-newton, dorfler"
    })
    void heatWorksWithTheShippedAlgorithms(String regularizer, String optimizer, String marker) throws IOException {
        ResultFolder result = fit(
                "run",
                PLATE,
                "regularizer.use=" + regularizer,
                "optimizer.use=" + optimizer,
                "marker.use=" + marker,
                "optimizer.max_iterations=25",
                "adapt.levels=1");
        assertRefined(result);
        double[] cooling = result.column("fields.csv", "cooling");
        int peak = IntStream.range(0, cooling.length).reduce(0, (a, b) -> cooling[b] > cooling[a] ? b : a);
        double x = result.column("fields.csv", "x")[peak];
        double y = result.column("fields.csv", "y")[peak];
        assertThat(Math.hypot(x - 0.04, y - 0.03))
                .as("the peak lies in the wet patch")
                .isLessThan(0.025);
    }

    private static void assertRefined(ResultFolder result) throws IOException {
        assertThat(result.number("/levels/1/cells")).isGreaterThan(result.number("/levels/0/cells"));
    }

    /** Runs a command that must cut chi2 tenfold. */
    private ResultFolder fit(String command, Path input, String... settings) throws IOException {
        ResultFolder result = new ResultFolder(folder.resolve("result"));
        List<String> arguments = new ArrayList<>(List.of(command, input.toString(), "--out=" + result.path()));
        Stream.of(settings).forEach(setting -> arguments.add("--set=" + setting));
        runtime.calderon(arguments.toArray()).succeeded();
        assertThat(result.number("/misfit/chi2")).isLessThan(result.number("/misfit/initial_chi2") / 10);
        return result;
    }
}
