package org.calderon.spark;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.calderon.api.ComputationException;
import org.calderon.api.InputException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.slf4j.LoggerFactory;

/** Opens sessions. Spark is loaded for the first, and then kept, since its native libraries load only once in a JVM. */
@Component(service = Connector.class, immediate = true)
public final class Connector {
    private static final String ENGINE = "org.calderon.spark.engine.Engine";

    private final BundleContext context;
    private @Nullable ClassLoader loaded;

    @Activate
    public Connector(BundleContext context) {
        this.context = context;
    }

    /** The warnings are told of settings that have no effect, and when work has to wait. */
    Session connect(String master, Consumer<String> warnings) {
        Scratch scratch = Scratch.create(context);
        try {
            Path kit = scratch.folder().resolve(scratch.folder().getFileName() + ".zip");
            Kit.write(context, kit);
            Link link = link(master, kit);
            link.warnings().forEach(warnings);
            return new Session(link, scratch, warnings);
        } catch (Exception | LinkageError e) {
            scratch.close();
            throw explain(master, e);
        }
    }

    private Link link(String master, Path kit) throws Exception {
        Optional<ClassLoader> submitted = submitted();
        Optional<SparkHome> home =
                submitted.isPresent() ? Optional.empty() : Optional.of(SparkHome.of(System.getenv()));
        ClassLoader spark = submitted.isPresent() ? submitted.get() : load(home.orElseThrow());
        Optional<Map<String, String>> settings =
                home.isPresent() ? Optional.of(home.get().settings()) : Optional.empty();
        boolean debug = LoggerFactory.getLogger(Connector.class).isDebugEnabled();
        Object engine = within(
                spark,
                () -> spark.loadClass(ENGINE)
                        .getConstructor(String.class, Path.class, Optional.class, boolean.class)
                        .newInstance(master, kit, settings, debug));
        return (Link) Proxy.newProxyInstance(
                Link.class.getClassLoader(),
                new Class<?>[] {Link.class},
                (proxy, method, arguments) -> within(
                        spark,
                        () -> engine.getClass()
                                .getMethod(method.getName(), method.getParameterTypes())
                                .invoke(engine, arguments)));
    }

    private Optional<ClassLoader> submitted() throws InvalidSyntaxException {
        return context.getServiceReferences(ClassLoader.class, "(calderon.spark.loader=true)").stream()
                .findFirst()
                .map(context::getService);
    }

    private synchronized ClassLoader load(SparkHome home) throws IOException {
        if (loaded == null) {
            loaded = home.loader(Kit.jar(context.getBundle()));
        }
        return loaded;
    }

    /** Spark finds classes through the thread, and its own threads inherit that. */
    private static Object within(ClassLoader spark, Callable<Object> call) throws Exception {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(spark);
        try {
            return call.call();
        } catch (InvocationTargetException e) {
            throw e.getTargetException() instanceof IllegalArgumentException refusal
                    ? refusal
                    : new ComputationException(
                            "Spark failed with "
                                    + Session.firstLine(e.getTargetException().toString()),
                            e);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private static RuntimeException explain(String master, Throwable failure) {
        List<String> lines = String.valueOf(failure.getMessage()).lines().toList();
        if (failure instanceof IllegalArgumentException && lines.size() == 2) {
            return new InputException("--spark " + master, lines.get(0), lines.get(1), failure);
        }
        return failure instanceof InputException || failure instanceof ComputationException
                ? (RuntimeException) failure
                : new ComputationException("Spark could not be started: " + failure, failure);
    }
}
