package org.calderon.commands;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.calderon.launcher.FelixRuntime;
import org.calderon.launcher.Installation;
import org.calderon.testing.Checkout;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;

/** The distribution in this JVM, taking commands as it does from the shell. */
record LiveRuntime(FelixRuntime felix) implements AutoCloseable {
    static LiveRuntime start(Path home) throws IOException, BundleException {
        return new LiveRuntime(FelixRuntime.start(new Installation(Checkout.installed(""), home, false)));
    }

    Outcome calderon(Object... arguments) {
        return cancellable(() -> false, arguments);
    }

    /** Calls the service by reflection, since its interface belongs to a bundle. */
    Outcome cancellable(BooleanSupplier cancelled, Object... arguments) {
        List<String> words = Stream.of(arguments).map(Object::toString).toList();
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        try {
            Object commands = felix.context()
                    .getService(felix.context().getAllServiceReferences(null, "(calderon.main=true)")[0]);
            Object status = commands.getClass()
                    .getMethod(
                            "execute",
                            List.class,
                            PrintWriter.class,
                            PrintWriter.class,
                            boolean.class,
                            BooleanSupplier.class)
                    .invoke(commands, words, new PrintWriter(out), new PrintWriter(err), false, cancelled);
            return new Outcome(words, (Integer) status, out.toString(), err.toString());
        } catch (ReflectiveOperationException | InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Loads what has changed in the home folder, as the shell does every second. */
    void reload() {
        felix.service(Runnable.class, "(calderon.reload=true)").orElseThrow().run();
    }

    Bundle bundle(String name) {
        return Stream.of(felix.context().getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    List<String> bundles() {
        return Stream.of(felix.context().getBundles())
                .map(Bundle::getSymbolicName)
                .toList();
    }

    @Override
    public void close() {
        felix.close();
    }
}
