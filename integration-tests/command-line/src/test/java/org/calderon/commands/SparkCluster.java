package org.calderon.commands;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.calderon.testing.Checkout;

/** A standalone master and two workers of one core each, as processes on loopback that demand a random secret. */
final class SparkCluster implements AutoCloseable {
    static final String LOOPBACK = "127.0.0.1";
    static final String CHEAP_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData";

    private static final Duration HUNG = Duration.ofMinutes(4);
    private static final Pattern ADDRESS = Pattern.compile("Starting Spark master at (spark://\\S+:\\d+)");

    private final Path home;
    private final List<Process> daemons = new ArrayList<>();
    private String url = "";

    /** Lays out a SPARK_HOME with the jars that Maven resolved for the bundle. */
    SparkCluster(Path home) throws IOException {
        this.home = home;
        Path jars = Files.createDirectories(home.resolve("jars"));
        String path = Files.readString(Checkout.path("bnd-workspace/spark/target/spark-class-path.txt"));
        for (String jar : path.strip().split(File.pathSeparator, -1)) {
            Files.createSymbolicLink(jars.resolve(Path.of(jar).getFileName()), Path.of(jar));
        }
        Files.createFile(home.resolve("RELEASE"));
        Files.writeString(Files.createDirectory(home.resolve("conf")).resolve("spark-defaults.conf"), """
                spark.authenticate true
                spark.authenticate.secret %1$s
                spark.driver.host %2$s
                spark.driver.bindAddress %2$s
                spark.master.rest.enabled false
                spark.ui.enabled false
                spark.local.dir %3$s
                spark.executor.memory 512m
                spark.driver.defaultJavaOptions -Dspark.app.name=overridden -Xss3m
                spark.driver.extraJavaOptions -Dspark.app.name="named by an option"
                spark.executor.extraJavaOptions %4$s -Djava.io.tmpdir=%3$s -Dtrap=%5$s
                """.formatted(
                        UUID.randomUUID(), LOOPBACK, Files.createDirectory(home.resolve("tmp")), CHEAP_JVM, trap()));
    }

    void start() throws Exception {
        daemon("master", "master.Master");
        url = await(
                "the master",
                () -> ADDRESS.matcher(masterLog())
                        .results()
                        .map(found -> found.group(1))
                        .findFirst());
        for (String name : List.of("first", "second")) {
            daemon(
                    name,
                    "worker.Worker",
                    "--cores",
                    "1",
                    "--memory",
                    "1g",
                    "--work-dir",
                    home.resolve(name).toString(),
                    url);
        }
    }

    void awaitWorkers() throws Exception {
        await(
                "both workers",
                () -> Optional.of(masterLog()).filter(text -> text.split("Registering worker", -1).length > 2));
    }

    String url() {
        return url;
    }

    /** A path that executors, and no other JVM, know as the system property {@code trap}. */
    Path trap() {
        return home.resolve("trap");
    }

    Map<String, String> environment() {
        return Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "SPARK_HOME",
                home.toString(),
                "SPARK_CONF_DIR",
                home.resolve("conf").toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                LOOPBACK,
                "SPARK_LOCAL_HOSTNAME",
                LOOPBACK);
    }

    /** The command that runs a main class of Spark's, as its scripts would. */
    List<String> java(String mainClass) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(CHEAP_JVM.split(" ", -1)));
        command.addAll(List.of(
                "-Xmx600m",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "-cp",
                home.resolve("jars") + "/*",
                "org.apache.spark.deploy." + mainClass));
        return command;
    }

    /** How many tasks the executors of each worker have finished so far. */
    List<Long> finishedTasks() throws IOException {
        List<Long> counts = new ArrayList<>();
        for (String worker : List.of("first", "second")) {
            long count = 0;
            try (Stream<Path> files = Files.walk(home.resolve(worker), 3)) {
                for (Path log : files.filter(file -> file.endsWith("stderr")).toList()) {
                    count += Files.readAllLines(log).stream()
                            .filter(line -> line.contains("Finished task"))
                            .count();
                }
            }
            counts.add(count);
        }
        return counts;
    }

    /** Ends, with no warning, the worker of ours that started this executor, and the executor. */
    void killWorkerOf(long executor) {
        kill(daemons.stream()
                .filter(daemon -> daemon.descendants().anyMatch(child -> child.pid() == executor))
                .findFirst()
                .orElseThrow());
    }

    @Override
    public void close() {
        daemons.forEach(SparkCluster::kill);
        // JUnit would warn of each link.
        Stream.of(home.resolve("jars").toFile().listFiles()).forEach(File::delete);
    }

    static <T> T await(String what, Callable<Optional<T>> look) throws Exception {
        for (Instant end = Instant.now().plus(HUNG); Instant.now().isBefore(end); Thread.sleep(100)) {
            Optional<T> found = look.call();
            if (found.isPresent()) {
                return found.get();
            }
        }
        throw new AssertionError("gave up waiting for " + what);
    }

    /** Fails, with all the logs, if a process has ended. */
    String masterLog() throws IOException {
        if (!daemons.stream().allMatch(Process::isAlive)) {
            StringBuilder logs = new StringBuilder("the cluster did not start:\n");
            for (File log : home.toFile().listFiles((folder, name) -> name.endsWith(".log"))) {
                logs.append(Files.readString(log.toPath()));
            }
            throw new AssertionError(logs);
        }
        return Files.readString(home.resolve("master.log"));
    }

    private void daemon(String name, String mainClass, String... arguments) throws IOException {
        List<String> command = java(mainClass);
        command.addAll(List.of("--host", LOOPBACK, "--port", "0", "--webui-port", "0"));
        command.addAll(List.of(arguments));
        Path log = home.resolve(name + ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(key -> key.startsWith("SPARK_"));
        builder.environment().putAll(environment());
        daemons.add(builder.start());
    }

    private static void kill(Process daemon) {
        List<ProcessHandle> executors = daemon.descendants().toList();
        daemon.destroyForcibly().onExit().join();
        executors.forEach(ProcessHandle::destroyForcibly);
    }
}
