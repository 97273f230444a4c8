package org.calderon.internal.host;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.calderon.api.InputException;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;

/** A bundle that offers a service, by its symbolic name and version. */
public record Provider(String bundle, Version version) {
    /** Earlier versions first. Unlike in OSGi, one with a qualifier is a snapshot, and comes before its release. */
    public static final Comparator<Version> VERSIONS = Comparator.comparingInt(Version::getMajor)
            .thenComparingInt(Version::getMinor)
            .thenComparingInt(Version::getMicro)
            .thenComparing(version -> version.getQualifier().isEmpty())
            .thenComparing(Version::getQualifier);

    public static Provider of(Bundle bundle) {
        return new Provider(bundle.getSymbolicName(), bundle.getVersion());
    }

    /** Those of the latest version among the providers that answer to a choice, by name. Several are a tie. */
    public static List<Provider> latest(Collection<Provider> providers, String choice) {
        List<Provider> meant =
                providers.stream().filter(one -> one.answersTo(choice)).toList();
        return meant.stream()
                .filter(one -> meant.stream().allMatch(other -> VERSIONS.compare(one.version, other.version) >= 0))
                .sorted(Comparator.comparing(Provider::bundle))
                .toList();
    }

    /** The latest of some services that cannot be pinned, if there is any. A tie is an {@link InputException}. */
    public static <S> Optional<ServiceReference<S>> sole(String title, Collection<ServiceReference<S>> services) {
        Map<Provider, ServiceReference<S>> byProvider = new HashMap<>();
        services.forEach(service ->
                Optional.ofNullable(service.getBundle()).ifPresent(bundle -> byProvider.put(of(bundle), service)));
        List<Provider> latest = latest(byProvider.keySet(), "");
        if (latest.size() > 1) {
            throw new InputException(
                    title, "it is " + tie(latest), "Keep one, and remove the rest with 'calderon bundle remove'");
        }
        return latest.stream().findFirst().map(byProvider::get);
    }

    /** Words for several providers of one version. */
    public static String tie(List<Provider> providers) {
        return providers.stream()
                .map(Provider::toString)
                .collect(Collectors.joining(" and by ", "offered by ", ", and none is later"));
    }

    /** Whether a choice is its symbolic name, its version, BUNDLE@VERSION, or empty. */
    public boolean answersTo(String choice) {
        if (choice.isEmpty() || choice.equals(bundle)) {
            return true;
        }
        String number = choice.startsWith(bundle + "@") ? choice.substring(bundle.length() + 1) : choice;
        try {
            return version.equals(new Version(number));
        } catch (IllegalArgumentException notAVersion) {
            return false;
        }
    }

    /** The shortest choice that means this provider and none of the others. */
    public String choiceAmong(Collection<Provider> providers) {
        return latest(providers, bundle).equals(List.of(this)) ? bundle : bundle + "@" + version;
    }

    @Override
    public String toString() {
        return bundle + " " + version;
    }
}
