package org.calderon.internal.study;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.calderon.api.InputException;

/**
 * One value of a study.
 *
 * @param value a string, number, boolean, or a list or map of them
 * @param place where it was written, for messages
 * @param folder that against which a relative path is resolved
 */
public record Entry(Object value, String place, Path folder) {
    Entry with(Object other) {
        return new Entry(other, place, folder);
    }

    /** The value of the setting {@code name} as an absolute path. */
    public Path path(String name) {
        try {
            return folder.resolve(value.toString()).toAbsolutePath().normalize();
        } catch (InvalidPathException e) {
            throw new InputException(
                    place,
                    name + " is not a path that this system can open (" + e.getReason() + ")",
                    "Rename the file",
                    e);
        }
    }
}
