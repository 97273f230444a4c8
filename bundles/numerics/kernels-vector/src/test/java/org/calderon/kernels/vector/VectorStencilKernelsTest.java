package org.calderon.kernels.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.calderon.linalg.Vectors;
import org.calderon.linalg.kernel.PlainStencilKernels;
import org.calderon.linalg.kernel.StencilKernels;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tests of the wave models check the plain twin against closed forms and assembled matrices. */
class VectorStencilKernelsTest {
    private static final int SIZE = 400;
    private static final int FROM = 100;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 7, 8, 9, 64, 101})
    void agreeWithThePlainOnesAtAnyLength(int count) {
        Random random = new Random(count);
        double[] f = random.doubles(SIZE).toArray();
        double[] g = random.doubles(SIZE).toArray();
        double[] u = random.doubles(3 * SIZE).toArray();
        double[] v = random.doubles(3 * SIZE).toArray();
        double[] mask = Vectors.of(SIZE, i -> i % 5 == 0 ? 0 : 1);
        int to = FROM + count;
        List<BiConsumer<StencilKernels, double[]>> calls = List.of(
                (kernels, y) -> kernels.leapfrog(FROM, to, SIZE, 9, 0, f, g, y, u, y),
                (kernels, y) -> kernels.leapfrog(FROM, to, SIZE, 9, 50, f, g, v, u, y),
                (kernels, y) -> kernels.leapfrogWithGradDiv(FROM, to, 9, 50, SIZE, f, g, mask, -FROM, v, y, u, y),
                (kernels, y) -> kernels.subtractGradDiv(FROM, to, 9, 50, 0.3, f, u, y, SIZE),
                (kernels, y) -> kernels.subtractStencil(FROM, to, new int[] {-9, 1, SIZE}, g, f, u, y, SIZE),
                (kernels, y) -> kernels.differences(FROM, to, SIZE, 9, f, u, y),
                (kernels, y) -> kernels.addProduct(count, f, 1, u, 2, y, 3),
                (kernels, y) -> kernels.addDifference(count, f, 1, g, -2, u, 0.5, v, 2, y, 3));
        for (BiConsumer<StencilKernels, double[]> call : calls) {
            double[] plain = random.doubles(3 * SIZE).toArray();
            double[] vector = plain.clone();
            call.accept(new PlainStencilKernels(), plain);
            call.accept(new VectorStencilKernels(), vector);
            assertThat(vector).containsExactly(plain, within(1e-13));
        }
    }
}
