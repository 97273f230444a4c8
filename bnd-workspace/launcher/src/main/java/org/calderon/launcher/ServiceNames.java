package org.calderon.launcher;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/** Finds the services of a bundle that no study could name. */
final class ServiceNames {
    private ServiceNames() {}

    static List<String> problems(Bundle bundle) {
        List<String> problems = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (ServiceReference<?> service :
                Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
            for (String type : (String[]) service.getProperty(Constants.OBJECTCLASS)) {
                if (!type.startsWith("org.calderon.api.")) {
                    continue;
                }
                Object component = service.getProperty("component.name");
                String offer = "bundle " + bundle.getSymbolicName() + " " + bundle.getVersion() + " offers a "
                        + type.substring(type.lastIndexOf('.') + 1) + (component == null ? "" : ", " + component + ",");
                Object name = service.getProperty("name");
                if (name == null) {
                    problems.add(offer + " that no study can use, since it has no name: annotate its class with @Name");
                } else if (!name.toString().matches("[^@]+")) {
                    problems.add(offer + " whose name \"" + name + "\" is empty or holds an @: change its @Name");
                } else if (!taken.add(type + " " + name)) {
                    problems.add(offer + " whose name \"" + name + "\" it has given twice: change one @Name");
                }
            }
        }
        return problems;
    }
}
