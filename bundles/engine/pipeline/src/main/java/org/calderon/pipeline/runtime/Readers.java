package org.calderon.pipeline.runtime;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.calderon.api.Settings;
import org.calderon.api.io.Content;
import org.calderon.api.io.DataSet;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.calderon.internal.study.Chosen;
import org.calderon.internal.study.Kind;
import org.calderon.internal.study.Layer;
import org.calderon.internal.study.Study;

/** Opens files with the installed readers. */
final class Readers {
    private final Registry registry;

    Readers(Registry registry) {
        this.registry = registry;
    }

    /** The name of the one reader that recognises a file. */
    private String recognize(InputFile file) {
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
                    "Name the right one, as in --set reader.use=" + claimants.get(0));
        }
        return claimants.get(0);
    }

    /**
     * Reads with the study's reader and its settings, if that recognises the file. A study's files need not share a
     * format, so any other file goes to the one reader that recognises it, with default settings.
     */
    Content read(InputFile file, Study study) {
        if (study.service(Kind.READER).isPresent()) {
            Chosen<Reader> reader = registry.chosen(Kind.READER, study);
            if (reader.service().recognizes(file)) {
                return reader.service().read(file, reader.settings());
            }
        }
        return registry.get(Kind.READER, recognize(file))
                .read(file, new Settings("reader", Map.of(), key -> file.name()));
    }

    /** The layer that names the reader of a file, unless the study names one. */
    Optional<Layer> assumption(InputFile file, Study study) {
        return study.service(Kind.READER).isPresent()
                ? Optional.empty()
                : Optional.of(Layer.assumed("the content of " + file.name(), Map.of("reader.use", recognize(file))));
    }

    /** Reads a file that must hold measurements. */
    DataSet readData(InputFile file, Study study) {
        Content content = read(file, study);
        if (content instanceof DataSet data) {
            return data;
        }
        throw file.error(
                "",
                "this is a " + content.format() + " file, which holds no measurements",
                "Name a data file; a mesh goes under mesh.file");
    }
}
