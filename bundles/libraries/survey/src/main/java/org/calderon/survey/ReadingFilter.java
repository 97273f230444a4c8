package org.calderon.survey;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.calderon.api.InputException;
import org.calderon.api.Messages;
import org.calderon.linalg.Vectors;
import org.calderon.survey.Survey.Column;

/** Finds the resistance of each of a file's readings, and drops those that cannot be true. */
final class ReadingFilter {
    /** Terrain changes the median of the geometric factors by less than this. */
    private static final double OTHER_SPACING = 1.3;

    private final Survey survey;
    private final ElectrodeMapping mapping;
    private final FieldElectrodes recorded;
    private final Map<String, Integer> dropped = new LinkedHashMap<>();
    private final Set<String> derivations = new LinkedHashSet<>();

    private ReadingFilter(Survey survey, ElectrodeMapping mapping) {
        this.survey = survey;
        this.mapping = mapping;
        FieldElectrodes own = FieldElectrodes.of(survey, 1);
        this.recorded = own.isPlaced() ? own : mapping.fieldElectrodes();
    }

    static List<Reading> readings(Survey survey, ElectrodeMapping mapping, Messages messages) {
        ReadingFilter screening = new ReadingFilter(survey, mapping);
        List<Reading> kept = IntStream.range(0, survey.readings())
                .mapToObj(screening::reading)
                .flatMap(Optional::stream)
                .toList();
        if (kept.isEmpty()) {
            throw new InputException(
                    survey.origin(),
                    survey.readings() == 0
                            ? "there are no readings"
                            : "no reading can be used: " + MessageNumbers.counts(screening.dropped),
                    "Export the survey with its resistances, apparent resistivities, or voltages and currents");
        }
        screening.derivations.forEach(messages::note);
        if (kept.size() < survey.readings()) {
            MessageNumbers.dropped(
                    "Dropped " + (survey.readings() - kept.size()) + " of " + survey.readings() + " readings: "
                            + MessageNumbers.counts(screening.dropped),
                    1 - (double) kept.size() / survey.readings(),
                    messages);
        }
        screening.compareFactors(messages);
        return signed(kept, mapping.site(), messages);
    }

    /** No reading can tell a wrong spacing from a wrong resistivity, but the file's own geometric factors can. */
    private void compareFactors(Messages messages) {
        double ratio = Vectors.median(IntStream.range(0, survey.readings())
                .mapToDouble(i -> Math.abs(Quadrupole.at(survey.quadrupoles(), i)
                                .flatFactor(mapping.fieldElectrodes()::position, mapping::depth)
                        / statedFactor(i)))
                .filter(ReadingFilter::isGiven)
                .toArray());
        if (ratio > OTHER_SPACING || ratio < 1 / OTHER_SPACING) {
            messages.warn(
                    "The electrodes' positions give " + MessageNumbers.rounded(ratio, 2)
                            + " times the file's geometric factors, so one of the two has a wrong spacing, and lengths and"
                            + " resistivities may be off by that factor. Unless the file's spacing is a mere placeholder, check the positions and survey.scale");
        }
    }

    private double statedFactor(int i) {
        double factor = value(Column.GEOMETRIC_FACTOR, i);
        return isGiven(factor) ? factor : value(Column.APPARENT_RESISTIVITY, i) / value(Column.RESISTANCE, i);
    }

    private Optional<Reading> reading(int i) {
        Quadrupole named = Quadrupole.at(survey.quadrupoles(), i);
        Quadrupole sited = named.map(e -> mapping.index()[e]);
        if (!sited.isProper()) {
            return drop("with one electrode twice");
        }
        double inField = named.flatFactor(mapping.fieldElectrodes()::position, mapping::depth);
        double inSite = sited.flatFactor(mapping.site());
        if (!Double.isFinite(inField) || !Double.isFinite(inSite)) {
            return drop("with an infinite geometric factor");
        }
        double current = value(Column.CURRENT, i);
        if (current <= 0
                && Arrays.stream(survey.columns().getOrDefault(Column.CURRENT, new double[0]))
                        .anyMatch(c -> c > 0)) {
            return drop("with a zero or negative current");
        }
        double resistance = resistance(i, named);
        if (!isGiven(resistance)) {
            return drop("with a zero or missing value");
        }
        double stated = value(Column.ERROR, i);
        double stacking = Math.abs(value(Column.STACKING_ERROR, i));
        if (stated >= 1 || stacking >= 1) {
            return drop("with an error of 100 % or more");
        }
        // Straightening a line, or moving an electrode to infinity, must keep the apparent resistivity.
        boolean moved = (mapping.site().dimension() == 2 && !isStraight(named)) || hasFarElectrode(named);
        // So must the removal of a remote electrode whose finite place the file's own factor accounts for.
        double factor = value(Column.GEOMETRIC_FACTOR, i);
        boolean removed = isGiven(factor)
                && Arrays.stream(survey.quadrupoles(), 4 * i, 4 * i + 4).anyMatch(e -> e == Survey.REMOTE)
                && mapping.site().surface().isFlat();
        double scale = removed ? Math.abs(factor / inSite) : moved ? inField / inSite : 1;
        return Optional.of(new Reading(
                sited,
                scale * resistance,
                isGiven(current) ? Math.abs(current) : Double.NaN,
                stated > 0 ? stated : Double.NaN,
                stacking > 0 ? stacking : 0,
                Double.NaN));
    }

    private boolean isStraight(Quadrupole named) {
        return placed(named)
                        .mapToDouble(e -> mapping.fieldElectrodes().point(e)[1])
                        .distinct()
                        .count()
                == 1;
    }

    private boolean hasFarElectrode(Quadrupole named) {
        return placed(named).anyMatch(e -> mapping.index()[e] == Survey.REMOTE);
    }

    private IntStream placed(Quadrupole named) {
        return Arrays.stream(named.abmn())
                .filter(e -> e != Survey.REMOTE && mapping.fieldElectrodes().position(e) != null);
    }

    /** An apparent resistivity comes last, since it is often rounded and rests on the positions that were typed in. */
    private double resistance(int i, Quadrupole named) {
        if (isGiven(value(Column.RESISTANCE, i))) {
            return value(Column.RESISTANCE, i);
        }
        double ratio = value(Column.VOLTAGE, i) / value(Column.CURRENT, i);
        if (isGiven(ratio)) {
            derivations.add("Resistances are voltage over current");
            return ratio;
        }
        double apparent = value(Column.APPARENT_RESISTIVITY, i);
        if (!isGiven(apparent)) {
            return Double.NaN;
        }
        double flat = named.flatFactor(recorded::position, mapping::depth);
        double factor = value(Column.GEOMETRIC_FACTOR, i);
        derivations.add("Resistances are the apparent resistivities over "
                + (isGiven(factor) ? "the file's geometric factors" : "the geometric factors of flat ground"));
        return apparent / (isGiven(factor) ? Math.copySign(factor, flat) : flat);
    }

    /** Some instruments record no sign, and some the opposite one. */
    private static List<Reading> signed(List<Reading> readings, Site site, Messages messages) {
        long contrary = readings.stream()
                .filter(r -> r.resistance() * r.electrodes().flatFactor(site) < 0)
                .count();
        if (contrary > 0 && readings.stream().allMatch(r -> r.resistance() > 0)) {
            messages.note(
                    "The resistances have no signs, so " + contrary + " take that of their negative geometric factor");
            return readings.stream()
                    .map(r -> r.withResistance(
                            Math.copySign(r.resistance(), r.electrodes().flatFactor(site))))
                    .toList();
        }
        if (contrary > 0.9 * readings.size()) {
            messages.warn(contrary + " of " + readings.size()
                    + " resistances have the wrong sign, so all are reversed; check the order of A, B, M and N");
            return readings.stream().map(r -> r.withResistance(-r.resistance())).toList();
        }
        return readings;
    }

    private Optional<Reading> drop(String cause) {
        dropped.merge(cause, 1, Integer::sum);
        return Optional.empty();
    }

    private double value(Column column, int reading) {
        double[] values = survey.columns().get(column);
        return values == null ? Double.NaN : values[reading];
    }

    /** Files fill unused columns with zeros. */
    private static boolean isGiven(double value) {
        return Double.isFinite(value) && value != 0;
    }
}
