package org.calderon.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.calderon.linalg.Samples.distance;
import static org.calderon.linalg.Samples.laplacian;
import static org.calderon.linalg.Samples.network;
import static org.calderon.linalg.Samples.oracle;
import static org.calderon.linalg.Samples.random;

import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SparseCholeskyTest {
    @ParameterizedTest
    @CsvSource({"1,0,1", "2,3,2", "40,0,3", "50,20,7", "61,100,17", "200,300,33", "300,9000,65", "37,60,2001"})
    void solvesAsCommonsMathDoes(int n, int resistors, int columns) {
        SparseMatrix matrix = network(n, resistors, n);
        DenseMatrix b = random(n, columns);
        RealMatrix expected =
                new CholeskyDecomposition(oracle(matrix)).getSolver().solve(oracle(b));
        assertThat(distance(SparseCholesky.of(matrix).solve(b), expected)).isLessThan(1e-12);
    }

    @ParameterizedTest
    @CsvSource({"1,1", "60,5", "300,70"})
    void whitenedRowsHaveTheGramMatrixOfTheInverse(int n, int rows) {
        SparseMatrix matrix = network(n, 2 * n, n);
        DenseMatrix b = random(rows, n);
        RealMatrix expected = oracle(b)
                .multiply(new CholeskyDecomposition(oracle(matrix))
                        .getSolver()
                        .solve(oracle(b).transpose()));
        SparseCholesky factor = SparseCholesky.of(matrix);
        DenseMatrix whitened = factor.whitenRows(b);
        assertThat(distance(Dense.gramOfColumns(whitened), expected)).isLessThan(1e-11);
        assertThat(Vectors.maxAbs(Vectors.minus(whitened.column(0), factor.whiten(b.row(0)))))
                .isLessThan(1e-12);
        assertThat(Vectors.maxAbs(Vectors.minus(matrix.times(factor.whitenTransposed(whitened.column(0))), b.row(0))))
                .isLessThan(1e-11);
    }

    @Test
    void solvesForLoadsThatAreZeroAlmostEverywhere() {
        SparseMatrix matrix = laplacian(90, 80, 1);
        DenseMatrix b = new DenseMatrix(matrix.rows(), 18);
        for (int column = 1; column < b.columns(); column++) {
            b.set(400 * column, column, column);
        }
        DenseMatrix reached = matrix.times(SparseCholesky.of(matrix).solve(b));
        assertThat(Vectors.maxAbs(Vectors.minus(reached.values(), b.values()))).isLessThan(1e-12);
    }

    @Test
    void solvesManySmallNetworks() {
        for (int seed = 0; seed < 400; seed++) {
            int n = 1 + seed % 83;
            assertRecovers(network(n, n * (seed % 7) / 2, seed), 1 + seed % 5);
        }
    }

    @ParameterizedTest
    @CsvSource({"3000,1,1", "131,97,1", "27,26,25"})
    void dividesAnEigenvectorOfTheLaplacianByItsEigenvalue(int nx, int ny, int nz) {
        double a = Math.PI / (nx + 1);
        double b = Math.PI / (ny + 1);
        double c = Math.PI / (nz + 1);
        double[] mode = Vectors.of(nx * ny * nz, v -> {
            int layer = v / (nx * ny);
            return Math.sin(a * (v % nx + 1)) * Math.sin(b * (v / nx % ny + 1)) * Math.sin(c * (layer + 1));
        });
        double eigenvalue = 6 - 2 * (Math.cos(a) + Math.cos(b) + Math.cos(c));
        double[] x = SparseCholesky.of(laplacian(nx, ny, nz)).solve(mode);
        assertThat(Vectors.maxAbs(Vectors.plusScaled(mode, -eigenvalue, x))).isLessThan(1e-12);
    }

    @Test
    void copesWithElectrodesSeparatePiecesAndLoneRows() {
        SparseMatrix body = laplacian(20, 19, 18);
        int piece = body.rows();
        int n = 2 * piece + 500;
        SparseBuilder builder = new SparseBuilder(n, n);
        builder.add(0, 0, 1, SparseMatrix.identity(n));
        builder.add(0, 0, 1, body);
        builder.add(piece, piece, 2, body);
        for (int electrode = 0; electrode < 8; electrode++) {
            for (int k = 0; k < 100 * electrode; k++) {
                Samples.connect(builder, 2 * piece + electrode, 800 * electrode + k, 0.5);
            }
        }
        assertRecovers(builder.build(), 19);
    }

    @Test
    void solvesANetworkWithLargeFronts() {
        assertRecovers(network(2000, 9000, 1), 9);
    }

    @Test
    void factorsAreIndependentAndRepeatExactly() {
        SparseMatrix matrix = laplacian(60, 50, 2);
        SymbolicCholesky symbolic = SymbolicCholesky.analyze(matrix.pattern());
        SparseCholesky first = symbolic.factor(matrix);
        DenseMatrix b = random(matrix.rows(), 20);
        double[] expected = first.solve(b).values();
        Parallel.forRanges(4, 1, (from, to) -> {
            double[] quarter = symbolic.factor(matrix.scaled(4)).solve(b).values();
            assertThat(Vectors.scaled(4, quarter)).isEqualTo(expected);
            assertThat(first.solve(b).values()).isEqualTo(expected);
            assertThat(SparseCholesky.of(matrix).solve(b).values()).isEqualTo(expected);
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 0, Double.NaN, Double.POSITIVE_INFINITY})
    void namesTheRowOfABadPivot(double diagonal) {
        SparseMatrix matrix = laplacian(70, 70, 1);
        matrix.values()[matrix.pattern().indexOf(1234, 1234)] = diagonal;
        assertThatThrownBy(() -> SparseCholesky.of(matrix))
                .isInstanceOfSatisfying(
                        NotPositiveDefiniteException.class,
                        e -> assertThat(e.row()).isEqualTo(1234));
    }

    @Test
    void acceptsEmptySystems() {
        assertThat(SparseCholesky.of(SparseMatrix.identity(0)).solve(new double[0]))
                .isEmpty();
        assertThat(SparseCholesky.of(SparseMatrix.identity(3))
                        .solve(new DenseMatrix(3, 0))
                        .values())
                .isEmpty();
    }

    @Test
    void refusesOneTriangleAnotherPatternAndAWrongLength() {
        SparseBuilder upper = new SparseBuilder(2, 2);
        upper.add(0, 0, 1, SparseMatrix.identity(2));
        upper.add(0, 1, 0.5);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SparseCholesky.of(upper.build()))
                .withMessageContaining("both triangles");
        SparseMatrix identity = SparseMatrix.identity(2);
        SymbolicCholesky symbolic = SymbolicCholesky.analyze(identity.pattern());
        assertThatIllegalArgumentException().isThrownBy(() -> symbolic.factor(laplacian(2, 1, 1)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> symbolic.factor(identity).solve(new double[3]));
    }

    private static void assertRecovers(SparseMatrix matrix, int columns) {
        DenseMatrix x = random(matrix.rows(), columns);
        DenseMatrix solved = SparseCholesky.of(matrix).solve(matrix.times(x));
        assertThat(Vectors.maxAbs(Vectors.minus(solved.values(), x.values()))).isLessThan(1e-11);
    }
}
