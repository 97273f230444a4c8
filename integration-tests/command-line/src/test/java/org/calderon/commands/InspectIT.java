package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;

class InspectIT {
    @TempDir
    Path folder;

    @Test
    void readerSettingsChooseWhatIsRead() throws IOException {
        Path file = folder.resolve("two.mat");
        Mat5.writeToFile(Mat5.newMatFile().addArray("short", frames(3)).addArray("long", frames(5)), file.toFile());

        assertThat(inspect(file, "reader.variable=short").json().path("frames").asInt())
                .isEqualTo(3);
        assertThat(inspect(file, "reader.variable=long").json().path("frames").asInt())
                .isEqualTo(5);
        inspect(file, "reader.varable=long").refused("Did you mean variable?");
        inspect(file, "mesh.size=1").refused("[reader]");
        inspect(file, "reader.use=gmsh").refused("does not recognise");
    }

    @Test
    void aFolderThatIsNoResultIsRefused() {
        WarmTerminal.RUNTIME.calderon("inspect", folder).refused("holds no data file");
    }

    private static Outcome inspect(Path file, String setting) {
        return WarmTerminal.RUNTIME.calderon("inspect", file, "--json", "--set", setting);
    }

    /** Sixteen adjacent drives, each with thirteen readings that fall and rise again around the ring. */
    private static Matrix frames(int count) {
        Matrix frames = Mat5.newMatrix(16 * 13, count);
        for (int k = 0; k < 16 * 13 * count; k++) {
            frames.setDouble(k, 1 / Math.pow(Math.sin(Math.PI * (k % 13 + 2) / 16), 2));
        }
        return frames;
    }
}
