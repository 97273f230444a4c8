package org.calderon.packaging.promises;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.framework.Version;

/** Compares a build with a release. */
final class Breaks {
    private Breaks() {}

    /** One line for each promise that the build does not keep. */
    static List<String> between(Promises released, Promises present) {
        List<String> breaks = new ArrayList<>();
        for (String subject : released.subjects()) {
            if (present.subjects().contains(subject)) {
                changes(released.facts(subject), present.facts(subject))
                        .forEach(change -> breaks.add(subject + ": " + change));
            } else {
                breaks.add(subject + " is gone");
            }
        }
        for (String name : released.names("package")) {
            unannouncedGrowth(name, released, present).ifPresent(breaks::add);
        }
        return breaks;
    }

    private static List<String> changes(Set<String> released, Set<String> present) {
        List<String> changes = new ArrayList<>();
        for (String fact : released) {
            if (!Facts.isDuty(fact) && present.stream().noneMatch(other -> Facts.keeps(other, fact))) {
                List<String> successors = present.stream()
                        .filter(other -> Facts.head(other).equals(Facts.head(fact)) && !released.contains(other))
                        .toList();
                changes.add("no longer '" + fact + "'"
                        + (successors.size() == 1 ? " but '" + successors.get(0) + "'" : ""));
            }
        }
        present.stream()
                .filter(fact -> Facts.isDuty(fact) && !released.contains(fact))
                .forEach(duty -> changes.add("now " + duty));
        return changes;
    }

    /** A plug-in that uses an addition must not resolve against the release, which lacks it. */
    private static Optional<String> unannouncedGrowth(String name, Promises released, Promises present) {
        Version then = Facts.versionIn(released.facts("package " + name)).orElseThrow();
        Version needed = new Version(then.getMajor(), then.getMinor() + 1, 0);
        List<String> grown = present.names("type").stream()
                .filter(type -> JavaApi.packageOf(type).equals(name))
                .filter(type -> !released.facts("type " + type).containsAll(present.facts("type " + type)))
                .toList();
        return Facts.versionIn(present.facts("package " + name))
                .filter(now -> !grown.isEmpty() && now.compareTo(needed) < 0)
                .map(now -> "package " + name + " has additions in " + grown + ": raise its @Version to " + needed);
    }
}
