package org.calderon.format.syscal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.calderon.linalg.Vectors;
import org.calderon.survey.Survey.Column;
import org.calderon.survey.SurveyBuilder;

/** The gates in which a Syscal measures the chargeability. */
final class Decays {
    static final int GATES = 20;

    private Decays() {}

    /** Each list has the values of every reading for each gate; times are in ms. Gates after the last one that is used are left out. */
    static void add(List<double[]> chargeabilities, List<double[]> widths, double[] delays, SurveyBuilder survey) {
        int used = 1
                + IntStream.range(0, GATES)
                        .filter(gate -> Arrays.stream(chargeabilities.get(gate)).anyMatch(value -> Math.abs(value) > 0))
                        .max()
                        .orElse(-1);
        if (used > 0) {
            survey.column(
                    Column.DECAY,
                    Vectors.of(used * delays.length, at -> chargeabilities.get(at % used)[at / used]));
            survey.column(
                    Column.GATE_WIDTH, Vectors.of(used * delays.length, at -> widths.get(at % used)[at / used] / 1000));
            survey.column(Column.GATE_DELAY, Vectors.scaled(1e-3, delays));
        }
    }
}
