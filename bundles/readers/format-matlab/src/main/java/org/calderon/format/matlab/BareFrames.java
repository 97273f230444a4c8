package org.calderon.format.matlab;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.calderon.api.InputException;
import org.calderon.api.Settings;
import org.calderon.eit.IdealRing;
import org.calderon.eit.Protocol;
import org.calderon.eit.Signs;
import org.calderon.format.matlab.ArraySettings.Sign;
import org.calderon.linalg.DenseMatrix;
import org.calderon.linalg.Vectors;

/** Gives a protocol to frames that come without one. What the settings leave open is found from the readings. */
final class BareFrames {
    private static final double NOMINAL_CURRENT = 1e-3;

    /** An arrangement is believed if the misfit or the asymmetry is below its limit. */
    private static final double MISFIT_LIMIT = 0.5;

    private static final double ASYMMETRY_LIMIT = 0.2;

    /** Driven channels that are off by a factor of e to this power are saturated or not measured. */
    private static final double DRIVEN_LIMIT = 1.2;

    /**
     * What the frames were taken to be.
     *
     * @param factors what each reading is multiplied by to give it its sign; NaN if it is not a measurement
     * @param settings all that was assumed
     */
    record Interpretation(Protocol protocol, double[] factors, boolean sizesOnly, Map<String, Object> settings) {
        /** The frames, a row for each, with their signs. */
        DenseMatrix signed(DenseMatrix frames) {
            double[] values = frames.values();
            return new DenseMatrix(
                    frames.rows(),
                    frames.columns(),
                    Vectors.of(
                            values.length,
                            at -> factors[at % factors.length] * (sizesOnly ? Math.abs(values[at]) : values[at])));
        }
    }

    private final Settings settings;
    private final Arrangements arrangements;

    /** The settings are {@link ArraySettings.Keys}. */
    BareFrames(Settings settings) {
        this.settings = settings;
        this.arrangements = new Arrangements(settings);
    }

    /** Whether some protocol has frames of this length. */
    boolean fits(int readings) {
        return arrangements.of(readings).findAny().isPresent();
    }

    /**
     * Finds the arrangement that suits a typical frame best.
     *
     * @param place the file and the array, for messages
     */
    Interpretation interpret(double[] frame, String place) {
        ArraySettings.Keys keys = settings.as(ArraySettings.Keys.class);
        Optional<Sign> sign = settings.has("sign") ? Optional.of(keys.sign()) : Optional.empty();
        ArrangementScore best = arrangements
                .of(frame.length)
                .map(arrangement -> ArrangementScore.of(arrangement, frame, sign))
                .min(Comparator.comparingDouble(ArrangementScore::cost))
                .filter(match -> arrangements.drivesGiven()
                        || match.explainsGaps()
                        || match.misfit() < MISFIT_LIMIT
                        || match.asymmetry() < ASYMMETRY_LIMIT)
                .orElseThrow(() -> new InputException(
                        place,
                        "the " + frame.length + " readings of a frame match no usual pattern, and the file names none",
                        "Set reader.excitation and reader.measurement, or their _file keys, with reader.order and"
                                + " reader.omitted; see docs/formats.md"));
        Protocol protocol = best.arrangement().protocol(settings.has("current") ? keys.current() : NOMINAL_CURRENT);
        double[] signs = best.sign() == Sign.RESTORE
                ? Signs.of(IdealRing.readings(protocol))
                : Vectors.filled(frame.length, best.sign() == Sign.SWAP ? -1 : 1);
        Map<String, Object> assumed = best.arrangement().settings();
        assumed.put("reader.sign", Settings.choice(best.sign().name()));
        if (best.drivenMisfit() > DRIVEN_LIMIT) {
            assumed.put("protocol.driven", false);
        }
        if (!settings.has("current")) {
            assumed.put("data.correction", "ratio");
        }
        return new Interpretation(
                protocol,
                Vectors.of(frame.length, i -> Math.abs(frame[i]) > 0 ? signs[i] : Double.NaN),
                best.sign() == Sign.RESTORE,
                assumed);
    }
}
