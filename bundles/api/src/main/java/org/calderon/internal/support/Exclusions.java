package org.calderon.internal.support;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.calderon.api.Settings;

/** The setting {@code electrodes.exclude}, which the models of a body and of the ground share. */
public final class Exclusions {
    private static final Pattern ELECTRODE = Pattern.compile(".*electrode (\\d{1,9})");

    private Exclusions() {}

    /** The setting that leaves out the electrodes among some named parts, as well as those that are left out already. */
    public static Optional<String> setting(List<String> parts, Settings electrodes) {
        Set<Integer> numbers = parts.stream()
                .map(ELECTRODE::matcher)
                .filter(Matcher::matches)
                .map(part -> Integer.valueOf(part.group(1)))
                .collect(Collectors.toCollection(TreeSet::new));
        if (numbers.isEmpty()) {
            return Optional.empty();
        }
        Object earlier = electrodes.given().getOrDefault("exclude", List.of());
        (earlier instanceof List<?> list ? list : List.of(earlier))
                .forEach(number -> numbers.add(((Number) number).intValue()));
        return Optional.of("electrodes.exclude=" + numbers.toString().replace(" ", ""));
    }
}
