package org.calderon.survey;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.calderon.api.Messages;
import org.calderon.linalg.Vectors;

/**
 * What readings of the wrong sign reveal about the others. Noise is as likely to add as to subtract, so for each
 * reading that it made negative there is about one that it made far too large. Dropping only the negative readings
 * would keep those, and they look like resistive ground at depth.
 */
final class WrongSigns {
    /** Contrasts in the ground reverse a few readings; a share above this is noise. */
    private static final double TELLING_SHARE = 0.1;

    private static final int LEAST_READINGS = 40;
    /** The standard deviation of normal noise over the median of its size. */
    private static final double DEVIATIONS_A_MEDIAN = 1.4826;

    private final Site site;
    private final Messages messages;

    WrongSigns(Site site, Messages messages) {
        this.site = site;
        this.messages = messages;
    }

    List<Reading> screen(List<Reading> readings) {
        return aboveNoise(confirmed(readings));
    }

    /** Multichannel instruments fill idle channels with readings that nobody planned, and that have no reciprocal. */
    private List<Reading> confirmed(List<Reading> readings) {
        List<Reading> pairs = readings.stream().filter(Reading::isPair).toList();
        List<Reading> single = readings.stream().filter(r -> !r.isPair()).toList();
        if (single.size() < LEAST_READINGS || pairs.size() < 2 * single.size() || share(single) < TELLING_SHARE) {
            return readings;
        }
        messages.note("Dropped the " + single.size() + " readings that have no reciprocal, since "
                + MessageNumbers.percent(share(single)) + " of them have the wrong sign");
        return pairs;
    }

    /** Where the sign fails mostly for weak signals, the size of those readings is that of the noise. */
    private List<Reading> aboveNoise(List<Reading> readings) {
        if (readings.size() < LEAST_READINGS || share(readings) < TELLING_SHARE) {
            return readings;
        }
        List<Reading> strong = readings.stream()
                .sorted(Comparator.comparingDouble(r -> Math.abs(factor(r))))
                .limit(readings.size() / 4)
                .toList();
        if (share(strong) > share(readings) / 2) {
            return readings;
        }
        double noise = DEVIATIONS_A_MEDIAN
                * Vectors.median(readings.stream()
                        .filter(this::isWrong)
                        .mapToDouble(Reading::size)
                        .toArray());
        double typical = Vectors.median(
                strong.stream().mapToDouble(r -> factor(r) * r.resistance()).toArray());
        ToDoubleFunction<Reading> expected = r -> typical / Math.abs(factor(r));
        List<Reading> kept = readings.stream()
                .filter(r -> expected.applyAsDouble(r) > noise)
                .map(r -> r.withScatter(Math.max(r.scatter(), noise / Math.min(r.size(), expected.applyAsDouble(r)))))
                .toList();
        if (kept.size() < strong.size()) {
            return readings;
        }
        messages.warn(MessageNumbers.percent(share(readings))
                + " of the readings have the wrong sign, which shows a noise of about "
                + MessageNumbers.rounded(noise, 2) + " Ω. No error is taken as less, and "
                + (readings.size() - kept.size())
                + " readings whose signal would be weaker are dropped, so the survey sees less deep than planned");
        return kept;
    }

    private double share(List<Reading> readings) {
        return (double) readings.stream().filter(this::isWrong).count() / readings.size();
    }

    private boolean isWrong(Reading reading) {
        return factor(reading) * reading.resistance() < 0;
    }

    private double factor(Reading reading) {
        return reading.electrodes().flatFactor(site);
    }
}
