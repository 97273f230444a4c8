package org.calderon.pipeline.runtime;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.calderon.api.result.ServiceId;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;

/**
 * The providers of one kind of service at one moment, each under "name@version" and "name@bundle". The bare name is
 * that of the provider which the property {@code calderon.pin.KIND.NAME} names in the same way, or else of the highest
 * version.
 */
final class Providers {
    private final Map<String, ServiceReference<?>> bySpelling = new TreeMap<>();
    private final Map<ServiceReference<?>, ServiceId> ids = new HashMap<>();

    Providers(BundleContext context, String kind, Class<?> type) {
        try {
            context.getServiceReferences(type, "(name=*)").forEach(this::add);
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        String pins = "calderon.pin." + kind + ".";
        bySpelling.replaceAll(
                (name, highest) -> bySpelling.getOrDefault(name + "@" + context.getProperty(pins + name), highest));
    }

    /** The bare names, in alphabetical order. */
    Set<String> names() {
        return bySpelling.keySet().stream()
                .filter(name -> !name.contains("@"))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** All that a study may write after {@code use}. */
    Set<String> spellings() {
        return bySpelling.keySet();
    }

    /** One spelling for each provider. Of those with one name, the one that is used comes first. */
    List<String> each() {
        Set<ServiceReference<?>> seen = new HashSet<>();
        return bySpelling.keySet().stream()
                .filter(spelling -> seen.add(reference(spelling)))
                .toList();
    }

    ServiceReference<?> reference(String spelling) {
        return Objects.requireNonNull(bySpelling.get(spelling), spelling);
    }

    ServiceId id(String spelling) {
        return Objects.requireNonNull(ids.get(reference(spelling)));
    }

    private void add(ServiceReference<?> reference) {
        Bundle bundle = reference.getBundle();
        if (bundle == null) {
            return;
        }
        String name = reference.getProperty("name").toString();
        ServiceId id = new ServiceId(
                name, bundle.getSymbolicName(), bundle.getVersion().toString());
        ids.put(reference, id);
        for (String spelling : List.of(name, name + "@" + id.version(), name + "@" + id.bundle())) {
            bySpelling.merge(spelling, reference, BinaryOperator.maxBy(Comparator.comparing(this::version)));
        }
    }

    private Version version(ServiceReference<?> reference) {
        return Version.parseVersion(Objects.requireNonNull(ids.get(reference)).version());
    }
}
