package org.calderon.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.calderon.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {
    @TempDir
    Path folder;

    @Test
    void holdsTheManualAndTheExamplesButNothingOfABuildOrOfSpark() throws IOException {
        List<String> files = Archive.entries(Archive.file()).stream()
                .map(name -> name.substring(name.indexOf('/') + 1))
                .toList();

        assertThat(files)
                .contains("LICENSE", "README.md", "docs/installing.md", "examples/tank.toml", "bin/calderon.cmd")
                .noneMatch(name -> name.matches(".*(spark.*\\.jar|/target/.*|-result/.*)"));
    }

    /** Root may write anywhere, so the test also looks for changes. */
    @Test
    void runsAnExampleFromAReadOnlyFolderWithSpacesInItsPath() throws Exception {
        Path top = Archive.unpack(folder.resolve("Program Files"));
        Path work = Files.createDirectory(folder.resolve("my work"));
        Map<Path, Long> before = dates(top);
        before.keySet().forEach(path -> path.toFile().setWritable(false, false));
        try {
            String log = run(work, top.resolve("bin/calderon"), top.resolve("examples/quick/cem.toml"));

            assertThat(log).containsPattern("status +converged").doesNotContain("warning");
            assertThat(work.resolve("cem-result/result.png")).isNotEmptyFile();
            assertThat(work.resolve("classes.log"))
                    .content()
                    .contains("calderon-launcher.jar", "org.calderon.model.cem")
                    .doesNotContain(Checkout.path("") + File.separator, "/.m2/");
            assertThat(dates(top)).isEqualTo(before);
        } finally {
            before.keySet().forEach(path -> path.toFile().setWritable(true));
        }
    }

    /** With an environment that names nothing but Java, and a log of where each class came from. */
    private static String run(Path work, Path program, Path study) throws IOException, InterruptedException {
        Path log = work.resolve("output.log");
        ProcessBuilder builder = new ProcessBuilder(program.toString(), "run", study.toString())
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "HOME",
                        work.toString(),
                        "CALDERON_CACHE",
                        "off",
                        "CALDERON_OPTS",
                        "-XX:TieredStopAtLevel=1 -Dcalderon.kernels=plain -Xlog:class+load:file=classes.log"));
        Process process = builder.start();
        try {
            boolean succeeded = process.waitFor(3, TimeUnit.MINUTES) && process.exitValue() == 0;
            assertThat(succeeded).as(Files.readString(log)).isTrue();
            return Files.readString(log);
        } finally {
            process.destroyForcibly();
        }
    }

    private static Map<Path, Long> dates(Path top) throws IOException {
        try (Stream<Path> paths = Files.walk(top)) {
            return paths.collect(
                    Collectors.toMap(path -> path, path -> path.toFile().lastModified()));
        }
    }
}
