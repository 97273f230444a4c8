package org.calderon.felix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemPackages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.calderon.api.result.Iteration;
import org.calderon.api.result.Result;
import org.calderon.pipeline.Pipeline;
import org.calderon.pipeline.Progress;
import org.calderon.pipeline.Request;
import org.calderon.testing.Checkout;
import org.calderon.testing.LongTests;
import org.junit.Assume;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerSuite;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * The base of tests that run inside Felix, among exactly the bundles of the distribution. They are JUnit 4 tests, which
 * is what Pax Exam runs. All share one framework, so a test that stops or installs a bundle must undo that.
 */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerSuite.class)
public abstract class OnFelix {
    @Inject
    protected BundleContext context;

    @Configuration
    public Option[] distribution() throws IOException {
        List<Option> options = new ArrayList<>();
        options.add(junitBundles());
        options.add(systemPackages(
                "org.slf4j;version=2.0.20",
                "org.slf4j;version=1.7.36",
                "org.assertj.core.api",
                "org.assertj.core.api.iterable",
                "org.assertj.core.data",
                "org.assertj.core.groups",
                "org.calderon.testing"));
        for (Path jar : jars()) {
            try (JarFile file = new JarFile(jar.toFile())) {
                boolean fragment = file.getManifest().getMainAttributes().getValue(Constants.FRAGMENT_HOST) != null;
                options.add(bundle(jar.toUri().toString()).start(!fragment));
            }
        }
        return options.toArray(Option[]::new);
    }

    protected static List<Path> jars() throws IOException {
        try (Stream<Path> files = Files.list(Checkout.installed("bundles"))) {
            return files.sorted().toList();
        }
    }

    protected Pipeline pipeline() {
        return service(Pipeline.class, "(objectClass=*)");
    }

    /** The only service that matches a filter such as {@code (name=tv)}. */
    protected <S> S service(Class<S> type, String filter) {
        try {
            Collection<ServiceReference<S>> found = context.getServiceReferences(type, filter);
            assertThat(found).as("%s %s", type.getName(), filter).hasSize(1);
            return context.getService(found.iterator().next());
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** Skips the test unless the long ones were asked for. Pax Exam's runner knows no tags. */
    protected static void onlyIfLong() {
        Assume.assumeTrue("runs with -Dlong", LongTests.enabled());
    }

    /** Runs a study of the checkout with overrides such as {@code regularizer.use=h1}, and writes nothing. */
    protected Result run(String study, String... settings) {
        return pipeline().run(request(study, settings), new Silence());
    }

    protected static Request request(String study, String... settings) {
        List<Request.Assignment> overrides = new ArrayList<>();
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            overrides.add(new Request.Assignment(parts[0], parts[1], setting));
        }
        return new Request(Optional.of(Checkout.path(study)), overrides, Optional.empty());
    }

    /** Ignores progress; the result keeps the history and the messages. */
    protected static class Silence implements Progress {
        @Override
        public void step(String description) {}

        @Override
        public void iteration(Iteration iteration) {}

        @Override
        public void note(String message) {}

        @Override
        public void warn(String message) {}
    }
}
