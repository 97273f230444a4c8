package org.calderon.internal.arrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calderon.api.Settings;
import org.calderon.eit.Arrangement;
import org.calderon.eit.Arrangement.Named;
import org.calderon.eit.Arrangement.Omitted;
import org.calderon.eit.Arrangement.Order;
import org.calderon.eit.NamedPatterns;
import org.calderon.eit.PatternTable;
import org.calderon.eit.Protocol;
import org.calderon.internal.arrays.ArraySettings.Waves;
import org.calderon.linalg.DenseMatrix;

/** Lists the schemes that agree with the settings and give a frame of some length. */
final class Schemes {
    private static final int FEWEST = 8;
    private static final int MOST = 64;

    /** The most channels that an excitation loses: six electrodes are barred, each in two pairs. */
    private static final int MOST_OMITTED = 12;

    private static final String WAVES = "trigonometric";
    private static final String AGAINST_FIRST = "against-first";

    private final Settings settings;
    private final ArraySettings.Keys keys;
    private final Optional<Named> excitations;
    private final Optional<Named> measurements;
    private final OptionalInt electrodes;

    /** Patterns of currents, with the order that they have if they are trigonometric. */
    private record Drive(Named patterns, Optional<Waves> waves) {
        /** Whether each is the one before, moved on by one electrode. */
        boolean rotates() {
            return waves.isEmpty() && !patterns.name().equals(AGAINST_FIRST);
        }
    }

    Schemes(Settings settings) {
        this.settings = settings;
        this.keys = settings.as(ArraySettings.Keys.class);
        OptionalInt given = settings.has("electrodes") ? OptionalInt.of(keys.electrodes()) : OptionalInt.empty();
        this.excitations = settings.has("excitation_file")
                ? Optional.of(new Named("", PatternTable.read(keys.excitationFile(), given)))
                : Optional.empty();
        OptionalInt known = columns(excitations, given);
        this.measurements = settings.has("measurement_file")
                ? Optional.of(new Named("", PatternTable.read(keys.measurementFile(), known)))
                : Optional.empty();
        this.electrodes = columns(measurements, known);
        checkPatterns();
    }

    /** Whether the user has said how the body was driven or read. */
    private boolean areNamed() {
        return Stream.of("excitation", "excitation_file", "measurement", "measurement_file")
                .anyMatch(settings::has);
    }

    /** The likelier come first. */
    Stream<Scheme> of(int readings) {
        IntStream counts = electrodes.isPresent()
                ? electrodes.stream()
                        .filter(count ->
                                excitations.isPresent() || measurements.isPresent() || readings <= count * count)
                : IntStream.rangeClosed(FEWEST, MOST).filter(count -> isPossible(readings, count));
        return counts.boxed()
                .flatMap(count -> drives(count).stream())
                .flatMap(drive ->
                        channels(drive).stream().flatMap(channel -> orders(drive, channel, readings).stream()));
    }

    private boolean isPossible(int readings, int count) {
        if (areNamed()) {
            return readings <= count * count && 4 * readings >= count * count;
        }
        return 2 * readings == count * (count - 3)
                || readings == (count - 1) * (count - 4) + 2
                || IntStream.of(count, count - 1, count % 2 == 0 ? count / 2 : count)
                        .anyMatch(drives -> readings % drives == 0
                                && readings / drives <= count
                                && readings / drives >= fewestChannels(count));
    }

    private static int fewestChannels(int count) {
        return Math.max(count / 2, count - MOST_OMITTED);
    }

    private List<Drive> drives(int count) {
        Stream<String> all = Stream.concat(
                IntStream.range(0, count / 2).mapToObj(skip -> skip == 0 ? "adjacent" : "skip-" + skip),
                Stream.of(count % 2 == 0 ? "opposite" : "", AGAINST_FIRST, WAVES));
        List<Waves> orders = settings.has("waves") ? List.of(keys.waves()) : List.of(Waves.values());
        return excitations
                .map(List::of)
                .orElseGet(() -> named(count, settings.has("excitation") ? Stream.of(keys.excitation()) : all))
                .stream()
                .flatMap(patterns -> patterns.name().equals(WAVES)
                        ? orders.stream().map(waves -> new Drive(sorted(patterns, waves), Optional.of(waves)))
                        : Stream.of(new Drive(patterns, Optional.empty())))
                .toList();
    }

    /** The named patterns have the cosines in their even rows. */
    private static Named sorted(Named interleaved, Waves waves) {
        DenseMatrix rows = interleaved.rows();
        double[] values = IntStream.range(0, rows.rows())
                .boxed()
                .sorted(Comparator.comparingInt(k -> switch (waves) {
                    case INTERLEAVED -> 0;
                    case COSINES_FIRST -> k % 2;
                    case SINES_FIRST -> 1 - k % 2;
                }))
                .flatMapToDouble(k -> Arrays.stream(rows.row(k)))
                .toArray();
        return new Named(WAVES, new DenseMatrix(rows.rows(), rows.columns(), values));
    }

    private List<Named> channels(Drive drive) {
        String own = drive.patterns().name();
        Stream<String> usual = Stream.of(own.equals(WAVES) || own.equals("opposite") ? "" : own, "adjacent", "single");
        return measurements
                .map(List::of)
                .orElseGet(() -> named(
                        drive.patterns().rows().columns(),
                        settings.has("measurement") ? Stream.of(keys.measurement()) : usual.distinct()));
    }

    private List<Scheme> orders(Drive drive, Named channel, int readings) {
        Named patterns = drive.patterns();
        boolean reciprocal = drive.rotates() && patterns.name().equals(channel.name());
        List<Omitted> omissions = (settings.has("omitted")
                        ? Stream.of(keys.omitted())
                        : Stream.of(Omitted.values())
                                .filter(omitted -> omitted == Omitted.RECIPROCALS
                                        ? reciprocal
                                        : areNamed()
                                                || readings
                                                        >= patterns.rows().rows()
                                                                * fewestChannels(patterns.rows()
                                                                        .columns())))
                .filter(omitted -> new Arrangement(patterns, channel, Order.FIXED, 0, omitted)
                                .protocol(1)
                                .readings()
                        == readings)
                .toList();
        if (omissions.isEmpty()) {
            return List.of();
        }
        List<Order> orders = settings.has("order")
                ? List.of(keys.order())
                : drive.rotates() ? List.of(Order.values()) : List.of(Order.FIXED);
        List<DenseMatrix> answers = Scheme.answers(patterns.rows(), channel.rows());
        List<Scheme> schemes = new ArrayList<>();
        for (Omitted omitted : omissions) {
            for (int shift : settings.has("shift") ? List.of(keys.shift()) : List.of(0, 1, -1, 2, -2)) {
                for (Order order : orders) {
                    Arrangement arrangement = new Arrangement(patterns, channel, order, shift, omitted);
                    Map<String, Object> chosen = arrangement.settings();
                    drive.waves().ifPresent(waves -> chosen.put("reader.waves", Settings.choice(waves.name())));
                    schemes.add(Scheme.of(arrangement.protocol(1), chosen, answers));
                }
            }
        }
        return schemes;
    }

    private void checkPatterns() {
        NamedPatterns widest = new NamedPatterns(1, electrodes.orElse(MOST));
        for (String key : List.of("excitation", "measurement")) {
            Object name = settings.given().get(key);
            if (name != null && widest.get(name.toString()).isEmpty()) {
                throw settings.error(key, "cannot be \"" + name + "\"", "Use " + widest.choices());
            }
        }
        for (Drive drive :
                excitations.isPresent() || settings.has("excitation") ? drives(widest.each()) : List.<Drive>of()) {
            DenseMatrix currents = drive.patterns().rows();
            for (int k = 0; k < currents.rows(); k++) {
                if (!Protocol.sumsToZero(currents.row(k))) {
                    throw settings.error(
                            excitations.isPresent() ? "excitation_file" : "excitation",
                            "has currents that do not sum to zero in pattern " + (k + 1),
                            "Let as much current leave the body as enters it");
                }
            }
        }
    }

    private static List<Named> named(int count, Stream<String> names) {
        return names.flatMap(name -> new NamedPatterns(1, count)
                        .get(name).map(rows -> new Named(Settings.choice(name), rows)).stream())
                .toList();
    }

    private static OptionalInt columns(Optional<Named> table, OptionalInt otherwise) {
        return table.map(found -> OptionalInt.of(found.rows().columns())).orElse(otherwise);
    }
}
