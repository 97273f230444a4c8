package org.calderon.pipeline.runtime;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.calderon.api.InputException;
import org.calderon.api.io.Content;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.calderon.pipeline.Request.Assignment;
import org.calderon.pipeline.inversion.Chosen;
import org.calderon.pipeline.stored.StoredBatch;
import org.calderon.pipeline.stored.StoredResult;
import org.calderon.pipeline.study.Layer;
import org.calderon.pipeline.study.Study;
import org.calderon.pipeline.study.StudyReader;

/** Opens a file or a stored folder outside any study. */
final class Inspection {
    private Inspection() {}

    static Content of(Path path, List<Assignment> settings, Registry registry) {
        if (!Files.isDirectory(path)) {
            return settings.isEmpty()
                    ? new Readers(registry).read(path)
                    : read(InputFile.read(path), settings, registry);
        }
        if (!settings.isEmpty()) {
            throw new InputException(settings.get(0).origin(), "a folder is opened without settings", "Leave it out");
        }
        return Files.isDirectory(path.resolve(StoredBatch.RECORDS)) ? StoredBatch.open(path) : StoredResult.open(path);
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
        Layer recognized = Layer.assumed(
                "the content of " + file.name(), Map.of("reader.use", new Readers(registry).recognize(file)));
        Study study = new Study(file.name(), List.of(recognized, StudyReader.read(settings)), registry);
        study.check();
        Chosen<Reader> reader = registry.chosen(Kind.READER, study);
        if (!reader.service().recognizes(file)) {
            throw file.error(
                    "", "the reader " + reader.name() + " does not recognise this file", "Leave out reader.use");
        }
        return reader.service().read(file, reader.settings());
    }
}
