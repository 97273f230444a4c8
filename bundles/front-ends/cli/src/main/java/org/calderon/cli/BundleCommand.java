package org.calderon.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.calderon.api.InputException;
import org.calderon.api.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "bundle",
        description = "Install, remove, list and pin bundles of your own.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {
            "  calderon bundle install huber/target/huber.jar",
            "  calderon bundle remove huber",
            "  calderon bundle pin tv@1.0.0"
        })
final class BundleCommand {
    private final Calderon program;

    BundleCommand(Calderon program) {
        this.program = program;
    }

    @Command(
            description = "Install a bundle, or update the one of the same name and version.",
            footerHeading = "%nExamples:%n",
            footer = {"  calderon bundle install huber/target/huber.jar"})
    void install(@Parameters(paramLabel = "JAR", description = "The bundle.") Path jar) {
        if (!Files.isRegularFile(jar) || !Files.isReadable(jar)) {
            throw new InputException(
                    jar.toString(), "there is no such file to read", "Give the path of a bundle's jar");
        }
        Home home = program.launcher().home();
        home.change(() -> {
            // The copy is what is tried, since a build may overwrite the original meanwhile.
            Files.write(home.draft(), Files.readAllBytes(jar));
            BundleFile bundle = BundleFile.read(home.draft(), jar.toString());
            refuseIfShipped(bundle, jar);
            List<String> problems = program.launcher().trial(home.draft());
            if (!problems.isEmpty()) {
                throw new InputException(
                        jar.toString(),
                        String.join("; ", problems).replace(home.draft().toString(), "it"),
                        "Nothing was changed. Install what it needs first, or mend it and build it for this Calderon and Java");
            }
            Optional<Path> earlier = home.bundles().stream()
                    .filter(bundle::sameRelease)
                    .map(BundleFile::path)
                    .findFirst();
            home.publish(earlier.orElse(home.placeOf(bundle)));
            say((earlier.isPresent() ? "updated " : "installed ")
                    + bundle
                    + (bundle.services().isEmpty() ? "" : ": " + bundle.offers()));
        });
        program.launcher().reload();
    }

    @Command(
            description = "Remove a bundle that was installed.",
            footerHeading = "%nExamples:%n",
            footer = {"  calderon bundle remove huber", "  calderon bundle remove huber@1.0.0"})
    void remove(
            @Parameters(paramLabel = "NAME", description = "Its symbolic name, or the name of one of its services.")
                    String name,
            @Parameters(
                            paramLabel = "VERSION",
                            arity = "0..1",
                            description = "Its version, where there are several; or write NAME@VERSION.")
                    @Nullable
                    String version) {
        Selector wanted = Selector.of(name, version);
        Home home = program.launcher().home();
        home.change(() -> {
            BundleFile bundle = only(wanted, home.bundles());
            Files.delete(bundle.path());
            say("removed " + bundle);
            liftOrphanedPins(home, bundle);
        });
        program.launcher().reload();
    }

    @Command(
            description = "List the bundles that were installed, and the pins.",
            footerHeading = "%nExamples:%n",
            footer = {"  calderon bundle list"})
    void list() throws IOException {
        Home home = program.launcher().home();
        List<BundleFile> bundles = home.bundles();
        Table table = new Table();
        for (BundleFile bundle : bundles) {
            table.row(
                    bundle.name(),
                    bundle.version().toString(),
                    program.launcher().works(bundle) ? "active" : "broken",
                    bundle.offers());
        }
        table.print(program.console().out());
        home.pins().forEach((service, pin) -> say(service + " is pinned to " + pin));
        if (bundles.isEmpty() && !program.quiet) {
            program.console()
                    .err()
                    .println("No bundle has been installed. 'calderon feature list' shows what comes with Calderon.");
        }
    }

    @Command(
            description = "Choose among the providers of one service, in place of the highest version.",
            footerHeading = "%nExamples:%n",
            footer = {"  calderon bundle pin tv@1.0.0", "  calderon bundle pin tv org.calderon.regularizer.tv"})
    void pin(
            @Parameters(paramLabel = "NAME", description = "The service.") String name,
            @Parameters(
                            paramLabel = "PROVIDER",
                            arity = "0..1",
                            description = "A bundle's version or symbolic name; or write NAME@PROVIDER.")
                    @Nullable
                    String provider) {
        Selector wanted = Selector.of(name, provider);
        List<Launcher.Provider> all = program.launcher().providers();
        List<Launcher.Provider> named = all.stream()
                .filter(one -> one.service().name().equals(wanted.name()))
                .toList();
        if (named.isEmpty()) {
            List<String> names = all.stream()
                    .map(one -> one.service().name())
                    .distinct()
                    .sorted()
                    .toList();
            throw new InputException(
                    "pin " + wanted, "no installed service has this name", Spelling.suggest(wanted.name(), names));
        }
        List<Launcher.Provider> chosen = named.stream()
                .filter(one -> !wanted.provider().isEmpty() && wanted.accepts(one.bundle(), one.version()))
                .toList();
        if (chosen.isEmpty()) {
            throw new InputException(
                    "pin " + wanted,
                    "this names none of the service's providers",
                    "After the @, give the name or version of one of: "
                            + named.stream()
                                    .map(one -> one.bundle() + " " + one.version())
                                    .distinct()
                                    .collect(Collectors.joining(", ")));
        }
        Home home = program.launcher().home();
        home.change(() -> {
            for (Launcher.Provider one : chosen) {
                String pin = wanted.provider().equals(one.bundle())
                        ? one.bundle()
                        : one.version().toString();
                Files.writeString(home.draft(), pin + "\n");
                home.publish(home.pinFile(one.service()));
                say("pinned " + one.service() + " to " + pin);
            }
        });
        program.launcher().reload();
    }

    @Command(
            description = "Let the highest version of a service win again.",
            footerHeading = "%nExamples:%n",
            footer = {"  calderon bundle unpin tv"})
    void unpin(@Parameters(paramLabel = "NAME", description = "The service.") String name) {
        Home home = program.launcher().home();
        home.change(() -> {
            List<BundleFile.Service> pinned = home.pins().keySet().stream()
                    .filter(service ->
                            service.name().equals(Selector.of(name, null).name()))
                    .toList();
            if (pinned.isEmpty()) {
                throw new InputException(
                        "unpin " + name, "no service of this name is pinned", "See 'calderon bundle list'");
            }
            for (BundleFile.Service service : pinned) {
                Files.delete(home.pinFile(service));
                say("unpinned " + service);
            }
        });
        program.launcher().reload();
    }

    private void refuseIfShipped(BundleFile bundle, Path jar) {
        Features features = program.launcher().features();
        if (features.names().stream()
                .flatMap(name -> features.bundles(name).stream())
                .anyMatch(bundle::sameRelease)) {
            throw new InputException(
                    jar.toString(),
                    bundle + " comes with Calderon",
                    "Give your bundle another version or symbolic name");
        }
    }

    private BundleFile only(Selector wanted, List<BundleFile> installed) {
        List<BundleFile> found = installed.stream()
                .filter(bundle -> bundle.answersTo(wanted.name()) && wanted.accepts(bundle.name(), bundle.version()))
                .toList();
        if (found.size() == 1) {
            return found.get(0);
        }
        if (!found.isEmpty()) {
            throw new InputException(
                    "remove " + wanted, "several bundles answer to this", "Give one of: " + listed(found));
        }
        Features features = program.launcher().features();
        for (String feature : features.names()) {
            if (wanted.provider().isEmpty()
                    && features.bundles(feature).stream().anyMatch(bundle -> bundle.answersTo(wanted.name()))) {
                throw new InputException(
                        "remove " + wanted,
                        "this comes with Calderon, in the feature " + feature,
                        "See 'calderon feature --help'");
            }
        }
        throw new InputException(
                "remove " + wanted,
                "no such bundle has been installed",
                installed.isEmpty() ? "There is none to remove" : "Give one of: " + listed(installed));
    }

    /** A pin to a bundle that is gone would stop every study that uses the service. */
    private void liftOrphanedPins(Home home, BundleFile gone) throws IOException {
        List<Launcher.Provider> left = program.launcher().providers();
        for (Map.Entry<BundleFile.Service, String> entry : home.pins().entrySet()) {
            BundleFile.Service service = entry.getKey();
            Selector pin = new Selector(service.name(), entry.getValue());
            boolean met = left.stream()
                    .filter(one ->
                            !(one.bundle().equals(gone.name()) && one.version().equals(gone.version())))
                    .anyMatch(one -> one.service().equals(service) && pin.accepts(one.bundle(), one.version()));
            if (!met
                    && pin.accepts(gone.name(), gone.version())
                    && gone.services().contains(service)) {
                Files.delete(home.pinFile(service));
                say("unpinned " + service);
            }
        }
    }

    private static String listed(List<BundleFile> bundles) {
        return bundles.stream().map(BundleFile::toString).collect(Collectors.joining(", "));
    }

    private void say(String line) {
        program.console().out().println(line);
    }
}
