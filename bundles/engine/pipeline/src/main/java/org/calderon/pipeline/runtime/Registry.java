package org.calderon.pipeline.runtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.calderon.api.ComputationException;
import org.calderon.api.inverse.Start;
import org.calderon.api.result.ServiceId;
import org.calderon.pipeline.ServiceDescription;
import org.calderon.pipeline.SettingDescription;
import org.calderon.pipeline.inversion.Chosen;
import org.calderon.pipeline.study.Study;
import org.calderon.pipeline.study.Tables;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/**
 * The services that are installed, for the length of one command. A service's classes are loaded only when it is asked
 * for, and closing the registry lets go of all of them.
 */
final class Registry implements Study.Declarations, AutoCloseable {
    private final BundleContext context;
    private final Map<Bundle, Metatypes> metatypes = new HashMap<>();
    private final Map<String, Providers> providers = new HashMap<>();
    private final Map<String, List<SettingDescription>> keys = new HashMap<>();
    private final List<ServiceReference<?>> inUse = new ArrayList<>();
    private final Map<ServiceReference<?>, String> depended = new LinkedHashMap<>();
    private final Blame blame = new Blame();
    private final List<SettingDescription> ownSettings;
    private final List<SettingDescription> common;

    Registry(BundleContext context) {
        this.context = context;
        Metatypes own = new Metatypes(context.getBundle());
        ownSettings = Tables.ORDER.stream()
                .flatMap(table -> own.settings(Tables.PID + "." + table, table).stream())
                .toList();
        // Several writers may declare one key.
        Map<String, SettingDescription> byName = new LinkedHashMap<>();
        ownSettings.forEach(setting -> byName.put(setting.name(), setting));
        for (String writer : names(Kind.WRITER)) {
            settings(Kind.WRITER, writer).forEach(setting -> byName.putIfAbsent(setting.name(), setting));
        }
        common = List.copyOf(byName.values());
    }

    /** The names of one kind, in alphabetical order. */
    Set<String> names(Kind<?> kind) {
        return providers(kind).names();
    }

    /** Every provider of one kind. Of those with one name, the one that is used comes first. */
    List<ServiceDescription> describeAll(Kind<?> kind) {
        return providers(kind).each().stream().map(name -> describe(kind, name)).toList();
    }

    /** A service that a study has chosen and whose bundle has since been removed, stopped or updated. */
    Optional<String> withdrawn() {
        return depended.entrySet().stream()
                .filter(entry -> entry.getKey().getBundle() == null)
                .map(Map.Entry::getValue)
                .findFirst();
    }

    boolean isInstalled(Kind<?> kind, String name) {
        return reference(kind, name).getBundle() != null;
    }

    Blame blame() {
        return blame;
    }

    <T> T get(Kind<T> kind, String name) {
        ServiceReference<?> reference = reference(kind, name);
        Object service = context.getService(reference);
        if (service == null) {
            throw new ComputationException(
                    "the " + kind.name() + " " + name + " is installed but could not be started");
        }
        inUse.add(reference);
        blame.register(service, kind, id(kind, name));
        return kind.type().cast(service);
    }

    /** The service that a study uses, with its settings. */
    <T> Chosen<T> chosen(Kind<T> kind, Study study) {
        String name = study.service(kind.name()).orElseThrow();
        depended.put(reference(kind, name), "The " + kind.name() + " " + name);
        return new Chosen<>(name, get(kind, name), study.settings(kind.table()));
    }

    ServiceId id(Kind<?> kind, String name) {
        return providers(kind).id(name);
    }

    private ServiceDescription describe(Kind<?> kind, String name) {
        ServiceReference<?> reference = reference(kind, name);
        String summary = metatypes(reference)
                .summary(pid(reference))
                .orElse(Objects.requireNonNullElse(
                        reference.getBundle().getHeaders().get("Bundle-Description"), ""));
        return new ServiceDescription(kind.name(), id(kind, name), summary, settings(kind, name));
    }

    /** The keys that belong to no service. */
    List<SettingDescription> ownSettings() {
        return ownSettings;
    }

    @Override
    public List<SettingDescription> common() {
        return common;
    }

    @Override
    public Set<String> choices(String table) {
        return Kind.usedBy(table).map(kind -> providers(kind).spellings()).orElse(Set.of());
    }

    @Override
    public List<SettingDescription> keys(String table, String service) {
        return choices(table).contains(service)
                ? keys.computeIfAbsent(
                        table + "." + service,
                        unused -> settings(Kind.usedBy(table).orElseThrow(), service))
                : List.of();
    }

    @Override
    public void close() {
        inUse.forEach(context::ungetService);
        inUse.clear();
    }

    private List<SettingDescription> settings(Kind<?> kind, String name) {
        ServiceReference<?> reference = reference(kind, name);
        Metatypes declared = metatypes(reference);
        return Stream.concat(
                        declared.settings(pid(reference), kind.table()).stream(),
                        declared.furtherTables(pid(reference)).stream())
                .toList();
    }

    private Metatypes metatypes(ServiceReference<?> reference) {
        return metatypes.computeIfAbsent(reference.getBundle(), Metatypes::new);
    }

    private static String pid(ServiceReference<?> reference) {
        return String.valueOf(reference.getProperty("component.name"));
    }

    private ServiceReference<?> reference(Kind<?> kind, String name) {
        return providers(kind).reference(name);
    }

    private Providers providers(Kind<?> kind) {
        // A start that is chosen for the background is pinned as any other start.
        Kind<?> listed = kind.type() == Start.class ? Kind.START : kind;
        return providers.computeIfAbsent(listed.name(), name -> new Providers(context, name, kind.type()));
    }
}
