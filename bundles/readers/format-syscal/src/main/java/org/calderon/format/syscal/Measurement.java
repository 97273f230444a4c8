package org.calderon.format.syscal;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.calderon.survey.Placements;
import org.calderon.survey.Placements.Point;
import org.calderon.survey.Survey;
import org.calderon.survey.Survey.Column;
import org.calderon.survey.SurveyBuilder;

/**
 * One record of a binary file, in the instrument's units: mV, mA, Ω·m, %, mV/V and ms.
 *
 * @param electrodes A, B, M and N
 * @param ignored whether the operator has struck it out
 */
record Measurement(
        List<Point> electrodes,
        double voltage,
        double current,
        double resistivity,
        double deviation,
        double chargeability,
        double[] decay,
        double[] widths,
        double delay,
        boolean ignored) {

    static Survey survey(List<Measurement> all, SurveyBuilder survey) {
        Function<ToDoubleFunction<Measurement>, double[]> column = value -> all.stream()
                .mapToDouble(one -> one.ignored ? Double.NaN : value.applyAsDouble(one))
                .toArray();
        survey.column(Column.VOLTAGE, column.apply(one -> one.voltage / 1000));
        survey.column(Column.CURRENT, column.apply(one -> one.current / 1000));
        survey.column(Column.APPARENT_RESISTIVITY, column.apply(Measurement::resistivity));
        survey.column(Column.STACKING_ERROR, column.apply(one -> one.deviation / 100));
        survey.column(Column.CHARGEABILITY, column.apply(Measurement::chargeability));
        Decays.add(
                IntStream.range(0, Decays.GATES)
                        .mapToObj(gate -> column.apply(one -> one.decay[gate]))
                        .toList(),
                IntStream.range(0, Decays.GATES)
                        .mapToObj(gate -> column.apply(one -> one.widths[gate]))
                        .toList(),
                column.apply(Measurement::delay),
                survey);
        long ignored = all.stream().filter(Measurement::ignored).count();
        if (ignored > 0) {
            survey.remark("Readings that the file marks as ignored count as missing: " + ignored + ".");
        }
        survey.remark("Self-potentials, contact resistances, times and the instrument's state are not used.");
        Placements placements = new Placements();
        all.forEach(one -> one.electrodes.forEach(placements::add));
        return placements.build(survey);
    }
}
