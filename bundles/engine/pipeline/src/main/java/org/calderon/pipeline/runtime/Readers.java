package org.calderon.pipeline.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calderon.api.Settings;
import org.calderon.api.io.Content;
import org.calderon.api.io.DataSet;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.calderon.pipeline.inversion.Chosen;
import org.calderon.pipeline.study.Study;

/** Opens files with the installed readers. */
final class Readers {
    private final Registry registry;

    Readers(Registry registry) {
        this.registry = registry;
    }

    /** The name of the one reader that recognises a file. */
    String recognize(InputFile file) {
        if (file.bytes().length == 0) {
            throw file.error("", "the file is empty", "Copy or export it again");
        }
        Set<String> names = registry.names(Kind.READER);
        List<String> claimants = names.stream()
                .filter(name -> registry.get(Kind.READER, name).recognizes(file))
                .toList();
        if (claimants.isEmpty()) {
            throw file.error(
                    "",
                    "no installed reader (" + String.join(", ", names) + ") recognises this file",
                    "Convert it to one of the formats in docs/formats.md");
        }
        if (claimants.size() > 1) {
            throw file.error(
                    "",
                    "the format is ambiguous: the readers " + String.join(" and ", claimants) + " each recognise it",
                    "Name the right one, as in calderon invert --set reader.use=" + claimants.get(0));
        }
        return claimants.get(0);
    }

    /** Reads with default settings. */
    Content read(Path path) {
        InputFile file = InputFile.read(path);
        return registry.get(Kind.READER, recognize(file))
                .read(file, new Settings("reader", Map.of(), key -> file.name()));
    }

    /** Reads measurements with the study's reader. */
    DataSet readData(InputFile file, Study study) {
        Chosen<Reader> reader = registry.chosen(Kind.READER, study);
        Content content =
                reader.service().recognizes(file) ? reader.service().read(file, reader.settings()) : read(file.path());
        if (content instanceof DataSet data) {
            return data;
        }
        throw file.error(
                "",
                "this is a " + content.format() + " file, which holds no measurements",
                "Name a data file; a mesh goes under mesh.file");
    }
}
