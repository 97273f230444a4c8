package org.calderon.linalg.kernel;

/** The kernels in scalar arithmetic, with as many running sums as fit in registers. */
public final class PlainKernels implements Kernels {
    private static final int WIDTH = 4;

    @Override
    public String name() {
        return "plain";
    }

    @Override
    public int width() {
        return WIDTH;
    }

    @Override
    public void addPackedProduct(int depth, double[] a, int a0, double[] b, int b0, double[] c, int c0, int cRow) {
        for (int i = 0; i < PACKED_ROWS; i += 2) {
            double s00 = 0, s01 = 0, s02 = 0, s03 = 0;
            double s10 = 0, s11 = 0, s12 = 0, s13 = 0;
            for (int p = 0; p < depth; p++) {
                double upper = a[a0 + i + p * PACKED_ROWS];
                double lower = a[a0 + i + p * PACKED_ROWS + 1];
                double x = b[b0 + p * WIDTH];
                s00 += upper * x;
                s10 += lower * x;
                x = b[b0 + p * WIDTH + 1];
                s01 += upper * x;
                s11 += lower * x;
                x = b[b0 + p * WIDTH + 2];
                s02 += upper * x;
                s12 += lower * x;
                x = b[b0 + p * WIDTH + 3];
                s03 += upper * x;
                s13 += lower * x;
            }
            int at = c0 + i * cRow;
            c[at] += s00;
            c[at + 1] += s01;
            c[at + 2] += s02;
            c[at + 3] += s03;
            c[at + cRow] += s10;
            c[at + cRow + 1] += s11;
            c[at + cRow + 2] += s12;
            c[at + cRow + 3] += s13;
        }
    }

    @Override
    public void updateFourRows(
            int columns,
            int depth,
            double[] a,
            int a0,
            int aRow,
            int aStep,
            double[] c,
            int b0,
            int bRow,
            int c0,
            int c1,
            int c2,
            int c3) {
        for (int j = 0; j < columns; j += 2) {
            double s00 = 0, s10 = 0, s20 = 0, s30 = 0;
            double s01 = 0, s11 = 0, s21 = 0, s31 = 0;
            for (int p = 0, ap = a0, bp = b0 + j; p < depth; p++, ap += aStep, bp += bRow) {
                double left = c[bp];
                double right = c[bp + 1];
                double x = a[ap];
                s00 += x * left;
                s01 += x * right;
                x = a[ap + aRow];
                s10 += x * left;
                s11 += x * right;
                x = a[ap + 2 * aRow];
                s20 += x * left;
                s21 += x * right;
                x = a[ap + 3 * aRow];
                s30 += x * left;
                s31 += x * right;
            }
            c[c0 + j] -= s00;
            c[c0 + j + 1] -= s01;
            c[c1 + j] -= s10;
            c[c1 + j + 1] -= s11;
            c[c2 + j] -= s20;
            c[c2 + j + 1] -= s21;
            c[c3 + j] -= s30;
            c[c3 + j + 1] -= s31;
        }
    }

    @Override
    public void updateRow(
            int columns, int depth, double[] a, int a0, int aStep, double[] c, int b0, int bRow, int c0, double scale) {
        for (int j = 0; j < columns; j += WIDTH) {
            double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
            for (int p = 0, ap = a0, bp = b0 + j; p < depth; p++, ap += aStep, bp += bRow) {
                double x = a[ap];
                s0 += x * c[bp];
                s1 += x * c[bp + 1];
                s2 += x * c[bp + 2];
                s3 += x * c[bp + 3];
            }
            c[c0 + j] = scale * (c[c0 + j] - s0);
            c[c0 + j + 1] = scale * (c[c0 + j + 1] - s1);
            c[c0 + j + 2] = scale * (c[c0 + j + 2] - s2);
            c[c0 + j + 3] = scale * (c[c0 + j + 3] - s3);
        }
    }
}
