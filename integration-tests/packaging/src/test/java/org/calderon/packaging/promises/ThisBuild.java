package org.calderon.packaging.promises;

import java.nio.file.Files;
import java.nio.file.Path;
import org.calderon.testing.Checkout;

/** The distribution under test, which is described once for all tests. */
final class ThisBuild {
    static final Jars JARS = new Jars(Checkout.installed(""));
    static final Answers ANSWERS;
    static final Promises PROMISES;

    static {
        try {
            Path scratch = Files.createTempDirectory(Checkout.path("integration-tests/packaging/target"), "shell");
            ANSWERS = Answers.of(JARS.installation(), scratch);
            PROMISES = Recorder.describe(JARS.installation(), ANSWERS);
        } catch (Exception e) {
            throw new IllegalStateException("the distribution cannot be described", e);
        }
    }

    private ThisBuild() {}
}
