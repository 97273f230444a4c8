package org.calderon.pipeline.runtime;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.calderon.api.InputException;
import org.calderon.api.io.Content;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.calderon.internal.storage.StoredBatch;
import org.calderon.internal.storage.StoredResult;
import org.calderon.internal.study.Chosen;
import org.calderon.internal.study.Kind;
import org.calderon.internal.study.Layer;
import org.calderon.internal.study.Study;
import org.calderon.pipeline.Request.Assignment;

/** Opens a file or a stored folder outside any study. */
final class Inspection {
    private Inspection() {}

    static Content of(Path path, List<Assignment> settings, Registry registry) {
        if (!Files.isDirectory(path)) {
            return read(InputFile.read(path), settings, registry);
        }
        if (!settings.isEmpty()) {
            throw new InputException(settings.get(0).origin(), "a folder is opened without settings", "Leave it out");
        }
        return StoredBatch.isBatch(path) ? StoredBatch.open(path) : StoredResult.open(path);
    }

    private static Content read(InputFile file, List<Assignment> settings, Registry registry) {
        for (Assignment setting : settings) {
            if (!setting.key().startsWith(Kind.READER.table() + ".")) {
                throw new InputException(
                        setting.origin(),
                        "only the settings of [reader] bear on what a file holds",
                        "Leave it out; 'calderon services reader' lists them");
            }
        }
        List<Layer> layers = new ArrayList<>(List.of(Inputs.overrides(settings)));
        new Readers(registry)
                .assumption(file, new Study(file.name(), layers, registry))
                .ifPresent(layer -> layers.add(0, layer));
        Study study = new Study(file.name(), layers, registry);
        study.check();
        Chosen<Reader> reader = registry.chosen(Kind.READER, study);
        if (!reader.service().recognizes(file)) {
            throw file.error(
                    "", "the reader " + reader.name() + " does not recognise this file", "Leave out reader.use");
        }
        return reader.service().read(file, reader.settings());
    }
}
