package org.calderon.spark.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** A Spark application. Its public methods are those of the bundle's interface {@code Link}, which it cannot see. */
public final class Engine {
    /** Spark warns of tasks above a megabyte, and refuses large ones. */
    private static final int LARGEST_IN_A_TASK = 500_000;

    private final JavaSparkContext spark;
    private final String kit;
    private final List<String> warnings;

    /**
     * Connects, or throws an {@link IllegalArgumentException} of two lines: the problem and the fix.
     *
     * @param kit the archive of the installation that executors start
     * @param settings those of spark-defaults.conf; empty under spark-submit, which has prepared the JVM
     */
    public Engine(String master, Path kit, Optional<Map<String, String>> settings, boolean debug)
            throws ReflectiveOperationException {
        List<String> late = settings.isPresent() ? JvmOptions.apply(settings.get()) : List.of();
        if (settings.isPresent() && !debug) {
            System.getProperties()
                    .putIfAbsent("log4j2.configurationFile", "org/calderon/spark/engine/quiet.properties");
        }
        this.warnings = JvmOptions.warnings(settings.orElse(Map.of()), late);
        SparkConf conf = new SparkConf().setMaster(master);
        if (settings.isPresent()) {
            settings.get().forEach(conf::setIfMissing);
            conf.setIfMissing("spark.ui.enabled", "false");
        }
        conf.setIfMissing("spark.app.name", "Calderon")
                // In the C locale Java cannot open a file with an accent in its name.
                .setIfMissing("spark.executorEnv.LC_ALL", "C.UTF-8")
                .set("spark.ui.showConsoleProgress", "false");
        // The choice of kernels changes the last digits of a result.
        if ("plain".equals(System.getProperty("calderon.kernels"))) {
            String options = "spark.executor.extraJavaOptions";
            conf.set(options, "-Dcalderon.kernels=plain " + conf.get(options, ""));
        }
        Masters.require(master, conf);
        this.kit = String.valueOf(kit.getFileName());
        this.spark = start(conf);
        if (settings.isPresent()) {
            spark.addJar(HostLoader.jar().toString());
        }
        spark.addFile(kit.toString());
    }

    public List<String> warnings() {
        return warnings;
    }

    public Object share(byte[] message) {
        return spark.broadcast(message);
    }

    /** Each call is a Spark job of its own, so its answer comes at once and its failure touches no other. */
    public Future<List<byte[]>> submit(String label, byte[] message, List<Object> shared) {
        List<Object> parts = new ArrayList<>(List.of(message.length > LARGEST_IN_A_TASK ? share(message) : message));
        parts.addAll(shared);
        spark.setJobGroup(label, label, true);
        return spark.parallelize(List.of(parts), 1).map(new Call(kit)).collectAsync();
    }

    public int slots() {
        return Math.max(1, spark.defaultParallelism() / coresOfATask(spark.sc().conf()));
    }

    public boolean hasExecutors() {
        // The driver is among them.
        return spark.isLocal() || spark.sc().statusTracker().getExecutorInfos().length > 1;
    }

    public boolean stopped() {
        return spark.sc().isStopped();
    }

    public void close() throws Exception {
        spark.close();
        Resident.stop(kit);
    }

    /** The first line of the innermost message. */
    static String reason(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null) {
            return reason(cause);
        }
        String message = Objects.requireNonNullElse(failure.getMessage(), "no reason is given");
        return failure instanceof java.net.UnknownHostException
                ? "unknown host"
                : message.lines()
                        .findFirst()
                        .orElse("")
                        .replaceFirst("^([\\w.]+Exception: )+", "")
                        .replaceFirst("\\.$", "");
    }

    static int coresOfATask(SparkConf conf) {
        return (int) Math.ceil(Double.parseDouble(conf.get("spark.task.cpus", "1")));
    }

    private static JavaSparkContext start(SparkConf conf) {
        try {
            return new JavaSparkContext(conf);
        } catch (Exception e) {
            throw new IllegalArgumentException(
                    "Spark did not start (" + reason(e)
                            + ")\nCheck the address and spark-defaults.conf; --debug shows Spark's log",
                    e);
        }
    }
}
