package org.calderon.launcher;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Says in one line why a bundle or a component does not work. */
final class Diagnosis {
    private static final String COMPONENTS = "org.osgi.service.component.runtime.ServiceComponentRuntime";

    private static final Pattern JAVA = Pattern.compile("osgi\\.ee=JavaSE\\)\\(version=(\\d+)");
    private static final Pattern PACKAGE =
            Pattern.compile("osgi\\.wiring\\.package=([^)]+)\\)(?:\\(version>=([^)]+))?");

    private static final int MOST_REASONS = 2;

    // States of a ComponentConfigurationDTO.
    private static final int UNSATISFIED_REFERENCE = 2;
    private static final int FAILED_ACTIVATION = 16;

    private Diagnosis() {}

    static String ofUnresolved(Bundle bundle, FrameworkWiring wiring) {
        List<String> missing = bundle.adapt(BundleRevision.class).getDeclaredRequirements(null).stream()
                .filter(need -> isMandatory(need) && !isMet(need, wiring))
                .map(need -> explain(need, wiring))
                .toList();
        String reasons = missing.isEmpty()
                ? "its requirements conflict with those of other bundles"
                : missing.stream().limit(MOST_REASONS).collect(Collectors.joining("; "));
        return "bundle " + bundle.getSymbolicName() + " cannot be resolved: " + reasons
                + (missing.size() > MOST_REASONS ? "; and " + (missing.size() - MOST_REASONS) + " more" : "");
    }

    /** Asks for each of a bundle's services, which brings to light what fails only on first use. */
    static List<String> ofServices(Bundle bundle) {
        ServiceReference<?>[] services = bundle.getRegisteredServices();
        return Stream.of(services == null ? new ServiceReference<?>[0] : services)
                .filter(service -> bundle.getBundleContext().getService(service) == null)
                .map(service -> String.valueOf(service.getProperty("component.name")))
                .map(name -> "its component " + name + " cannot be started" + whyNotLoaded(bundle, name))
                .toList();
    }

    /** A component is named after its class unless its author chose otherwise. */
    private static String whyNotLoaded(Bundle bundle, String component) {
        try {
            bundle.loadClass(component);
            return "";
        } catch (UnsupportedClassVersionError e) {
            return ": it was built for a newer Java than this one, "
                    + Runtime.version().feature();
        } catch (NoClassDefFoundError e) {
            return ": it uses " + e.getMessage() + ", which it neither holds nor imports";
        } catch (ClassNotFoundException | LinkageError e) {
            return "";
        }
    }

    private static String explain(BundleRequirement need, FrameworkWiring wiring) {
        String filter = need.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, need.getNamespace());
        Matcher java = JAVA.matcher(filter);
        if (java.find()) {
            return "it was built for Java " + java.group(1) + ", and this is Java "
                    + Runtime.version().feature();
        }
        Matcher wanted = PACKAGE.matcher(filter);
        if (!wanted.find()) {
            return "nothing provides " + filter;
        }
        String name = wanted.group(1);
        String offered = Stream.of(wiring.getBundle().getBundleContext().getBundles())
                .filter(provider -> provider.getState() != Bundle.INSTALLED)
                .flatMap(provider ->
                        provider.adapt(BundleRevision.class).getDeclaredCapabilities(need.getNamespace()).stream())
                .filter(offer -> name.equals(offer.getAttributes().get(need.getNamespace())))
                .map(offer -> String.valueOf(offer.getAttributes().get(Constants.VERSION_ATTRIBUTE)))
                .collect(Collectors.joining(" and "));
        return offered.isEmpty() || wanted.group(2) == null
                ? "nothing provides the package " + name
                : "it was built for version " + wanted.group(2) + " of the package " + name
                        + ", which is incompatible with the installed " + offered;
    }

    private static boolean isMandatory(BundleRequirement need) {
        return need.getDirectives().getOrDefault("resolution", "mandatory").equals("mandatory")
                && need.getDirectives().getOrDefault("effective", "resolve").equals("resolve");
    }

    private static boolean isMet(BundleRequirement need, FrameworkWiring wiring) {
        return wiring.findProviders(need).stream()
                .map(offer -> offer.getRevision().getBundle())
                .anyMatch(provider -> provider.getState() != Bundle.INSTALLED
                        || provider.equals(need.getRevision().getBundle()));
    }

    /** Asks Declarative Services by reflection, because its types belong to a bundle and not to the class path. */
    static List<String> ofComponents(BundleContext context) {
        ServiceReference<?> reference = componentRuntime(context);
        if (reference == null) {
            return List.of();
        }
        try {
            Object service = context.getService(reference);
            Class<?> api = reference.getBundle().loadClass(COMPONENTS);
            List<String> problems = new ArrayList<>();
            Object descriptions = api.getMethod("getComponentDescriptionDTOs", Bundle[].class)
                    .invoke(service, (Object) new Bundle[0]);
            for (Object description : (Collection<?>) descriptions) {
                Object configurations = api.getMethod("getComponentConfigurationDTOs", description.getClass())
                        .invoke(service, description);
                whyNeverPublished(description).ifPresent(problems::add);
                for (Object configuration : (Collection<?>) configurations) {
                    int state = (Integer) field(configuration, "state");
                    if (state == UNSATISFIED_REFERENCE || state == FAILED_ACTIVATION) {
                        problems.add("component " + field(description, "name") + " of bundle "
                                + field(field(description, "bundle"), "symbolicName") + " is not active: "
                                + (state == FAILED_ACTIVATION
                                        ? rootCause(configuration)
                                        : unmetReferences(configuration)));
                    }
                }
            }
            return problems;
        } catch (ReflectiveOperationException e) {
            return List.of("the state of the components cannot be read: " + e);
        } finally {
            context.ungetService(reference);
        }
    }

    /** The plain look-up would hide the service if an embedding program had its interface on the class path. */
    private static @Nullable ServiceReference<?> componentRuntime(BundleContext context) {
        try {
            ServiceReference<?>[] found = context.getAllServiceReferences(COMPONENTS, null);
            return found == null ? null : found[0];
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Finds a component that has the name of a service, but that will never be one. */
    private static Optional<String> whyNeverPublished(Object description) throws ReflectiveOperationException {
        if (!((Map<?, ?>) field(description, "properties")).containsKey("name")) {
            return Optional.empty();
        }
        Object bundle = field(description, "bundle");
        String problem = "bundle " + field(bundle, "symbolicName") + " " + field(bundle, "version")
                + " publishes no service for its component " + field(description, "name");
        // Only the interfaces that a class names itself are published, and none that it inherits.
        if (((String[]) field(description, "serviceInterfaces")).length == 0) {
            return Optional.of(problem + ": name the interface after 'implements', or in @Component(service = ...)");
        }
        return "require".equals(field(description, "configurationPolicy"))
                ? Optional.of(
                        problem + ": drop its configurationPolicy, since a service's settings come from the study")
                : Optional.empty();
    }

    /** The failure is kept as the text of a stack trace. */
    private static String rootCause(Object configuration) throws ReflectiveOperationException {
        String trace = String.valueOf(field(configuration, "failure"));
        String marker = "Caused by: ";
        int last = trace.lastIndexOf(marker);
        return trace.substring(last < 0 ? 0 : last + marker.length())
                .lines()
                .findFirst()
                .orElse("");
    }

    private static String unmetReferences(Object configuration) throws ReflectiveOperationException {
        StringJoiner names = new StringJoiner(", ", "no service satisfies its reference ", "");
        for (Object unmet : (Object[]) field(configuration, "unsatisfiedReferences")) {
            for (Object declared : (Object[]) field(field(configuration, "description"), "references")) {
                if (field(declared, "name").equals(field(unmet, "name"))) {
                    names.add("to " + field(declared, "interfaceName"));
                }
            }
        }
        return names.toString();
    }

    private static Object field(Object dto, String name) throws ReflectiveOperationException {
        return dto.getClass().getField(name).get(dto);
    }
}
