package org.calderon.linalg;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.calderon.linalg.TreeSchedule.Run;

/**
 * The numerical factorisation. Each supernode sums its matrix rows and its children's Schur complements in a dense
 * front, eliminates its pivots there, and leaves its own complement to its parent. The order of all sums is fixed by the
 * tree, so the factor is the same for any number of threads.
 */
final class Multifrontal {
    private static final double[] NONE = {};

    /** Fronts from this size on are assembled by all threads. */
    private static final int SHARED_SIZE = 512;

    private final Supernodes tree;
    private final TreeSchedule schedule;

    Multifrontal(Supernodes tree) {
        this.tree = tree;
        this.schedule = TreeSchedule.of(tree, Parallel.threads());
    }

    TriangularFactor factor(double[] entries) {
        FactorRows[] parts = new FactorRows[tree.count()];
        double[][] handedOn = new double[tree.count()][];
        Queue<Worker> idle = new ConcurrentLinkedQueue<>();
        Parallel.forRanges(schedule.subtrees().size(), 1, (from, to) -> {
            Worker worker = idle.poll();
            if (worker == null) {
                worker = new Worker(entries, parts, handedOn);
            }
            worker.factor(schedule.subtrees().get(from));
            idle.add(worker);
        });
        Worker worker = idle.isEmpty() ? new Worker(entries, parts, handedOn) : idle.remove();
        idle.clear();
        worker.reserve(schedule.crown().stream()
                .mapToInt(run -> tree.size(run.from()))
                .max()
                .orElse(0));
        schedule.crown().forEach(worker::factor);
        return new TriangularFactor(parts, tree.order, schedule);
    }

    /** Where row i starts in an upper triangle of this size that is stored without gaps. */
    private static int packedRow(int i, int size) {
        return (int) ((long) i * (2 * size - i + 1) / 2);
    }

    /** One thread's workspace. Complements stay on its stack within a run, and get their own array between runs. */
    private final class Worker {
        private final double[] entries;
        private final FactorRows[] parts;
        private final double[][] handedOn;
        private double[] space = NONE;
        private double[] stack = NONE;
        private int height;

        Worker(double[] entries, FactorRows[] parts, double[][] handedOn) {
            this.entries = entries;
            this.parts = parts;
            this.handedOn = handedOn;
        }

        void reserve(int size) {
            if (space.length < Front.length(size)) {
                space = new double[Front.length(size)];
            }
        }

        void factor(Run run) {
            int length = 0;
            int largest = 0;
            for (int s = run.from(); s < run.to(); s++) {
                length = Math.addExact(length, tree.pivots(s) * tree.size(s));
                largest = Math.max(largest, tree.size(s));
            }
            reserve(largest);
            double[] storage = new double[length];
            for (int s = run.from(), offset = 0; s < run.to(); s++) {
                Front front = new Front(space, tree.size(s));
                assemble(s, front, run);
                int failed = front.eliminate(tree.pivots(s));
                if (failed >= 0) {
                    throw new NotPositiveDefiniteException(tree.order[tree.first[s] + failed]);
                }
                keepFactor(s, front, storage, offset);
                keepComplement(s, front, run);
                offset += tree.pivots(s) * tree.size(s);
            }
        }

        private void assemble(int s, Front front, Run run) {
            int stride = front.stride();
            if (front.size() < SHARED_SIZE / 8) {
                Arrays.fill(space, 0, front.size() * stride, 0);
            } else {
                Parallel.forRangesIf(front.size() >= SHARED_SIZE, front.size(), 64, (from, to) -> {
                    for (int i = from; i < to; i++) {
                        Arrays.fill(space, i * stride + (i & -4), (i + 1) * stride, 0);
                    }
                });
            }
            copyEntries(s, stride);
            for (int child = tree.lastChild[s]; child >= 0; child = tree.previousSibling[child]) {
                int size = tree.size(child) - tree.pivots(child);
                if (child >= run.from()) {
                    height -= packedRow(size, size);
                    addComplement(child, stack, height, stride);
                } else {
                    addComplement(child, handedOn[child], 0, stride);
                    handedOn[child] = NONE;
                }
            }
        }

        private void copyEntries(int s, int stride) {
            for (int k = tree.first[s], row = 0; k < tree.first[s + 1]; k++, row += stride) {
                for (int at = tree.entryStart[k]; at < tree.entryStart[k + 1]; at++) {
                    space[row + tree.placeOfEntry[at]] = entries[tree.entryOf[at]];
                }
            }
        }

        private void addComplement(int child, double[] source, int offset, int stride) {
            int size = tree.size(child) - tree.pivots(child);
            if (size < SHARED_SIZE) {
                addRows(child, source, offset, stride, 0, size);
            } else {
                Parallel.forRanges(size, 64, (from, to) -> addRows(child, source, offset, stride, from, to));
            }
        }

        private void addRows(int child, double[] source, int offset, int stride, int from, int to) {
            double[] target = space;
            int[] place = tree.placeInParent;
            int begin = tree.start[child] + tree.pivots(child);
            int end = tree.start[child + 1];
            int at = offset + packedRow(from, end - begin);
            for (int i = begin + from; i < begin + to; i++) {
                int row = place[i] * stride;
                for (int j = i; j < end; j++) {
                    target[row + place[j]] += source[at + j - i];
                }
                at += end - i;
            }
        }

        private void keepFactor(int s, Front front, double[] storage, int offset) {
            int size = front.size();
            if (size < SHARED_SIZE) {
                copyFactorRows(front, storage, offset, 0, tree.pivots(s));
            } else {
                Parallel.forRanges(tree.pivots(s), 64, (from, to) -> copyFactorRows(front, storage, offset, from, to));
            }
            parts[s] = new FactorRows(storage, offset, size, tree.pivots(s), size, tree.unknowns, tree.start[s]);
        }

        private void copyFactorRows(Front front, double[] storage, int offset, int from, int to) {
            for (int p = from; p < to; p++) {
                System.arraycopy(
                        space, p * front.stride() + p, storage, offset + p * front.size() + p, front.size() - p);
            }
        }

        private void keepComplement(int s, Front front, Run run) {
            int size = front.size() - tree.pivots(s);
            int length = packedRow(size, size);
            double[] target;
            int at;
            if (tree.parent[s] >= run.to()) {
                at = 0;
                target = new double[length];
                handedOn[s] = target;
            } else {
                at = height;
                height += length;
                if (height > stack.length) {
                    stack = Arrays.copyOf(stack, height + height / 2);
                }
                target = stack;
            }
            if (size < SHARED_SIZE) {
                copyComplementRows(front, size, target, at, 0, size);
            } else {
                Parallel.forRanges(size, 64, (from, to) -> copyComplementRows(front, size, target, at, from, to));
            }
        }

        private void copyComplementRows(Front front, int size, double[] target, int offset, int from, int to) {
            int corner = (front.size() - size) * (front.stride() + 1);
            for (int i = from, at = offset + packedRow(from, size); i < to; at += size - i++) {
                System.arraycopy(space, corner + i * (front.stride() + 1), target, at, size - i);
            }
        }
    }
}
