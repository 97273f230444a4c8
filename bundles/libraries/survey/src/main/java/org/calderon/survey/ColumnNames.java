package org.calderon.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.calderon.text.TextFile;

/**
 * The header of a table of readings. A name may carry its unit as {@code u/mV}, {@code U(mV)} or {@code U [mV]}.
 *
 * @deprecated It is a detail of the shipped survey readers. Use {@code org.calderon.text.Table}.
 */
@Deprecated
public final class ColumnNames {
    private static final Pattern WORD = Pattern.compile("[^\\h,;\"]++(?:\\h[(\\[][^\\h)\\]]*+[)\\]])?");
    private static final Pattern UNIT = Pattern.compile("(.+?)\\h*+(?:[(\\[](?![xyz]\\))(.*)[)\\]]|/(.+))");
    private static final Map<String, Double> FACTORS = Map.of(
            "|1|v|a|m|ohm|ohms|ω|(ohm|ω)[-.*· ]?m", 1.0,
            "mv|ma|mm|mohm|mω", 1e-3,
            "[uµμ][va]", 1e-6,
            "%|cm", 1e-2,
            "km|kohm|kω", 1e3,
            "ft|feet|ohm[-.*· ]?ft", 0.3048);

    /** A column, and the factor that turns its values into SI units. */
    public record Field(int index, String name, double factor) {
        /** NaN where the value is missing. */
        public double measured(Words row) {
            return factor * row.measured(index, name);
        }

        public double number(Words row) {
            return factor * row.number(index, name);
        }
    }

    private final Words header;
    private final List<String> names = new ArrayList<>();
    private final List<String> units = new ArrayList<>();
    private final BitSet read = new BitSet();

    public ColumnNames(Words header) {
        this.header = header;
        for (String word : header.words()) {
            String name = word.toLowerCase(Locale.ROOT);
            Matcher parts = UNIT.matcher(name);
            boolean hasUnit = parts.matches() && !name.equals("u/i");
            names.add(hasUnit ? parts.group(1).replaceFirst("_$", "") : name);
            units.add(
                    hasUnit
                            ? Objects.requireNonNullElse(parts.group(2), parts.group(3))
                                    .strip()
                            : "");
        }
    }

    /** A header whose names hold no blanks, except before a unit in brackets. */
    public static ColumnNames of(TextFile file, int line, String text) {
        List<String> words = WORD.matcher(text)
                .results()
                .map(java.util.regex.MatchResult::group)
                .toList();
        return new ColumnNames(new Words(file, line, words, false));
    }

    public int size() {
        return names.size();
    }

    /** Whether there is a column with one of the names, which are in lower case and separated by {@code |}. */
    public boolean has(String synonyms) {
        return index(synonyms) >= 0;
    }

    /** The unit that the header gives for a column, in lower case; empty if there is none. */
    public String unit(String synonyms) {
        return has(synonyms) ? units.get(index(synonyms)) : "";
    }

    /** The first of the names that the header has. Its values are in {@code usualUnit} unless the header says. */
    public Optional<Field> find(String synonyms, String usualUnit) {
        int index = index(synonyms);
        if (index < 0) {
            return Optional.empty();
        }
        read.set(index);
        String name = "column " + header.words().get(index);
        String unit = units.get(index).isEmpty() ? usualUnit : units.get(index);
        double factor = FACTORS.entrySet().stream()
                .filter(entry -> unit.matches(entry.getKey()))
                .findAny()
                .orElseThrow(() ->
                        header.error("the unit of " + name + " is unknown", "Use m, V, mV, A, mA, Ohm, Ohmm or %"))
                .getValue();
        return Optional.of(new Field(index, name, factor));
    }

    /** The index of the first of the names that the header has, whatever its unit. */
    public OptionalInt findAnyUnit(String synonyms) {
        OptionalInt found =
                IntStream.of(index(synonyms)).filter(index -> index >= 0).findFirst();
        found.ifPresent(read::set);
        return found;
    }

    /** Takes units from a row below the header, whose first word belongs to the column {@code first}. */
    public void addUnits(Words row, int first) {
        for (int k = 0; k < row.size() && first + k < size(); k++) {
            String unit = row.words().get(k).replaceAll("^[(\\[]|[)\\]]$", "").toLowerCase(Locale.ROOT);
            if (units.get(first + k).isEmpty() && !unit.matches("-*|#|no\\.?")) {
                units.set(first + k, unit);
            }
        }
    }

    /** The names of the columns that have not been asked for so far. */
    public List<String> unread() {
        return IntStream.range(0, size())
                .filter(k -> !read.get(k) && !names.get(k).isEmpty())
                .mapToObj(names::get)
                .toList();
    }

    public Field require(String synonyms) {
        return find(synonyms, "")
                .orElseThrow(() -> header.error(
                        "there is no column " + synonyms.replace("|", " or "),
                        "Add it, or export the file again with it"));
    }

    private int index(String synonyms) {
        return Arrays.stream(synonyms.split("\\|", -1))
                .mapToInt(names::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(-1);
    }
}
