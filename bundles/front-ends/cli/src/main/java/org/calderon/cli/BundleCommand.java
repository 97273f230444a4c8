package org.calderon.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.calderon.api.InputException;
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
    void install(@Parameters(paramLabel = "JAR", description = "The bundle.") Path jar) throws IOException {
        if (!Files.isRegularFile(jar) || !Files.isReadable(jar)) {
            throw new InputException(
                    jar.toString(), "there is no such file to read", "Give the path of a bundle's jar");
        }
        // These bytes are what is tried and kept, since a build may overwrite the original meanwhile.
        byte[] content = Files.readAllBytes(jar);
        BundleFile bundle = new InstallCheck(program.launcher(), jar).check(content);
        HomeFolder home = program.launcher().home();
        change(() -> {
            Optional<Path> earlier = home.bundles().stream()
                    .filter(bundle::sameRelease)
                    .map(BundleFile::path)
                    .findFirst();
            Files.write(home.draft(), content);
            home.publish(earlier.orElse(home.placeOf(bundle)));
            say((earlier.isPresent() ? "updated " : "installed ")
                    + bundle
                    + (bundle.services().isEmpty() ? "" : ": " + bundle.offers()));
        });
        showOutlook(bundle.services().stream());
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
        HomeFolder home = program.launcher().home();
        List<BundleFile> copies = new ArrayList<>();
        change(() -> {
            copies.addAll(release(wanted, home.bundles()));
            for (BundleFile copy : copies) {
                Files.delete(copy.path());
            }
            say("removed " + copies.get(0));
            pins().liftOrphanedBy(copies.get(0)).forEach(this::say);
        });
        showOutlook(copies.get(0).services().stream());
    }

    @Command(
            description = "List the bundles that were installed, and the pins.",
            footerHeading = "%nExamples:%n",
            footer = {"  calderon bundle list"})
    void list() throws IOException {
        HomeFolder home = program.launcher().home();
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
        showOutlook(Stream.concat(
                bundles.stream().flatMap(bundle -> bundle.services().stream()), home.pins().keySet().stream()));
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
                            description =
                                    "A bundle's version, its symbolic name, or BUNDLE@VERSION; or write NAME@PROVIDER.")
                    @Nullable
                    String provider) {
        change(() -> pins().pin(Selector.of(name, provider)).forEach(this::say));
    }

    @Command(
            description = "Let the highest version of a service win again.",
            footerHeading = "%nExamples:%n",
            footer = {"  calderon bundle unpin tv"})
    void unpin(@Parameters(paramLabel = "NAME", description = "The service.") String name) {
        change(() -> pins().unpin(name).forEach(this::say));
    }

    /** The files of the one release that is meant. A symbolic name goes before that of another bundle's service. */
    private List<BundleFile> release(Selector wanted, List<BundleFile> installed) {
        List<BundleFile> found = installed.stream()
                .filter(bundle ->
                        bundle.answersTo(wanted.name()) && bundle.provider().answersTo(wanted.provider()))
                .toList();
        if (found.stream().anyMatch(bundle -> bundle.name().equals(wanted.name()))) {
            found = found.stream()
                    .filter(bundle -> bundle.name().equals(wanted.name()))
                    .toList();
        }
        if (found.stream().map(BundleFile::provider).distinct().count() == 1) {
            return found;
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

    private static String listed(List<BundleFile> bundles) {
        return bundles.stream()
                .map(bundle -> bundle.name() + "@" + bundle.version())
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private void change(HomeFolder.Change change) {
        program.launcher().home().change(change);
        program.launcher().reload();
    }

    private Pins pins() {
        return new Pins(program.launcher());
    }

    /** Says where those of some services come from that have a choice of providers. */
    private void showOutlook(Stream<BundleFile.Service> services) {
        services.distinct()
                .flatMap(service -> pins().outlook(service).stream())
                .filter(line -> !program.quiet || line.startsWith("warning"))
                .forEach(program.console().err()::println);
    }

    private void say(String line) {
        program.console().out().println(line);
    }
}
