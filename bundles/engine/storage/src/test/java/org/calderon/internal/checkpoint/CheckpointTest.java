package org.calderon.internal.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.calderon.api.InputException;
import org.calderon.api.Messages;
import org.calderon.internal.inversion.Key;
import org.calderon.internal.inversion.Memo.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointTest implements Messages {
    private static final Key FIRST = Key.of("solve").with(1.0, 2.0);
    private static final Key SECOND = Key.of("solve").with(-1.0, -2.0);

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path root;

    @Override
    public void note(String message) {}

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    private Checkpoint open(String study, double patience) {
        return new Checkpoint(root.resolve("out"), () -> study, patience, this);
    }

    private Checkpoint resumed() {
        Checkpoint checkpoint = open("a", 0);
        assertThat(checkpoint.resume()).isTrue();
        return checkpoint;
    }

    @Test
    void aShortRunWritesNothing() {
        open("a", 1e6).conclude(FIRST, Answer.of(new double[] {1}));
        assertThat(root).isEmptyDirectory();
        assertThat(open("a", 1e6).resume()).isFalse();
    }

    @Test
    void aConclusionReplacesItsParts() {
        Checkpoint first = open("a", 0);
        first.begin();
        first.offer(FIRST, Answer.of(new double[] {0.1, Double.NaN}), 1);
        assertThat(resumed().recall(FIRST).orElseThrow().arrays().get(0)).containsExactly(0.1, Double.NaN);
        first.conclude(SECOND, new Answer(List.of(), List.of("fertig, übrigens")));
        assertThat(resumed().recall(FIRST)).isEmpty();
        assertThat(resumed().recall(SECOND).orElseThrow().texts()).containsExactly("fertig, übrigens");
        assertThat(open("a", 0).recall(SECOND)).as("a run that is not resumed").isEmpty();
    }

    @Test
    void anAnswerThatIsCutShortOrDamagedIsNotRecalled() throws IOException {
        open("a", 0).conclude(FIRST, new Answer(List.of(new double[] {3, 4}), List.of("done")));
        Path file = root.resolve("out.checkpoint/a").toFile().listFiles()[0].toPath();
        byte[] whole = Files.readAllBytes(file);
        for (int at = 0; at < whole.length; at++) {
            Files.write(file, Arrays.copyOf(whole, at));
            assertThat(resumed().recall(FIRST)).isEmpty();
            byte[] damaged = whole.clone();
            damaged[at] ^= 0x41;
            Files.write(file, damaged);
            assertThat(resumed().recall(FIRST)).isEmpty();
        }
    }

    @Test
    void refusesToResumeAnotherStudyAndKeepsItsAnswers() {
        open("a", 0).conclude(FIRST, Answer.of(new double[] {1}));
        assertThatThrownBy(open("b", 0)::resume)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("other settings");
        open("b", 0).conclude(FIRST, Answer.of(new double[] {2}));
        assertThat(resumed().recall(FIRST).orElseThrow().arrays().get(0)).containsExactly(1);
    }

    @Test
    void leavesAFolderOfTheSameNameAlone() throws IOException {
        Path theirs = Files.createDirectory(root.resolve("out.checkpoint"));
        Checkpoint checkpoint = open("a", 0);
        checkpoint.conclude(FIRST, Answer.of(new double[] {1}));
        checkpoint.conclude(SECOND, Answer.of(new double[] {1}));
        checkpoint.discard();
        assertThat(theirs).isEmptyDirectory();
        assertThat(warnings).singleElement().asString().contains("No checkpoint");
    }
}
