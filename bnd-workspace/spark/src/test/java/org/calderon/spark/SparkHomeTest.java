package org.calderon.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkHomeTest {
    @Test
    void theDriverGetsTheClassPathOfSparkSubmit(@TempDir Path home) throws IOException {
        for (String file : new String[] {
            "jars/spark-core_2.13-4.0.0.jar",
            "extra/a.jar",
            "extra/notes.txt",
            "hadoop/core-site.xml",
            "conf/spark-defaults.conf"
        }) {
            Files.createDirectories(home.resolve(file).getParent());
            Files.createFile(home.resolve(file));
        }
        Files.writeString(
                home.resolve("conf/spark-defaults.conf"),
                "spark.driver.extraClassPath " + home.resolve("extra") + "/*");
        SparkHome spark = SparkHome.of(Map.of(
                "SPARK_HOME", home.toString(),
                "HADOOP_CONF_DIR", home.resolve("hadoop").toString()));

        try (URLClassLoader loader = spark.loader(home.resolve("ours.jar"))) {
            assertThat(loader.getURLs())
                    .extracting(url -> home.relativize(Path.of(url.toURI())).toString())
                    .containsExactly("extra/a.jar", "conf", "jars/spark-core_2.13-4.0.0.jar", "hadoop", "ours.jar");
            assertThat(loader.getResource("core-site.xml")).isNotNull();
        }
    }
}
