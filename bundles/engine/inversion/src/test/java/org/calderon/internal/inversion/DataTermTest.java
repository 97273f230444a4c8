package org.calderon.internal.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.Random;
import org.calderon.internal.study.Tables;
import org.calderon.linalg.SparseMatrix;
import org.calderon.linalg.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DataTermTest {
    private final Random random = new Random(1);
    private final SparseMatrix readout = new Blur(2).readout().orElseThrow();

    @ParameterizedTest
    @EnumSource(Tables.Correction.class)
    void theCompressedResidualAndItsFloorMakeUpChi2(Tables.Correction correction) {
        double[] values = numbers(50);
        double[] reference = numbers(50);
        values[3] = Double.NaN;
        reference[28] = Double.NaN;
        Measurements data = Measurements.absolute(values, numbers(50)).against(reference, numbers(50), correction);
        DataTerm term = DataTerm.of(data, Optional.of(readout));
        double[] response = numbers(25);
        double[] residual = term.at(response).residual();

        assertThat(data.used()).hasSize(48);
        assertThat(residual).hasSize(24);
        assertThat(Vectors.dot(residual, residual) / 48 + term.floor())
                .isCloseTo(data.chi2(readout.times(response)), within(1e-12));
    }

    @ParameterizedTest
    @EnumSource(Tables.Correction.class)
    void aCorrectedModelReproducesTheReference(Tables.Correction correction) {
        double[] reference = numbers(50);
        double[] modelled = numbers(50);
        assertThat(Measurements.absolute(numbers(50), numbers(50))
                        .against(reference, modelled, correction)
                        .corrected(modelled))
                .containsExactly(reference, within(1e-14));
    }

    private double[] numbers(int count) {
        return random.doubles(count, 1, 2).toArray();
    }
}
