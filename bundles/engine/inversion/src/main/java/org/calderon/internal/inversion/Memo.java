package org.calderon.internal.inversion;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What a run has already computed. A run is deterministic, so it is resumed by starting it again and answering from
 * here whatever took long. No algorithm has to store its own state for that.
 */
public interface Memo {
    /** Remembers nothing. */
    Memo NONE = new Memo() {
        @Override
        public Optional<Answer> recall(Key key) {
            return Optional.empty();
        }

        @Override
        public void offer(Key key, Answer answer, double seconds) {}

        @Override
        public void begin() {}

        @Override
        public void conclude(Key key, Answer answer) {}
    };

    /** The outcome of one computation. */
    record Answer(List<double[]> arrays, List<String> texts) {
        public static Answer of(double[]... arrays) {
            return new Answer(List.of(arrays), List.of());
        }
    }

    Optional<Answer> recall(Key key);

    /** Keeps an answer if computing it took long enough to be worth its space. */
    void offer(Key key, Answer answer, double seconds);

    /** Starts a larger computation. */
    void begin();

    /** Keeps the answer of that computation, in place of all that was recalled or offered during it. */
    void conclude(Key key, Answer answer);

    /** Recalls the answer, or computes and offers it. */
    default Answer answer(Key key, Supplier<Answer> work) {
        return recall(key).orElseGet(() -> {
            long began = System.nanoTime();
            Answer answer = work.get();
            offer(key, answer, 1e-9 * (System.nanoTime() - began));
            return answer;
        });
    }

    /** The same for one array. */
    default double[] array(Key key, Supplier<double[]> work) {
        return answer(key, () -> Answer.of(work.get())).arrays().get(0);
    }

    /** See {@link org.calderon.api.inverse.Problem#remembered}. */
    default double[] remembered(List<double[]> inputs, Supplier<double[]> work) {
        return array(Key.of("optimizer").with(inputs), work);
    }
}
