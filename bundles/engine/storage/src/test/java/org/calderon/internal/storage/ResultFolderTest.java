package org.calderon.internal.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.calderon.api.ComputationException;
import org.calderon.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    @TempDir
    Path root;

    private Path store(String name, String text) {
        Path folder = root.resolve("out");
        new ResultFolder(folder, List.of()).replace(staging -> Files.writeString(staging.resolve(name), text), false);
        return folder;
    }

    @Test
    void replacesItsOwnFilesAndKeepsTheUsers() throws IOException {
        Path folder = store("old.csv", "1");
        Files.writeString(folder.resolve("notes.txt"), "mine");
        Files.writeString(folder.resolve("new.csv"), "mine too");
        store("new.csv", "2");

        assertThat(folder.resolve("old.csv")).doesNotExist();
        assertThat(folder.resolve("new.csv")).hasContent("2");
        assertThat(folder.resolve("notes.txt")).hasContent("mine");
        assertThat(folder.resolve("kept-new.csv")).hasContent("mine too");
    }

    @Test
    void aFailedWriteLeavesTheEarlierResultAndNoScraps() {
        Path folder = store("fields.csv", "1");
        assertThatThrownBy(() -> new ResultFolder(folder, List.of())
                        .replace(
                                staging -> {
                                    throw new IOException("No space left on device");
                                },
                                true))
                .isInstanceOf(ComputationException.class)
                .hasMessageContainingAll("No space left", "add --resume");

        assertThat(folder.resolve("fields.csv")).hasContent("1");
        assertThat(root.toFile().list()).containsExactly("out");
    }

    @Test
    void explainsAFullDiskThatALibraryHasWrapped() {
        assertThatThrownBy(() -> new ResultFolder(root.resolve("out"), List.of())
                        .replace(
                                staging -> {
                                    throw new IllegalStateException(
                                            "cannot close", new IOException("No space left on device"));
                                },
                                false))
                .isInstanceOf(ComputationException.class)
                .hasMessageContainingAll("No space left", "Free some space")
                .hasMessageNotContaining("--resume");
    }

    @Test
    void bringsBackAResultThatAKilledRunHadMovedAside() throws IOException {
        Path folder = store("fields.csv", "1");
        Files.move(folder, root.resolve(".out.earlier-1f"));
        Files.setLastModifiedTime(Files.createDirectory(root.resolve(".out.partial-2e")), FileTime.fromMillis(0));
        Files.createDirectory(root.resolve(".out.partial-3d"));
        new ResultFolder(folder, List.of())
                .replace(staging -> assertThat(folder.resolve("fields.csv")).hasContent("1"), false);
        assertThat(root.toFile().list()).containsExactlyInAnyOrder("out", ".out.partial-3d");
    }

    @Test
    void aBatchBringsBackAllItsResultsAtOnce() throws IOException {
        Files.createDirectory(root.resolve(StoredBatch.RECORDS));
        Files.move(store("fields.csv", "1"), root.resolve(".a.b.earlier-1f"));
        Files.move(store("fields.csv", "2"), root.resolve(".c.earlier-2e"));

        ScratchFolders.recoverAll(root);

        assertThat(root.resolve("a.b/fields.csv")).hasContent("1");
        assertThat(root.resolve("c/fields.csv")).hasContent("2");
    }

    @Test
    void replacesAResultWhoseSummaryIsDamaged() {
        store("summary.json", "{\"form");

        assertThat(store("summary.json", "{}").resolve("summary.json")).hasContent("{}");
    }

    @Test
    void refusesAResultOfANewerFormat() {
        Path folder = store("summary.json", "{\"status\": \"converged\", \"format\": 2}");
        assertThatThrownBy(() -> new ResultFolder(folder, List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("format 2");
    }

    @Test
    void refusesAForeignFolderAndOneThatHoldsAnInput() {
        Path folder = store("study.toml", "");
        assertThatThrownBy(() -> new ResultFolder(root, List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("neither empty nor");
        assertThatThrownBy(() -> new ResultFolder(folder, List.of(folder.resolve("study.toml"))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("holds the input");
    }
}
