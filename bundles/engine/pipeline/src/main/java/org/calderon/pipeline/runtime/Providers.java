package org.calderon.pipeline.runtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.calderon.api.InputException;
import org.calderon.api.result.ServiceId;
import org.calderon.internal.host.Host;
import org.calderon.internal.host.Provider;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * The providers of one kind of service at one moment, each under "name@version", "name@bundle" and
 * "name@bundle@version". The bare name is that of the provider which is pinned, or else of the latest version. A spelling
 * that singles out no provider can be listed, but not used.
 */
final class Providers {
    private final String kind;
    private final Map<String, List<Offer>> byName = new HashMap<>();
    private final Map<String, Choice> bySpelling = new TreeMap<>();

    private record Offer(Provider provider, ServiceReference<?> reference) {}

    /** A name, what was written after its @ or else pinned, and the latest providers that answer to that. */
    private record Choice(String name, String wanted, List<Provider> latest) {}

    Providers(BundleContext context, String kind, Class<?> type) {
        this.kind = kind;
        try {
            context.getServiceReferences(type, "(name=*)").forEach(this::add);
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        Host host = new Host(context);
        for (String name : byName.keySet()) {
            bySpelling.put(name, choice(name, host.pin(kind, name)));
            for (Provider one : providers(name)) {
                String version = one.version().toString();
                for (String wanted : List.of(version, one.bundle(), one.bundle() + "@" + version)) {
                    bySpelling.put(name + "@" + wanted, choice(name, wanted));
                }
            }
        }
    }

    /** The bare names, in alphabetical order. */
    Set<String> names() {
        return new TreeSet<>(byName.keySet());
    }

    /** All that a study may write after {@code use}. */
    Set<String> spellings() {
        return bySpelling.keySet();
    }

    /** One usable spelling for each provider. Of those with one name, the one that is used comes first. */
    List<String> each() {
        Set<ServiceReference<?>> seen = new HashSet<>();
        return bySpelling.keySet().stream()
                .filter(spelling -> choice(spelling).latest().size() == 1 && seen.add(reference(spelling)))
                .toList();
    }

    /** For a spelling that cannot be used, this is one of the name's providers, whose settings may be looked at. */
    ServiceReference<?> reference(String spelling) {
        Choice choice = choice(spelling);
        Provider first = (choice.latest().isEmpty() ? choice(choice.name(), "") : choice)
                .latest()
                .get(0);
        return offers(choice.name()).stream()
                .filter(offer -> offer.provider().equals(first))
                .findFirst()
                .orElseThrow()
                .reference();
    }

    /** Throws an {@link InputException} unless the spelling singles out one provider. */
    ServiceId id(String spelling) {
        Choice choice = choice(spelling);
        if (choice.latest().size() != 1) {
            throw undecided(spelling, choice);
        }
        Provider provider = choice.latest().get(0);
        return new ServiceId(
                choice.name(), provider.bundle(), provider.version().toString());
    }

    private InputException undecided(String spelling, Choice choice) {
        String place = kind + " " + spelling;
        String name = choice.name();
        if (choice.latest().isEmpty()) {
            return new InputException(
                    place,
                    "it is pinned to " + choice.wanted() + ", which is not among its providers: " + providers(name),
                    "Install that bundle, or lift the pin with 'calderon bundle unpin " + name
                            + "' or by dropping the property calderon.pin." + kind + "." + name);
        }
        List<Provider> tied = choice.latest().stream().distinct().toList();
        if (tied.size() == 1) {
            return new InputException(
                    place, "bundle " + tied.get(0) + " offers it twice", "Give each component a @Name of its own");
        }
        String example = name + "@" + tied.get(0).choiceAmong(providers(name));
        return new InputException(
                place,
                "it is " + Provider.tie(tied),
                spelling.equals(name)
                        ? "Choose one, as in 'calderon bundle pin " + example + "'"
                        : "Name the bundle, as in " + example);
    }

    private void add(ServiceReference<?> reference) {
        Bundle bundle = reference.getBundle();
        if (bundle != null) {
            byName.computeIfAbsent(reference.getProperty("name").toString(), name -> new ArrayList<>())
                    .add(new Offer(Provider.of(bundle), reference));
        }
    }

    private Choice choice(String name, String wanted) {
        return new Choice(name, wanted, Provider.latest(providers(name), wanted));
    }

    private Choice choice(String spelling) {
        return Objects.requireNonNull(bySpelling.get(spelling), spelling);
    }

    private List<Offer> offers(String name) {
        return byName.getOrDefault(name, List.of());
    }

    private List<Provider> providers(String name) {
        return offers(name).stream().map(Offer::provider).toList();
    }
}
