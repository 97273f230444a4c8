package org.example.reader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.calderon.api.InputException;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.eit.EitData;
import org.junit.jupiter.api.Test;

class __Class__Test {
    private final __Class__ reader = new __Class__();

    @Test
    void readsTheSample() {
        InputFile sample = InputFile.read(Path.of(System.getProperty("basedir", "."), "sample.txt"));
        assertTrue(reader.recognizes(sample));
        EitData data = (EitData) reader.read(sample, Settings.of(Map.of()));
        assertEquals(12, data.protocol().electrodes());
        assertEquals(12 * 9, data.values().length);
    }

    @Test
    void leavesOtherFilesAlone() {
        assertFalse(reader.recognizes(text("x,y\n1,2\n")));
    }

    @Test
    void namesTheLineOfAMistake() {
        InputFile file = text("format __name__\nelectrodes 4\n1 2 3 5 0.001 0.2\n");
        InputException error = assertThrows(InputException.class, () -> reader.read(file, Settings.of(Map.of())));
        assertEquals("data.txt, line 3", error.place());
    }

    private static InputFile text(String text) {
        return new InputFile(Path.of("data.txt"), text.getBytes(StandardCharsets.UTF_8));
    }
}
