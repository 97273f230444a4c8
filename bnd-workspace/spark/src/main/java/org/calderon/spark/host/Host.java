package org.calderon.spark.host;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.calderon.launcher.FelixRuntime;
import org.calderon.launcher.Installation;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** The two ways in which Spark starts Calderon. Both are called by reflection, with types of the JDK. */
public final class Host {
    private static final String BUNDLE = "org.calderon.spark";

    private Host() {}

    /** On an executor: starts the copy of the driver's installation in a folder, and gives its worker. */
    public static Map.Entry<Function<?, ?>, AutoCloseable> work(Path kit) throws IOException, BundleException {
        prepare();
        FelixRuntime runtime = FelixRuntime.start(new Installation(kit, kit.resolve("home"), false));
        runtime.problems().forEach(problem -> System.err.println("warning: " + problem));
        try {
            return Map.entry(service(runtime, Function.class, "calderon.spark.worker"), runtime);
        } catch (IOException e) {
            runtime.close();
            throw e;
        }
    }

    /** Under spark-submit: runs a command with the Spark that is already loaded, and gives its exit status. */
    @SuppressWarnings("unchecked")
    public static int command(Path distribution, Path jar, ClassLoader spark, String[] arguments)
            throws IOException, BundleException {
        prepare();
        // This JVM is ours, so a run may catch Ctrl-C.
        System.getProperties().putIfAbsent("calderon.signals", "true");
        try (FelixRuntime runtime = FelixRuntime.start(Installation.of(distribution, false))) {
            BundleContext context = runtime.context();
            context.registerService(
                    ClassLoader.class, spark, FrameworkUtil.asDictionary(Map.of("calderon.spark.loader", "true")));
            // The jar that was submitted is the one that executors get, so it takes the place of an installed one.
            for (Bundle bundle : context.getBundles()) {
                if (BUNDLE.equals(bundle.getSymbolicName())) {
                    bundle.uninstall();
                }
            }
            try (InputStream content = Files.newInputStream(jar)) {
                context.installBundle(jar.toUri().toASCIIString(), content).start(Bundle.START_TRANSIENT);
            }
            runtime.problems().forEach(problem -> System.err.println("warning: " + problem));
            return service(runtime, ToIntFunction.class, "calderon.main").applyAsInt(arguments);
        }
    }

    private static <S> S service(FelixRuntime runtime, Class<S> type, String mark) throws IOException {
        return runtime.service(type, "(" + mark + "=true)")
                .orElseThrow(() -> new IOException("no bundle provides " + mark + ": " + runtime.problems()));
    }

    private static void prepare() {
        Map.of(
                        "java.awt.headless", "true",
                        "org.slf4j.simpleLogger.defaultLogLevel", "warn",
                        "org.slf4j.simpleLogger.log.io.jhdf", "error")
                .forEach(System.getProperties()::putIfAbsent);
    }
}
