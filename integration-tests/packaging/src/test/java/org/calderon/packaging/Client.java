package org.calderon.packaging;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkEvent;

/**
 * A user's bundle. Once the framework is up, it gives Gogo two commands. Then it begins a long run, and has the JVM asked
 * to terminate. The exit status is 0 only if that request reaches the JVM's shutdown hooks.
 */
public final class Client implements BundleActivator {
    private static final String LONG_RUN = "the long run begins";

    @Override
    public void start(BundleContext context) {
        context.addFrameworkListener(event -> {
            if (event.getType() == FrameworkEvent.STARTED) {
                try {
                    run(context);
                } catch (Exception | LinkageError e) {
                    System.out.println(e);
                }
                Runtime.getRuntime().halt(1);
            }
        });
    }

    @Override
    public void stop(BundleContext context) {}

    @SuppressWarnings("unchecked")
    private static void run(BundleContext context) throws Exception {
        System.out.println("not resolved: "
                + Arrays.stream(context.getBundles())
                        .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
                        .map(Bundle::getSymbolicName)
                        .toList());
        gogo(context, "calderon run study.toml --out 1.10");
        gogo(context, "calderon run absent.toml");

        ToIntFunction<String[]> command =
                context.getService(context.getServiceReferences(ToIntFunction.class, "(calderon.main=true)")
                        .iterator()
                        .next());
        System.out.println(LONG_RUN);
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> Runtime.getRuntime().halt(0)));
        new Thread(Client::terminateDuringTheRun).start();
        String line = "run study.toml --set optimizer.use=ncg --set optimizer.max_iterations=99999"
                + " --set adapt.levels=5 --set marker.use=uniform";
        System.out.println("the long run ended with status " + command.applyAsInt(line.split(" ", -1)));
    }

    private static void gogo(BundleContext context, String line) throws Exception {
        Object gogo = context.getService(
                context.getAllServiceReferences("org.apache.felix.service.command.CommandProcessor", null)[0]);
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        Object session = gogo.getClass()
                .getMethod("createSession", InputStream.class, OutputStream.class, OutputStream.class)
                .invoke(gogo, InputStream.nullInputStream(), out, out);
        try {
            session.getClass().getMethod("execute", CharSequence.class).invoke(session, line);
        } catch (InvocationTargetException e) {
            System.out.println("Gogo failed: " + e.getTargetException().getMessage());
        }
    }

    private static void terminateDuringTheRun() {
        try {
            while (!Files.readString(Path.of("output.log")).matches("(?s).*" + LONG_RUN + ".*iteration 1:.*")) {
                Thread.sleep(20);
            }
            new ProcessBuilder("sh", "-c", "kill " + ProcessHandle.current().pid()).start();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
