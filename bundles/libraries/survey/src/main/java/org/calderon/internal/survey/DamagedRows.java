package org.calderon.internal.survey;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.calderon.api.InputException;
import org.calderon.survey.Survey;
import org.calderon.survey.Words;

/** Lets a reader drop a few damaged rows among many. It reads again without each row that an error blames. */
public final class DamagedRows {
    private static final int MANY = 10;
    private static final int MOST = 10;
    private static final Pattern LINE = Pattern.compile(".*, line (\\d{1,9})");

    private final Set<Integer> candidates = new HashSet<>();
    private final Map<Integer, InputException> blamed = new LinkedHashMap<>();

    private DamagedRows() {}

    /** Drops one row of ten or more, and up to one in a hundred. With more, the first error stands. */
    public static Survey tolerating(Function<DamagedRows, Survey> reading) {
        DamagedRows damage = new DamagedRows();
        while (true) {
            try {
                return damage.remarkedIn(reading.apply(damage));
            } catch (InputException e) {
                damage.blame(e);
            }
        }
    }

    /** Those of some rows of readings that are not known to be damaged. */
    public List<Words> sound(List<Words> rows) {
        rows.forEach(row -> candidates.add(row.line()));
        return rows.stream().filter(row -> !blamed.containsKey(row.line())).toList();
    }

    /** The commonest number of words in a row, which each must have. */
    public static int requireOneWidth(List<Words> rows) {
        int width = rows.stream()
                .collect(Collectors.groupingBy(Words::size, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
        for (Words row : rows) {
            if (row.size() != width) {
                throw row.error(
                        "this reading has " + row.size() + " values, but others have " + width,
                        "Give each the same columns, and check the number of readings; the file may be cut short");
            }
        }
        return width;
    }

    private void blame(InputException error) {
        Matcher place = LINE.matcher(error.place());
        int line = place.matches() ? Integer.parseInt(place.group(1)) : 0;
        if (!candidates.contains(line)) {
            throw error;
        }
        int allowed = candidates.size() < MANY ? 0 : Math.min(MOST, Math.max(1, candidates.size() / 100));
        if (blamed.putIfAbsent(line, error) != null || blamed.size() > allowed) {
            throw blamed.values().iterator().next();
        }
    }

    private Survey remarkedIn(Survey survey) {
        List<String> remarks = new ArrayList<>(survey.remarks());
        blamed.forEach(
                (line, error) -> remarks.add("Dropped the damaged row on line " + line + ": " + error.problem() + "."));
        return new Survey(
                survey.format(),
                survey.origin(),
                survey.electrodes(),
                survey.quadrupoles(),
                survey.columns(),
                survey.terrain(),
                List.copyOf(remarks),
                survey.settings());
    }
}
