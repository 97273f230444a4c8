package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.calderon.testing.Checkout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/extending.md from an empty folder, with the edit that the page shows. */
@Tag("long")
class ExtendingIT {
    @TempDir
    Path folder;

    @Test
    void aNewRegularizerIsBuiltInstalledCheckedUsedAndRemoved() throws IOException {
        Terminal home = new Terminal(folder).brief();
        home.calderon("new", "regularizer", "fair").succeeded();
        Path project = Files.move(folder.resolve("fair"), folder.resolve("moved, with spaces"));
        edit(project.resolve("src/main/java/org/example/regularizer/FairRegularizer.java"));
        Maven.packageIn(project);

        Terminal terminal = new Terminal(project).brief();
        terminal.calderon("bundle", "install", "target/fair.jar").succeeded();
        assertThat(terminal.calderon("services", "fair").succeeded().out()).contains("smoothing");
        terminal.calderon("check", "trial.toml").succeeded();
        terminal.calderon("run", "trial.toml", "--set=adapt.levels=0").succeeded();
        ResultFolder result = terminal.result("trial-result");
        assertThat(result.summary().at("/services/regularizer/bundle").asText()).isEqualTo("fair");
        assertThat(result.number("/misfit/chi2")).isLessThan(result.number("/misfit/initial_chi2") / 10);

        terminal.calderon("bundle", "remove", "fair").succeeded();
        terminal.calderon("run", "trial.toml").refused("fair");
    }

    /** The reader's one trace is worked out by the library, with a function of Commons Math. */
    @Test
    void aReaderOfTracesEmbedsAPlainLibrary() throws IOException {
        Terminal terminal = new Terminal(folder).brief();
        terminal.calderon("new", "reader", "pulse").succeeded();
        String pom = Files.readString(folder.resolve("pulse/pom.xml"));
        terminal.write("pulse/pom.xml", pom.replace("<dependencies>", "<dependencies>" + block("xml")));
        terminal.write("pulse/bnd.bnd", block("properties"));
        terminal.write("pulse/src/main/java/org/example/reader/Formulas.java", """
                package org.example.reader;

                import java.util.*;
                import org.calderon.api.*;
                import org.calderon.api.io.*;

                @org.osgi.service.component.annotations.Component
                @Name("formulas")
                public class Formulas implements Reader {
                    public boolean recognizes(InputFile file) {
                        return org.calderon.text.TextFile.head(file).startsWith("sqrt");
                    }

                    public Content read(InputFile file, Settings settings) {
                        String formula = org.calderon.text.TextFile.of(file).text();
                        double value = new net.objecthunter.exp4j.ExpressionBuilder(formula).build().evaluate();
                        int samples = (int) org.apache.commons.math3.util.CombinatoricsUtils.factorial((int) value);
                        double[] times = java.util.stream.IntStream.range(0, samples).asDoubleStream().toArray();
                        return new org.calderon.timedomain.Traces(
                                "formulas", file.name(), times, List.of(new double[2]), 1, 1, times, Map.of());
                    }
                }
                """);
        Maven.packageIn(folder.resolve("pulse"));
        terminal.calderon("bundle", "install", "pulse/target/pulse.jar").succeeded();

        Path data = terminal.write("a.formula", "sqrt(9) + 1");
        assertThat(terminal.calderon("inspect", data, "--json")
                        .json()
                        .get("readings")
                        .asInt())
                .isEqualTo(24);
    }

    /** The page's one block of code in a language. */
    private static String block(String language) throws IOException {
        return Files.readString(Checkout.path("docs/extending.md"))
                .split("```" + language + "\n", -1)[1]
                .split("```", -1)[0];
    }

    private static void edit(Path source) throws IOException {
        List<MatchResult> changes = Pattern.compile("(?m)^-( +return .*)\n\\+(.*)$")
                .matcher(Files.readString(Checkout.path("docs/extending.md")))
                .results()
                .toList();
        assertThat(changes).hasSize(2);
        String text = Files.readString(source);
        for (MatchResult change : changes) {
            assertThat(text).contains(change.group(1));
            text = text.replace(change.group(1), change.group(2));
        }
        Files.writeString(source, text);
    }
}
