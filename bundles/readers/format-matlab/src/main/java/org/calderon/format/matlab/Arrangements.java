package org.calderon.format.matlab;

import java.util.List;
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

/** Lists the arrangements that agree with the settings and give a frame of some length. */
final class Arrangements {
    private static final int FEWEST = 8;
    private static final int MOST = 64;

    /** The most channels that an excitation loses: six electrodes are barred, each in two pairs. */
    private static final int MOST_OMITTED = 12;

    private final Settings settings;
    private final ArraySettings.Keys keys;
    private final Optional<Named> excitations;
    private final Optional<Named> measurements;
    private final OptionalInt electrodes;

    Arrangements(Settings settings) {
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
        NamedPatterns widest = new NamedPatterns(1, electrodes.orElse(MOST));
        for (String key : List.of("excitation", "measurement")) {
            if (settings.has(key) && widest.get(name(key)).isEmpty()) {
                throw settings.error(key, "cannot be \"" + name(key) + "\"", "Use " + widest.choices());
            }
        }
        for (Named drive : drivesGiven() ? drives(widest.each()) : List.<Named>of()) {
            for (int k = 0; k < drive.rows().rows(); k++) {
                if (!Protocol.sumsToZero(drive.rows().row(k))) {
                    throw settings.error(
                            excitations.isPresent() ? "excitation_file" : "excitation",
                            "has currents that do not sum to zero in pattern " + (k + 1),
                            "Let as much current leave the body as enters it");
                }
            }
        }
    }

    boolean drivesGiven() {
        return excitations.isPresent() || settings.has("excitation");
    }

    /** The likelier come first. */
    Stream<Arrangement> of(int readings) {
        boolean given = drivesGiven() || measurements.isPresent() || settings.has("measurement");
        IntStream counts = electrodes.isPresent()
                ? electrodes.stream()
                : IntStream.rangeClosed(FEWEST, MOST)
                        .filter(count -> readings <= count * count
                                && (given
                                        ? 4 * readings >= count * count
                                        : readings % count == 0
                                                && readings / count >= Math.max(count / 2, count - MOST_OMITTED)));
        return counts.boxed()
                .flatMap(count -> drives(count).stream())
                .flatMap(drive -> channels(drive).stream().flatMap(channel -> orders(drive, channel, readings)));
    }

    private List<Named> drives(int count) {
        if (excitations.isPresent()) {
            return List.of(excitations.get());
        }
        return named(
                count,
                settings.has("excitation")
                        ? Stream.of(keys.excitation())
                        : IntStream.range(0, count / 2).mapToObj(skip -> skip == 0 ? "adjacent" : "skip-" + skip));
    }

    private List<Named> channels(Named drive) {
        if (measurements.isPresent()) {
            return List.of(measurements.get());
        }
        return named(
                drive.rows().columns(),
                settings.has("measurement")
                        ? Stream.of(keys.measurement())
                        : Stream.of(drive.name().equals("trigonometric") ? "single" : drive.name(), "adjacent")
                                .distinct());
    }

    private Stream<Arrangement> orders(Named drive, Named channel, int readings) {
        List<Order> orders = settings.has("order") ? List.of(keys.order()) : List.of(Order.values());
        List<Integer> shifts = settings.has("shift") ? List.of(keys.shift()) : List.of(0, 1, -1, 2, -2);
        return (settings.has("omitted") ? Stream.of(keys.omitted()) : Stream.of(Omitted.values()))
                .filter(omitted -> new Arrangement(drive, channel, Order.FIXED, 0, omitted)
                                .protocol(1)
                                .readings()
                        == readings)
                .flatMap(omitted -> shifts.stream()
                        .flatMap(shift ->
                                orders.stream().map(order -> new Arrangement(drive, channel, order, shift, omitted))));
    }

    private String name(String key) {
        return key.equals("excitation") ? keys.excitation() : keys.measurement();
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
