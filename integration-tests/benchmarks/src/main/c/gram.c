/*
 * Usage: gram ROWS COLUMNS
 *
 * Prints the best time of six for J J^T by dsyrk, and the Frobenius norm of the product.
 */
#include <cblas.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

int main(int argc, char **argv) {
    if (argc != 3) return 2;
    long rows = atol(argv[1]), columns = atol(argv[2]);
    double *j = malloc(sizeof(double) * rows * columns), *product = calloc(rows * rows, sizeof(double));
    if (!j || !product) return 1;
    for (long k = 0; k < rows * columns; k++) j[k] = k * 7919 % 10007 / 10007.0 - 0.4;
    double best = INFINITY, squares = 0;
    for (int repeat = 0; repeat < 6; repeat++) {
        double start = now();
        cblas_dsyrk(CblasRowMajor, repeat % 2 ? CblasUpper : CblasLower, CblasNoTrans, rows, columns, 1, j, columns, 0,
                    product, rows);
        best = fmin(best, now() - start);
    }
    for (long k = 0; k < rows * rows; k++) squares += product[k] * product[k];
    printf("%g %.17g\n", best, sqrt(squares));
    return 0;
}
