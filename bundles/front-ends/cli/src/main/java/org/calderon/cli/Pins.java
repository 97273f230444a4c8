package org.calderon.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.calderon.api.InputException;
import org.calderon.api.Spelling;
import org.calderon.cli.BundleFile.Service;
import org.calderon.internal.host.Provider;

/** Chooses among the providers of a service. Each change returns the lines that tell the user of it. */
record Pins(LauncherServices launcher) {
    List<String> pin(Selector wanted) throws IOException {
        Map<Service, List<Provider>> all = launcher.providers();
        List<Service> named = all.keySet().stream()
                .filter(service -> service.name().equals(wanted.name()))
                .toList();
        if (named.isEmpty()) {
            List<String> names =
                    all.keySet().stream().map(Service::name).distinct().sorted().toList();
            throw new InputException(
                    "pin " + wanted, "no installed service has this name", Spelling.suggest(wanted.name(), names));
        }
        Map<Service, List<Provider>> meant = new LinkedHashMap<>();
        named.forEach(service -> meant.put(service, Provider.latest(providers(service), wanted.provider())));
        meant.values()
                .removeIf(providers -> providers.isEmpty() || wanted.provider().isEmpty());
        if (meant.isEmpty() || meant.values().stream().anyMatch(providers -> providers.size() > 1)) {
            throw new InputException(
                    "pin " + wanted,
                    "this names " + (meant.isEmpty() ? "none" : "several") + " of the service's providers",
                    "Give one of: "
                            + named.stream()
                                    .flatMap(service -> providers(service).stream())
                                    .map(one -> wanted.name() + "@" + one.bundle() + "@" + one.version())
                                    .distinct()
                                    .collect(Collectors.joining(", ")));
        }
        HomeFolder home = launcher.home();
        List<String> lines = new ArrayList<>();
        for (Map.Entry<Service, List<Provider>> choice : meant.entrySet()) {
            Provider one = choice.getValue().get(0);
            // A version is kept in full, as 1.9.0 for 1.9.
            String pin = wanted.provider().startsWith(one.bundle())
                    ? wanted.provider()
                    : one.version().toString();
            Files.writeString(home.draft(), pin + "\n");
            home.publish(home.pinFile(choice.getKey()));
            lines.add("pinned " + choice.getKey() + " to " + pin);
        }
        return lines;
    }

    List<String> unpin(String name) throws IOException {
        List<Service> pinned = launcher.home().pins().keySet().stream()
                .filter(service -> service.name().equals(Selector.of(name, null).name()))
                .toList();
        if (pinned.isEmpty()) {
            throw new InputException(
                    "unpin " + name, "no service of this name is pinned", "See 'calderon bundle list'");
        }
        return lift(pinned);
    }

    /** A pin to a bundle that is gone would stop every study that uses the service. */
    List<String> liftOrphanedBy(BundleFile gone) throws IOException {
        List<Service> orphaned = new ArrayList<>();
        launcher.home().pins().forEach((service, pin) -> {
            if (gone.services().contains(service)
                    && gone.provider().answersTo(pin)
                    && providers(service).stream()
                            .noneMatch(one -> !one.equals(gone.provider()) && one.answersTo(pin))) {
                orphaned.add(service);
            }
        });
        return lift(orphaned);
    }

    /** Says where a service comes from, unless that is plain since it has one provider and no pin that fails. */
    Optional<String> outlook(Service service) {
        List<Provider> providers = providers(service);
        String pin = launcher.host().pin(service.kind(), service.name());
        List<Provider> latest = Provider.latest(providers, pin);
        if (latest.equals(providers) && providers.size() <= 1) {
            return Optional.empty();
        }
        if (latest.isEmpty()) {
            return Optional.of("warning: " + service + " cannot be used while it is pinned to " + pin
                    + ", which does not offer it. Run 'calderon bundle unpin " + service.name() + "'.");
        }
        if (latest.size() > 1) {
            return Optional.of("warning: " + service + " is " + Provider.tie(latest)
                    + ". To use it, choose one, as in 'calderon bundle pin " + service.name() + "@"
                    + latest.get(0).choiceAmong(providers) + "'.");
        }
        return Optional.of("note: " + service + " has several providers, and comes from " + latest.get(0)
                + (pin.isEmpty() ? ", the latest." : ", to which it is pinned."));
    }

    private List<Provider> providers(Service service) {
        return launcher.providers().getOrDefault(service, List.of());
    }

    private List<String> lift(List<Service> services) throws IOException {
        for (Service service : services) {
            Files.delete(launcher.home().pinFile(service));
        }
        return services.stream().map(service -> "unpinned " + service).toList();
    }
}
