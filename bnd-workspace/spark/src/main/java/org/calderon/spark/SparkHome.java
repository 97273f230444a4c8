package org.calderon.spark;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.calderon.api.InputException;

/** The user's Spark. */
record SparkHome(Path folder, Path configuration) {
    private static final String FIX =
            "Unpack Apache Spark 4, in the cluster's version, from spark.apache.org, and set SPARK_HOME to its folder";

    static SparkHome of(Map<String, String> environment) {
        String home = environment.getOrDefault("SPARK_HOME", "");
        if (home.isEmpty()) {
            throw new InputException("--spark", "SPARK_HOME is not set", FIX);
        }
        String configuration = environment.getOrDefault("SPARK_CONF_DIR", "");
        return new SparkHome(Path.of(home), configuration.isEmpty() ? Path.of(home, "conf") : Path.of(configuration));
    }

    /** Spark and our jar with the JDK alone above them, so that Spark's SLF4J and Jackson never meet Calderon's. */
    ClassLoader loader(Path jar) throws IOException {
        List<Path> path = new ArrayList<>(Kit.files(folder.resolve("jars")));
        if (path.stream().noneMatch(file -> String.valueOf(file.getFileName()).matches("spark-core_2\\.13-[4-9].*"))) {
            throw new InputException(
                    "SPARK_HOME=" + folder, "its folder jars holds no Spark of version 4 or later", FIX);
        }
        path.add(0, configuration);
        path.add(jar);
        List<URL> urls = new ArrayList<>();
        for (Path entry : path) {
            urls.add(entry.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
}
