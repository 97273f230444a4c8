package org.calderon.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calderon.api.InputException;
import org.calderon.api.Messages;
import org.calderon.api.Settings;
import org.calderon.api.model.Assumption;
import org.calderon.api.model.Setup;
import org.calderon.internal.survey.FieldSettings;
import org.calderon.internal.survey.FieldSettings.Meaning;
import org.calderon.linalg.Vectors;

/** Weighs what a survey's positions may mean. What is clear becomes a setting; what is not stops the run with a question. */
final class GeometryChecks {
    /** A ring up to this size, in metres, is round a tree or a tank unless the readings say otherwise. */
    private static final double LARGEST_BODY = 3;

    /** Coordinates beyond this are eastings and northings. */
    private static final double ON_A_MAP = 1e4;

    /** No ground between two electrodes is steeper. */
    private static final double STEEPEST = 1.5;

    /** The share of a typical reading up to which an electrode beside a line can be corrected for, and need not be modelled. */
    private static final double SMALL_SHARE = 0.05;

    /** What a ring of electrodes may be on, with the power of the distance by which a potential falls there. */
    private enum Support {
        SLAB(1e-6),
        TRUNK(0.7),
        GROUND(1);

        private final double power;

        Support(double power) {
            this.power = power;
        }
    }

    private final Survey survey;
    private final Setup setup;
    private final Settings settings;
    private final FieldElectrodes field;
    private final List<Assumption> found = new ArrayList<>();

    private GeometryChecks(Survey survey, Setup setup) {
        this.survey = survey;
        this.setup = setup;
        this.settings = setup.settings("survey");
        this.field = FieldElectrodes.of(survey, setup, Messages.NONE);
    }

    static List<Assumption> of(Survey survey, Setup setup) {
        GeometryChecks checks = new GeometryChecks(survey, setup);
        if (!checks.isClosed()) {
            checks.placeholder();
            if (!checks.farElectrodes()) {
                checks.meaningOfY();
            }
            checks.water();
        }
        return checks.found;
    }

    private boolean isClosed() {
        boolean stated = settings.has("body");
        if (!field.isPlaced()
                || (stated && settings.as(FieldSettings.SurveyTable.class).body() == FieldSettings.Body.GROUND)) {
            return false;
        }
        ClosedSite site = new ClosedSite(field);
        if (!stated
                && (!site.wall().isClosed()
                        || IntStream.of(survey.quadrupoles()).anyMatch(e -> e == Survey.REMOTE))) {
            return false;
        }
        Optional<Support> clear = Unevenness.clearBest(
                stated ? List.of(Support.SLAB, Support.TRUNK) : List.of(Support.values()),
                support -> site.isPlanar()
                        ? Unevenness.of(survey, reading -> reading.factor(field::point, support.power))
                        : Double.NaN);
        boolean small = site.wall().diameter() <= LARGEST_BODY;
        // A wide ring on the ground reads much as a trunk does.
        if (!stated && (small ? clear.equals(Optional.of(Support.GROUND)) : !clear.equals(Optional.of(Support.SLAB)))) {
            setup.note(
                    "The electrodes form a ring, which is taken to lie on the ground; survey.body = \"closed\" makes it a body's outline");
            return false;
        }
        assume("the ring of electrodes", Map.of("survey.body", "closed", "regularizer.vertical_weight", 1L));
        if (site.isPlanar() && !setup.settings("model").has("dimension")) {
            assume(
                    "the readings round the ring",
                    Map.of("model.dimension", clear.equals(Optional.of(Support.SLAB)) ? 2.0 : 2.5));
            if (clear.isEmpty()) {
                setup.warn(
                        "The readings do not show whether the body is tall, as a trunk is, or a slab with electrodes as high as itself."
                                + " It is taken as tall; confirm that with --set model.dimension=2.5, or set 2 for a slab");
            }
        }
        return true;
    }

    private void placeholder() {
        List<Integer> roles = Placeholders.roles(survey);
        if (roles.isEmpty() || settings.has("origin")) {
            return;
        }
        Survey remote = Placeholders.removed(survey);
        ToDoubleFunction<Quadrupole> factor = flat(field);
        ToDoubleFunction<Quadrupole> without = reading -> factor.applyAsDouble(reading.withRemote(roles));
        // An instrument works out its factors from what was typed, so they can speak only against that.
        boolean certain = IntStream.range(0, survey.readings())
                        .anyMatch(i -> !Quadrupole.at(survey.quadrupoles(), i).isProper())
                || Unevenness.clearBest(
                                List.of(true, false), away -> Unevenness.ofFactors(survey, away ? without : factor))
                        .orElse(false);
        String subject = roles.stream().map(role -> role == 1 ? "B" : "N").collect(Collectors.joining(" and "))
                + " at the origin in every reading";
        boolean away = certain
                || Unevenness.clearBest(
                                List.of(true, false),
                                placeholder -> Unevenness.of(placeholder ? remote : survey, factor))
                        .orElseThrow(() -> new InputException(
                                survey.origin(),
                                subject
                                        + " may be an electrode there, or stand for a remote one, and the readings do not tell",
                                "Choose --set survey.origin=remote or --set survey.origin=electrode"));
        assume("the readings, with " + subject, Map.of("survey.origin", away ? "remote" : "electrode"));
    }

    /** One or two electrodes that serve most readings from beside a line do not make it a volume. */
    private boolean farElectrodes() {
        List<Integer> near = ElectrodeMapping.withoutRemote(field, Messages.NONE);
        Set<Integer> busy = near.stream()
                .filter(e ->
                        2 * IntStream.of(survey.quadrupoles()).filter(e::equals).count() > survey.readings())
                .collect(Collectors.toCollection(TreeSet::new));
        List<double[]> rest =
                near.stream().filter(e -> !busy.contains(e)).map(field::point).toList();
        if (settings.has("far")
                || busy.isEmpty()
                || busy.size() > 2
                || rest.size() < 4
                || !new SurveyLine(rest).isLine()) {
            return settings.has("far");
        }
        busy.removeIf(e -> new SurveyLine(Stream.concat(rest.stream(), Stream.of(field.point(e)))
                                .toList())
                        .isLine()
                && new SurveyLine(rest).across(field.point(e)) < 0.2 * FieldElectrodes.extent(rest));
        if (busy.isEmpty()) {
            return false;
        }
        double share = Vectors.median(IntStream.range(0, survey.readings())
                .mapToObj(i -> Quadrupole.at(survey.quadrupoles(), i))
                .mapToDouble(reading -> Math.abs(flat(field).applyAsDouble(reading)
                                / flat(field).applyAsDouble(reading.map(e -> busy.contains(e) ? Survey.REMOTE : e))
                        - 1))
                .filter(Double::isFinite)
                .toArray());
        String weight =
                "an electrode beside the line, which makes " + MessageNumbers.percent(share) + " of a typical reading";
        if (settings.has("dimension")
                ? settings.as(SurveySettings.SurveyTable.class).dimension() == 2
                : share < SMALL_SHARE) {
            assume(
                    weight,
                    Map.of(
                            "survey.far",
                            busy.stream().map(e -> (long) survey.numbers()[e]).toList()));
        } else if (!settings.has("dimension")) {
            setup.note("A volume is modelled for the sake of " + weight + "; survey.dimension = 2 gives a section");
        }
        return true;
    }

    /** pyGIMLi and others save a section as x y z with the height in y. */
    private void meaningOfY() {
        List<double[]> points = ElectrodeMapping.withoutRemote(field, Messages.NONE).stream()
                .map(field::point)
                .sorted(Comparator.comparingDouble(p -> p[0]))
                .toList();
        if (settings.has("y")
                || settings.has("dimension")
                || !field.isLevel()
                || points.stream().allMatch(p -> p[1] == points.get(0)[1])
                || points.stream().allMatch(p -> Math.abs(p[1]) > ON_A_MAP)) {
            return;
        }
        boolean profile = IntStream.range(1, points.size())
                .allMatch(k -> Math.abs(points.get(k)[1] - points.get(k - 1)[1])
                        < STEEPEST * (points.get(k)[0] - points.get(k - 1)[0]));
        boolean straight = new SurveyLine(points).isStraight();
        boolean positive = points.stream().anyMatch(p -> p[1] > 0);
        List<Meaning> meanings = positive ? List.of(Meaning.values()) : List.of(Meaning.NORTH, Meaning.HEIGHT);
        Function<Meaning, ToDoubleFunction<Quadrupole>> factor =
                meaning -> buried(field.readAs(meaning), meaning != Meaning.NORTH);
        // Electrodes on a profile are as far apart whatever y means, so the readings cannot tell.
        Optional<Meaning> clear = profile
                ? Optional.empty()
                : Unevenness.clearBest(meanings, meaning -> Unevenness.of(survey, factor.apply(meaning)))
                        .or(() -> Unevenness.clearBest(
                                meanings, meaning -> Unevenness.ofFactors(survey, factor.apply(meaning))));
        if (clear.isEmpty() && !straight && (profile || !positive)) {
            throw new InputException(
                    survey.origin(),
                    "every z is 0 and y varies, so y may be the height in a section or the northing on a map",
                    "Choose --set survey.y=height or --set survey.y=north"
                            + (positive ? ", or --set survey.y=depth" : ""));
        }
        clear.filter(meaning -> meaning != Meaning.NORTH)
                .ifPresent(meaning ->
                        assume("the readings, as every z is 0", Map.of("survey.y", Settings.choice(meaning.name()))));
    }

    /** A line that starts at height 0 and sinks may run from a shore into the water. */
    private void water() {
        List<double[]> points = field.points();
        if (!settings.has("surface")
                && GroundSurface.sinksBelowZero(points)
                && Unevenness.clearBest(List.of(true, false), wet -> Unevenness.of(survey, buried(field, wet)))
                        .orElse(false)) {
            assume("the readings, which are those of a cable under water", Map.of("survey.surface", "0"));
        }
    }

    private static ToDoubleFunction<Quadrupole> flat(FieldElectrodes field) {
        return buried(field, false);
    }

    /** The geometric factors if the electrodes lie below height 0, or below the highest of them, and else on the surface. */
    private static ToDoubleFunction<Quadrupole> buried(FieldElectrodes field, boolean below) {
        double top =
                Math.max(0, field.points().stream().mapToDouble(p -> p[2]).max().orElse(0));
        return reading -> reading.flatFactor(field::position, e -> below ? top - field.point(e)[2] : 0);
    }

    private void assume(String reason, Map<String, Object> chosen) {
        found.add(new Assumption(reason, chosen));
    }
}
