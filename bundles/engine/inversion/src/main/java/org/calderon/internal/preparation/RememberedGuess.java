package org.calderon.internal.preparation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.calderon.api.Messages;
import org.calderon.api.inverse.Estimate;
import org.calderon.internal.inversion.Key;
import org.calderon.internal.inversion.Memo;
import org.calderon.internal.inversion.Memo.Answer;

/** Keeps a first guess that was slow to make, with what its maker had to say. */
final class RememberedGuess implements Messages {
    private static final String NOTE = "n";
    private static final String WARNING = "w";

    private final Messages messages;
    private final List<String> said = new ArrayList<>();

    private RememberedGuess(Messages messages) {
        this.messages = messages;
    }

    /** The messages must drop repeats, since those of a guess that was made just now are given twice. */
    static Estimate of(Memo memo, String purpose, Messages messages, Function<Messages, Estimate> guess) {
        Answer answer = memo.answer(Key.of(purpose), () -> {
            RememberedGuess listener = new RememberedGuess(messages);
            Estimate estimate = guess.apply(listener);
            return new Answer(
                    Stream.concat(Stream.of(estimate.scalars()), estimate.fields().stream())
                            .toList(),
                    listener.said);
        });
        for (String text : answer.texts()) {
            if (text.startsWith(NOTE)) {
                messages.note(text.substring(1));
            } else {
                messages.warn(text.substring(1));
            }
        }
        List<double[]> arrays = answer.arrays();
        return new Estimate(arrays.subList(1, arrays.size()), arrays.get(0));
    }

    @Override
    public void note(String message) {
        said.add(NOTE + message);
        messages.note(message);
    }

    @Override
    public void warn(String message) {
        said.add(WARNING + message);
        messages.warn(message);
    }
}
