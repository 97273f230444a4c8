package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users type, and where they live, changes nothing that it should not. */
class UsersTextIT {
    private static final String STUDY = TestBundle.STUDY.replace("spring", "h1");

    private final LiveRuntime runtime = WarmTerminal.RUNTIME;

    @TempDir
    Path folder;

    /** German has a decimal comma, and Turkish other capitals for i and I. */
    @Test
    @Tag("long")
    void noLocaleChangesAResult() throws IOException {
        Path study = Files.writeString(
                Files.createDirectory(folder.resolve("my tanks (2)")).resolve("disc.toml"),
                STUDY.toUpperCase(Locale.ROOT) + "UNKNOWN.SCALE = 'LINEAR'\nPROTOCOL.EXCITATION = 'TRIGONOMETRIC'\n");
        Map<String, String> usual = resultUnder(Locale.US, study);

        assertThat(usual)
                .containsKeys("fields.csv", "data.csv", "result.png", "result.vtu", "report.html", "summary.json");
        assertThat(resultUnder(Locale.GERMANY, study)).isEqualTo(usual);
        assertThat(resultUnder(Locale.forLanguageTag("tr-TR"), study)).isEqualTo(usual);
    }

    @Test
    void namesAndMessagesStayText() throws Exception {
        String name = "=1+1;@SUM(1),\"<script>&'";
        Path inputs = Files.createDirectory(folder.resolve("inputs"));
        runtime.calderon(
                        "simulate",
                        Files.writeString(folder.resolve("disc.toml"), STUDY),
                        "--out",
                        folder.resolve("made"))
                .succeeded();
        Files.copy(folder.resolve("made/data.csv"), inputs.resolve(name + ".csv"));
        Files.writeString(inputs.resolve("torn.csv"), "source,sink,plus,minus,current,voltage\n1,2,3,4,1,;=2+2");
        Path out = folder.resolve("out");
        Outcome batch = runtime.calderon(
                "batch",
                inputs,
                "--set",
                "optimizer.max_iterations=1",
                "--set",
                "mesh.size=0.5",
                "--set",
                "mesh.electrode_edges=1",
                "--out",
                out);
        assertThat(batch.out()).contains("1 of 2 jobs done");

        String table = Files.readString(out.resolve("results.csv"));
        assertThat(table).contains("SUM(1)", "2+2");
        // A spreadsheet cuts at commas or, in half the world, at semicolons.
        assertThat(table.split("[,;\n]", -1)).noneMatch(cell -> cell.matches("[\" ]*[=+@].*"));
        try (Stream<Path> jobs = Files.list(out)) {
            ResultFolder result = new ResultFolder(jobs.filter(job -> Files.exists(job.resolve("report.html")))
                    .findFirst()
                    .orElseThrow());
            assertThat(result.file("report.html"))
                    .content(StandardCharsets.UTF_8)
                    .contains("&quot;&lt;script&gt;&amp;&#39;")
                    .doesNotContain("<script>&");
            assertThat(result.summary().path("title").asText()).isEqualTo(name);
            assertThat(DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(result.file("result.vtu").toFile())
                            .getDocumentElement()
                            .getTagName())
                    .isEqualTo("VTKFile");
        }
    }

    @Test
    void aFileThatTwoReadersClaimIsRefusedUntilOneIsNamed() throws IOException {
        Path both = Files.writeString(
                folder.resolve("both.csv"),
                "source,sink,plus,minus,current,voltage,xa,xb,xm,xn\n1,2,3,4,1,x,0,1,2,3\n");

        runtime.calderon("invert", both, "--out", folder.resolve("out"))
                .refused("ambiguous", "eit-csv and syscal", "reader.use");
        runtime.calderon("invert", both, "--set", "reader.use=eit-csv", "--out", folder.resolve("out"))
                .refused("line 2, column voltage");
    }

    /** The files of a run, less the times that it took. */
    private Map<String, String> resultUnder(Locale locale, Path study) throws IOException {
        Path out = folder.resolve("result");
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(locale);
            runtime.calderon("run", study, "--out", out).succeeded();
        } finally {
            Locale.setDefault(usual);
        }
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.list(out)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                String name = file.getFileName().toString();
                files.put(
                        name,
                        Files.readString(file, StandardCharsets.ISO_8859_1).replaceAll(times(name), ""));
            }
        }
        return files;
    }

    private static String times(String file) {
        return switch (file) {
            case "summary.json" -> "\"seconds\" ?: [\\d.eE-]+";
            case "history.csv" -> "(?m),[\\d.e-]+$";
            case "report.html" -> "[\\d.]+ s\\b|(?s)Seconds.*?</table>";
            default -> "\\A";
        };
    }
}
