package org.calderon.pipeline.runtime;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.calderon.api.InputException;
import org.calderon.api.Messages;
import org.calderon.api.io.Content;
import org.calderon.api.io.InputFile;
import org.calderon.internal.storage.StoredBatch;
import org.calderon.internal.storage.StoredResult;
import org.calderon.internal.study.Kind;
import org.calderon.internal.study.Layer;
import org.calderon.internal.study.Study;
import org.calderon.pipeline.Request.Assignment;

/** Opens a file, a folder of frames or a stored folder outside any study. */
final class Inspection {
    private Inspection() {}

    static Content of(Path path, List<Assignment> settings, Registry registry, Messages messages) {
        boolean batch = Files.isDirectory(path) && StoredBatch.isBatch(path);
        if (!batch && !StoredResult.isResult(path)) {
            return read(path, settings, registry, messages);
        }
        if (!settings.isEmpty()) {
            throw new InputException(settings.get(0).origin(), "a folder is opened without settings", "Leave it out");
        }
        return batch ? StoredBatch.open(path) : StoredResult.open(path);
    }

    private static Content read(Path path, List<Assignment> settings, Registry registry, Messages messages) {
        for (Assignment setting : settings) {
            if (!setting.key().startsWith(Kind.READER.table() + ".")) {
                throw new InputException(
                        setting.origin(),
                        "only the settings of [reader] bear on what a file holds",
                        "Leave it out; 'calderon services reader' lists them");
            }
        }
        List<Layer> layers = new ArrayList<>(List.of(Inputs.overrides(settings)));
        Supplier<Study> study = () -> new Study(InputFile.display(path), layers, registry);
        Content content = new DataFiles(new Readers(registry, messages), layers, study, messages)
                .content(DataFiles.Role.DATA, path);
        study.get().check();
        return content;
    }
}
