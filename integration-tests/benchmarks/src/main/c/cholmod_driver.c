/*
 * Usage: cholmod_driver FILE amd|metis|nesdis supernodal|simplicial SECONDS
 *
 * Factors and solves the system in FILE (see LinearSystem.java) repeatedly, at least twice and for about SECONDS. Prints
 * the times of the best analysis, factorisation and solve, and the relative residual.
 */
#include <malloc.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <suitesparse/cholmod.h>
#include <time.h>

static void require(int condition, const char *message) {
    if (!condition) {
        fprintf(stderr, "cholmod_driver: %s\n", message);
        exit(1);
    }
}

static void read_items(void *target, size_t size, size_t count, FILE *file) {
    require(fread(target, size, count, file) == count, "the file is too short");
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

/* |B - A X| / |B| in the 1-norm. */
static double residual(cholmod_sparse *a, cholmod_dense *x, cholmod_dense *b, cholmod_common *common) {
    double minus_one[2] = {-1, 0}, one[2] = {1, 0};
    cholmod_dense *r = cholmod_copy_dense(b, common);
    require(cholmod_sdmult(a, 0, minus_one, one, x, r, common), "the product failed");
    return cholmod_norm_dense(r, 1, common) / cholmod_norm_dense(b, 1, common);
}

int main(int argc, char **argv) {
    require(argc == 5, "expected FILE ORDERING METHOD SECONDS");
    /* Keep freed memory, as a warm JVM does, so that repeats pay for no page faults. */
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, -1);

    cholmod_common common;
    cholmod_start(&common);
    common.nmethods = 1;
    common.method[0].ordering = !strcmp(argv[2], "amd") ? CHOLMOD_AMD
            : !strcmp(argv[2], "metis") ? CHOLMOD_METIS : CHOLMOD_NESDIS;
    common.supernodal = !strcmp(argv[3], "simplicial") ? CHOLMOD_SIMPLICIAL : CHOLMOD_SUPERNODAL;

    FILE *file = fopen(argv[1], "rb");
    require(file != NULL, "cannot open the file");
    int sizes[3];
    read_items(sizes, sizeof(int), 3, file);
    size_t n = sizes[0], entries = sizes[1], columns = sizes[2];
    cholmod_sparse *full = cholmod_allocate_sparse(n, n, entries, 1, 1, 0, CHOLMOD_REAL, &common);
    cholmod_dense *b = cholmod_allocate_dense(n, columns, n, CHOLMOD_REAL, &common);
    require(full && b, "out of memory");
    read_items(full->p, sizeof(int), n + 1, file);
    read_items(full->i, sizeof(int), entries, file);
    read_items(full->x, sizeof(double), entries, file);
    read_items(b->x, sizeof(double), n * columns, file);
    fclose(file);
    /* The triangle that each method permutes with one transposition instead of two. */
    cholmod_sparse *a = cholmod_copy(full, common.supernodal == CHOLMOD_SUPERNODAL ? 1 : -1, 1, &common);

    double start = now();
    cholmod_factor *factor = cholmod_analyze(a, &common);
    require(factor != NULL, "the analysis failed");
    double analysis = now() - start, best_factor = INFINITY, best_solve = INFINITY;
    for (double until = start + atof(argv[4]) / 2; now() < until;) {
        cholmod_free_factor(&factor, &common);
        start = now();
        factor = cholmod_analyze(a, &common);
        analysis = fmin(analysis, now() - start);
    }
    double stop = now() + atof(argv[4]);
    cholmod_dense *x = NULL, *y = NULL, *e = NULL;
    for (int repeat = 0; repeat < 2 || now() < stop; repeat++) {
        start = now();
        require(cholmod_factorize(a, factor, &common) && common.status == CHOLMOD_OK, "the factorisation failed");
        double factored = now();
        require(cholmod_solve2(CHOLMOD_A, factor, b, NULL, &x, NULL, &y, &e, &common), "the solve failed");
        best_solve = fmin(best_solve, now() - factored);
        best_factor = fmin(best_factor, factored - start);
    }
    printf("%g %g %g %g\n", analysis, best_factor, best_solve, residual(full, x, b, &common));
    return 0;
}
