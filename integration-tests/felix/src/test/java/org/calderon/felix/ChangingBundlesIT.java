package org.calderon.felix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.calderon.api.ComputationException;
import org.calderon.api.result.Result;
import org.calderon.pipeline.Request;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** A bundle is updated or stopped after a run has begun, and before the run has asked for its service. */
public class ChangingBundlesIT extends OnFelix {
    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    private interface Change {
        void make() throws BundleException;
    }

    @Test
    public void anUpdateBeforeTheFirstIterationIsCalledThat() {
        assertThatThrownBy(() -> runWith(bundle("org.calderon.start.homogeneous")::update))
                .isInstanceOf(ComputationException.class)
                .hasMessageContainingAll("the start homogeneous was removed or replaced", "Give the command again");
    }

    @Test
    public void anUpdatedWriterStillWrites() {
        assertThat(runWith(bundle("org.calderon.format.vtk")::update).warnings())
                .isEmpty();
        assertThat(output().resolve("result.vtu")).exists();
    }

    @Test
    public void aRemovedWriterIsNamed() throws BundleException {
        Bundle vtk = bundle("org.calderon.format.vtk");
        try {
            assertThat(runWith(vtk::stop).warnings()).anyMatch(warning -> warning.contains("writer vtk was removed"));
            assertThat(output().resolve("fields.csv")).exists();
        } finally {
            vtk.start();
        }
    }

    private Result runWith(Change change) {
        Request given = request("examples/quick/cem.toml", "optimizer.max_iterations=1", "regularizer.weight=1");
        return pipeline().run(new Request(given.study(), given.overrides(), Optional.of(output())), new Silence() {
            @Override
            public void step(String description) {
                try {
                    if (description.equals("Simulating data")) {
                        change.make();
                    }
                } catch (BundleException e) {
                    throw new AssertionError(e);
                }
            }
        });
    }

    private Path output() {
        return temporary.getRoot().toPath().resolve("result");
    }

    private Bundle bundle(String name) {
        return Stream.of(context.getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }
}
