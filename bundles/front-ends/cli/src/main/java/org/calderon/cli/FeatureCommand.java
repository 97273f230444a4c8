package org.calderon.cli;

import java.nio.file.Files;
import java.util.stream.Collectors;
import org.calderon.api.InputException;
import org.calderon.api.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "feature",
        description = "Install, remove and list the sets of bundles that come with Calderon.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {"  calderon feature list", "  calderon feature remove waves"})
final class FeatureCommand {
    private final Calderon program;

    FeatureCommand(Calderon program) {
        this.program = program;
    }

    @Command(
            description = "Bring back a feature that was removed.",
            footerHeading = "%nExamples:%n",
            footer = {"  calderon feature install waves"})
    void install(@Parameters(paramLabel = "NAME", description = "The feature.") String name) {
        Features features = knowing(name);
        if (features.installed(name)) {
            program.console().out().println("feature " + name + " is already installed");
            return;
        }
        features.home().change(() -> Files.deleteIfExists(features.home().removal(name)));
        program.launcher().reload();
        program.console().out().println("installed feature " + name);
    }

    @Command(
            description = "Stop loading a feature. Bundles that others need stay.",
            footerHeading = "%nExamples:%n",
            footer = {"  calderon feature remove waves"})
    void remove(@Parameters(paramLabel = "NAME", description = "The feature.") String name) {
        Features features = knowing(name);
        if (name.equals(Features.CORE)) {
            throw new InputException(
                    "feature core", "it cannot be removed, since every command needs it", "Name another feature");
        }
        if (name.equals("shell") && program.inShell()) {
            throw new InputException("feature shell", "it cannot be removed from within", "Leave the shell first");
        }
        HomeFolder home = features.home();
        home.change(() -> {
            Files.writeString(home.draft(), "");
            home.publish(home.removal(name));
        });
        program.launcher().reload();
        program.console().out().println("removed feature " + name);
    }

    @Command(
            description = "List the features, and the services that each brings.",
            footerHeading = "%nExamples:%n",
            footer = {"  calderon feature list"})
    void list() {
        Features features = program.launcher().features();
        Table table = new Table();
        for (String name : features.names()) {
            String services = features.bundles(name).stream()
                    .flatMap(bundle -> bundle.services().stream())
                    .map(BundleFile.Service::name)
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining(", "));
            table.row(name, features.installed(name) ? "installed" : "removed", services);
        }
        table.print(program.console().out());
    }

    private Features knowing(String name) {
        Features features = program.launcher().features();
        if (!features.names().contains(name)) {
            throw new InputException(
                    "feature " + name, "there is no such feature", Spelling.suggest(name, features.names()));
        }
        return features;
    }
}
