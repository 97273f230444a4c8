package org.calderon.packaging.promises;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.osgi.framework.Version;

/** The facts that may change within limits. Any other must stay word for word. */
final class Facts {
    private static final String VERSION = "version";
    private static final String RANGE = "range";
    private static final String ARGUMENTS = "arguments";
    private static final String FEATURES = "features";
    private static final String CHOICES = "choices";
    private static final String TARGETS = "targets";
    private static final String ANY = "(any)";
    private static final String DUTY = "others must ";

    private Facts() {}

    static String version(Version version) {
        return VERSION + " " + version;
    }

    static Optional<Version> versionIn(Collection<String> facts) {
        return facts.stream()
                .filter(fact -> head(fact).equals(VERSION))
                .map(fact -> Version.valueOf(tail(fact)))
                .max(Comparator.naturalOrder());
    }

    static String range(double least, double most) {
        return RANGE + " " + least + " to " + most;
    }

    static String arguments(int least, int most, boolean unlimited) {
        return ARGUMENTS + " " + least + " to " + (unlimited ? "Infinity" : String.valueOf(most));
    }

    static String features(Collection<String> names) {
        return FEATURES + " " + String.join(", ", new TreeSet<>(names));
    }

    /** With no choices, any value is allowed. */
    static String choices(Collection<String> values) {
        return CHOICES + " " + anyOf(values);
    }

    /** With no targets, an annotation may stand anywhere. */
    static String targets(Collection<String> places) {
        return TARGETS + " " + anyOf(places);
    }

    /** Something that is asked of others. Unlike all other facts, it may go but may not come. */
    static String duty(String action) {
        return DUTY + action;
    }

    static boolean isDuty(String fact) {
        return fact.startsWith(DUTY);
    }

    /** Whether someone who relied on the released fact is served by the present one. */
    static boolean keeps(String present, String released) {
        if (!head(present).equals(head(released))) {
            return false;
        }
        String now = tail(present);
        String then = tail(released);
        return switch (head(released)) {
            case VERSION -> inImportRange(Version.valueOf(now), Version.valueOf(then));
            case RANGE, ARGUMENTS -> end(now, 0) <= end(then, 0) && end(now, 1) >= end(then, 1);
            case FEATURES, CHOICES, TARGETS -> now.equals(ANY) || items(now).containsAll(items(then));
            default -> now.equals(then);
        };
    }

    /** The first word, which says what a fact is about. */
    static String head(String fact) {
        return fact.split(" ", 2)[0];
    }

    private static String tail(String fact) {
        return fact.substring(head(fact).length()).strip();
    }

    /** bnd imports a package up to its next major version, and one that has no version at any. */
    private static boolean inImportRange(Version now, Version then) {
        return then.equals(Version.emptyVersion) || (now.compareTo(then) >= 0 && now.getMajor() == then.getMajor());
    }

    private static double end(String interval, int which) {
        return Double.parseDouble(interval.split(" to ", -1)[which]);
    }

    private static String anyOf(Collection<String> values) {
        return values.isEmpty() ? ANY : String.join(", ", new TreeSet<>(values));
    }

    private static List<String> items(String list) {
        return List.of(list.split(", ", -1));
    }
}
