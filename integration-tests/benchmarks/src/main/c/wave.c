/*
 * Usage: wave DIMENSION POINTS INNER STEPS
 *
 * Solves the problem of WaveCase.java with Calderon's scheme, one sweep over the grid for each step. Prints the best time
 * of two runs, and then the traces.
 */
#include <math.h>
#include <omp.h>
#include <stdio.h>
#include <stdlib.h>

#define DT 0.5
#define PERIOD 20.0
#define EVERY 4
#define RECEIVERS 16

static int dimension, n, inner, steps, samples;
static long row, plane;

static long at(int i, int j, int k) { return i + 1 + (j + 1) * row + (k + 1) * plane; }
static int inside(int i) { return i > (n - inner) / 2 && i < (n - inner) / 2 + inner - 1; }
static int on_side(int i) { return i == 0 || i == n - 1; }

/* The next state replaces the previous one. */
static void step_row(long first, const double *restrict inertia, const double *restrict gain, const double *restrict now,
                     double *restrict u) {
    if (dimension == 2)
        for (long p = first; p < first + n; p++)
            u[p] += inertia[p] * (now[p] - u[p]) +
                    gain[p] * ((now[p - 1] + now[p + 1]) + (now[p - row] + now[p + row]) - 4 * now[p]);
    else
        for (long p = first; p < first + n; p++)
            u[p] += inertia[p] * (now[p] - u[p]) +
                    gain[p] * ((now[p - 1] + now[p + 1]) + (now[p - row] + now[p + row]) +
                               (now[p - plane] + now[p + plane]) - 6 * now[p]);
}

static void copy_row(double *u, long from, long to) {
    for (int i = 0; i < n; i++) u[to + i] = u[from + i];
}

static void solve(double *traces) {
    int planes = dimension == 3 ? n : 1, middle = n / 2, depth = dimension == 3 ? middle : 0;
    long size = dimension == 3 ? plane * row : row * row, source = at(middle, middle, depth);
    double *inertia = calloc(size, sizeof(double)), *gain = calloc(size, sizeof(double));
    double *u = calloc(size, sizeof(double)), *now = calloc(size, sizeof(double));
    if (!inertia || !gain || !u || !now) exit(1);
#pragma omp parallel for collapse(2)
    for (int k = 0; k < planes; k++)
        for (int j = 0; j < n; j++)
            for (int i = 0; i < n; i++) {
                int varies = inside(i) && inside(j) && (dimension == 2 || inside(k));
                double mass = (1 + varies * ((i + 2 * j + 3 * k) % 7) / 70.0) / (DT * DT);
                double damping = (on_side(i) + on_side(j) + (dimension == 3 && on_side(k))) / DT;
                gain[at(i, j, k)] = 1 / (mass + damping);
                inertia[at(i, j, k)] = 2 * mass / (mass + damping);
            }
    for (int step = 0; step < steps; step++) {
#pragma omp parallel for collapse(2)
        for (int k = 0; k < planes; k++)
            for (int j = 0; j < n; j++) {
                long first = at(0, j, k);
                step_row(first, inertia, gain, now, u);
                u[first - 1] = u[first + 1];
                u[first + n] = u[first + n - 2];
                if (j == 1) copy_row(u, first, first - 2 * row);
                if (j == n - 2) copy_row(u, first, first + 2 * row);
                if (k == 1) copy_row(u, first, first - 2 * plane);
                if (k == n - 2) copy_row(u, first, first + 2 * plane);
            }
        if (step * DT < PERIOD) u[source] += gain[source] * sin(2 * M_PI * step * DT / PERIOD);
        for (int r = 0; (step + 1) % EVERY == 0 && r < RECEIVERS; r++) {
            int line = r * (n - 1) / (RECEIVERS - 1);
            traces[r * samples + step / EVERY] = dimension == 3 ? u[at(line, middle, line)] : u[at(middle, line, 0)];
        }
        double *next = u;
        u = now;
        now = next;
    }
    free(inertia), free(gain), free(u), free(now);
}

int main(int argc, char **argv) {
    if (argc != 5) return 2;
    dimension = atoi(argv[1]), n = atoi(argv[2]), inner = atoi(argv[3]), steps = atoi(argv[4]);
    samples = steps / EVERY, row = n + 2, plane = dimension == 3 ? row * row : 0;
    double *traces = calloc(RECEIVERS * samples, sizeof(double)), best = INFINITY;
    if (!traces) return 1;
    for (int repeat = 0; repeat < 2; repeat++) {
        double start = omp_get_wtime();
        solve(traces);
        best = fmin(best, omp_get_wtime() - start);
    }
    printf("%g\n", best);
    for (int k = 0; k < RECEIVERS * samples; k++) printf("%.17g\n", traces[k]);
    return 0;
}
