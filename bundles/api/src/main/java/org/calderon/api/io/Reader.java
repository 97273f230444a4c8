package org.calderon.api.io;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.calderon.api.InputException;
import org.calderon.api.Messages;
import org.calderon.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** Reads one family of files. Its settings, if it has any, are the study's table {@code [reader]}. */
@ConsumerType
public interface Reader {
    /**
     * Says from the content, never the name, whether the file is of this family. That takes positive evidence: it is not
     * enough that the file could be parsed. A damaged file of the family should be claimed too, so that {@link #read} can
     * say what is wrong with it. Never throws.
     */
    boolean recognizes(InputFile file);

    /**
     * Whether this reader gives way to any other that claims the same file. The readers that came after the first release
     * do, so that they take no file from a reader that someone has written meanwhile.
     */
    default boolean yields() {
        return false;
    }

    /**
     * Files beside this one that its format needs, by the key of the setting that names each. They are used where the
     * study names none, and are kept with the result.
     */
    default Map<String, Path> companions(InputFile file) {
        return Map.of();
    }

    /**
     * If the file is of this family and may name a patient: the same content with such fields blanked, which reads alike.
     * A result keeps that in place of the file.
     */
    default Optional<byte[]> withoutPersonalData(InputFile file) {
        return Optional.empty();
    }

    /**
     * Reads a file that this reader recognises, or one for which the user has named it.
     *
     * @throws InputException naming the place in the file and the fix
     */
    Content read(InputFile file, Settings settings);

    /** The same, telling the user what was assumed and what was not used. This is the one that Calderon calls. */
    default Content read(InputFile file, Settings settings, Messages messages) {
        return read(file, settings);
    }
}
