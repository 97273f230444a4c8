package org.calderon.pipeline.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.calderon.api.InputException;
import org.calderon.api.Messages;
import org.calderon.api.Settings;
import org.calderon.api.io.Content;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.calderon.internal.study.Chosen;
import org.calderon.internal.study.Kind;
import org.calderon.internal.study.Layer;
import org.calderon.internal.study.Study;

/** Opens files with the installed readers. */
final class Readers {
    private final Registry registry;
    private final Messages messages;

    Readers(Registry registry, Messages messages) {
        this.registry = registry;
        this.messages = messages;
    }

    /** The readers that recognise a file, less those that give way to another. */
    List<String> claimants(InputFile file) {
        List<String> firm = claimants(file, false);
        return firm.isEmpty() ? claimants(file, true) : firm;
    }

    private List<String> claimants(InputFile file, boolean yielding) {
        return registry.names(Kind.READER).stream()
                .filter(name -> registry.get(Kind.READER, name).yields() == yielding)
                .filter(name -> file.bytes().length > 0
                        && registry.get(Kind.READER, name).recognizes(file))
                .toList();
    }

    /** The content of a file as it may be kept with a result. */
    byte[] forKeeping(Path path) {
        InputFile file = InputFile.read(path);
        return registry.names(Kind.READER).stream()
                .flatMap(name -> registry.get(Kind.READER, name).withoutPersonalData(file).stream())
                .findFirst()
                .orElse(file.bytes());
    }

    /** The layer that names the reader of a file, unless the study names one. */
    Optional<Layer> assumption(InputFile file, Study study) {
        return study.service(Kind.READER).isPresent()
                ? Optional.empty()
                : Optional.of(Layer.assumed("the content of " + file.name(), Map.of("reader.use", recognize(file))));
    }

    /** The layer that names the files which the study's reader finds beside this one. */
    Layer companions(InputFile file, Study study) {
        Map<String, Object> found = new TreeMap<>();
        registry.chosen(Kind.READER, study)
                .service()
                .companions(file)
                .forEach((key, path) -> found.put("reader." + key, InputFile.display(path)));
        return Layer.assumed("the files beside " + file.name(), found);
    }

    /** Reads with the study's reader, whether or not that recognises the file. Format 1 asked it only if it did. */
    Content readAsNamed(InputFile file, Study study) {
        return study.format() == 1 ? read(file, study) : withNamed(file, study);
    }

    /** A study's files need not share a format, so one that only another reader recognises goes to that, with default settings. */
    Content read(InputFile file, Study study) {
        boolean named = study.service(Kind.READER).isPresent()
                && (registry.chosen(Kind.READER, study).service().recognizes(file)
                        || claimants(file).isEmpty());
        return named
                ? withNamed(file, study)
                : registry.get(Kind.READER, recognize(file))
                        .read(file, new Settings("reader", Map.of(), key -> file.name()), messages);
    }

    private Content withNamed(InputFile file, Study study) {
        requireContent(file);
        Chosen<Reader> reader = registry.chosen(Kind.READER, study);
        try {
            return reader.service().read(file, reader.settings(), messages);
        } catch (InputException e) {
            if (reader.service().recognizes(file)) {
                throw e;
            }
            throw new InputException(
                    e.place(),
                    e.problem() + ", and the reader " + reader.name() + " does not recognise this file",
                    claimants(file).stream()
                            .findFirst()
                            .map(other -> "Leave out reader.use, or set it to " + other)
                            .orElse(e.fix()),
                    e);
        }
    }

    /** The name of the one reader that recognises a file. */
    private String recognize(InputFile file) {
        requireContent(file);
        List<String> claimants = claimants(file);
        if (claimants.isEmpty()) {
            throw file.error(
                    "",
                    "no installed reader (" + String.join(", ", registry.names(Kind.READER)) + ") recognises this file",
                    "Convert it to one of the formats in docs/formats.md or, if it is one of them, add --set reader.use=NAME");
        }
        if (claimants.size() > 1) {
            throw file.error(
                    "",
                    "the format is ambiguous: the readers " + String.join(" and ", claimants) + " each recognise it",
                    claimants.stream()
                            .map(name -> "--set reader.use=" + name)
                            .collect(Collectors.joining(" or ", "Name the right one with ", "")));
        }
        return claimants.get(0);
    }

    private static void requireContent(InputFile file) {
        if (file.bytes().length == 0) {
            throw file.error("", "the file is empty", "Copy or export it again");
        }
    }
}
