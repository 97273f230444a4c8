package org.calderon.spark;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.calderon.api.InputException;

/** The user's Spark, as some environment variables name it. */
record SparkHome(Path folder, Path configuration, Map<String, String> environment) {
    private static final String FIX =
            "Unpack Apache Spark 4, in the cluster's version, from spark.apache.org, and set SPARK_HOME to its folder";

    static SparkHome of(Map<String, String> environment) {
        String home = environment.getOrDefault("SPARK_HOME", "");
        if (home.isEmpty()) {
            throw new InputException("--spark", "SPARK_HOME is not set", FIX);
        }
        String configuration = environment.getOrDefault("SPARK_CONF_DIR", "");
        return new SparkHome(
                Path.of(home), configuration.isEmpty() ? Path.of(home, "conf") : Path.of(configuration), environment);
    }

    /** The lines of spark-defaults.conf. A system property of the same name takes the place of one. */
    Map<String, String> settings() throws IOException {
        Properties file = new Properties();
        Path defaults = configuration.resolve("spark-defaults.conf");
        if (Files.exists(defaults)) {
            try (Reader text = Files.newBufferedReader(defaults)) {
                file.load(text);
            }
        }
        Map<String, String> settings = new HashMap<>();
        file.stringPropertyNames()
                .forEach(key -> settings.put(key, file.getProperty(key).strip()));
        System.getProperties().stringPropertyNames().stream()
                .filter(key -> key.startsWith("spark."))
                .forEach(key -> settings.put(key, System.getProperty(key)));
        return settings;
    }

    /** Spark and our jar with the JDK alone above them, so that Spark's SLF4J and Jackson never meet Calderon's. */
    URLClassLoader loader(Path jar) throws IOException {
        List<Path> jars = Kit.files(folder.resolve("jars"));
        if (jars.stream().noneMatch(file -> String.valueOf(file.getFileName()).matches("spark-core_2\\.13-[4-9].*"))) {
            throw new InputException(
                    "SPARK_HOME=" + folder, "its folder jars holds no Spark of version 4 or later", FIX);
        }
        // This is the order in which spark-submit puts them.
        List<Path> path = entries(settings().getOrDefault("spark.driver.extraClassPath", ""));
        path.add(configuration);
        path.addAll(jars);
        for (String variable : List.of("HADOOP_CONF_DIR", "YARN_CONF_DIR", "SPARK_DIST_CLASSPATH")) {
            path.addAll(entries(environment.getOrDefault(variable, "")));
        }
        path.add(jar);
        List<URL> urls = new ArrayList<>();
        for (Path entry : path) {
            urls.add(entry.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    /** Splits a class path as the JVM does, for which a last part of * stands for the jars in a folder. */
    private static List<Path> entries(String classPath) throws IOException {
        List<Path> entries = new ArrayList<>();
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            if (entry.matches("(.*[/\\\\])?\\*")) {
                Kit.files(Path.of(entry.substring(0, entry.length() - 1))).stream()
                        .filter(file -> file.toString().matches("(?i).*\\.jar"))
                        .forEach(entries::add);
            } else if (!entry.isEmpty()) {
                entries.add(Path.of(entry));
            }
        }
        return entries;
    }
}
