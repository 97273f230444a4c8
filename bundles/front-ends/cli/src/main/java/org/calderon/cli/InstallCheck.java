package org.calderon.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.calderon.api.ComputationException;
import org.calderon.api.InputException;

/** The tests that a jar must pass to be installed. They take no lock, since they run its code. */
record InstallCheck(LauncherServices launcher, Path jar) {
    /** Returns what the jar's content says of itself, or throws the reason to refuse it. */
    BundleFile check(byte[] content) throws IOException {
        Path copy = Files.write(launcher.scratchFile(), content);
        try {
            BundleFile bundle = BundleFile.read(copy, jar.toString());
            refuseIfShipped(bundle);
            refuseInternals(bundle);
            List<String> problems = launcher.trial(copy);
            if (!problems.isEmpty()) {
                throw new InputException(
                        jar.toString(),
                        String.join("; ", problems).replace(copy.toString(), "it"),
                        "Nothing was changed. Install what it needs first, or mend it and build it for this Calderon and Java");
            }
            return bundle;
        } catch (SecurityException exit) {
            throw new ComputationException(jar + ": " + exit.getMessage() + ". It was not installed.", exit);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private void refuseIfShipped(BundleFile bundle) {
        Features features = launcher.features();
        if (features.names().stream()
                .flatMap(name -> features.bundles(name).stream())
                .anyMatch(bundle::sameRelease)) {
            throw new InputException(
                    jar.toString(),
                    bundle + " comes with Calderon",
                    "Give your bundle another version or symbolic name");
        }
    }

    private void refuseInternals(BundleFile bundle) {
        if (!bundle.internals().isEmpty()) {
            throw new InputException(
                    jar.toString(),
                    "it imports " + String.join(" and ", bundle.internals())
                            + ", and packages under org.calderon.internal may change or go in any release",
                    "Nothing was changed. Build it without them");
        }
    }
}
