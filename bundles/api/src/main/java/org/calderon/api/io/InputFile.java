package org.calderon.api.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.calderon.api.InputException;
import org.calderon.api.Limit;

/** A file that the user named, read whole. */
public final class InputFile {

    private final Path path;
    private final byte[] bytes;

    /** Wraps {@code bytes} without copying. */
    public InputFile(Path path, byte[] bytes) {
        this.path = path;
        this.bytes = bytes;
    }

    /** Reads a file, or throws an {@link InputException} that says why it cannot be read. */
    public static InputFile read(Path path) {
        String place = display(path);
        try {
            if (Files.isDirectory(path)) {
                throw new InputException(place, "this is a folder", "Name a file in it");
            }
            if (!Files.isRegularFile(path)) {
                return new InputFile(path, drain(path, place));
            }
            checkSize(Files.size(path), place);
            return new InputFile(path, Files.readAllBytes(path));
        } catch (NoSuchFileException e) {
            throw new InputException(
                    place, "there is no such file", "Check the path; in a study it is relative to the study file", e);
        } catch (AccessDeniedException e) {
            throw new InputException(place, "permission to read the file is denied", "Make it readable", e);
        } catch (IOException e) {
            throw new InputException(
                    place, "the file cannot be read (" + e.getMessage() + ")", "Check the path and the disk", e);
        }
    }

    /** A pipe does not tell its size, and may never end. */
    private static byte[] drain(Path path, String place) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        try (InputStream in = Files.newInputStream(path)) {
            byte[] block = new byte[1 << 16];
            for (int length = in.read(block); length >= 0; length = in.read(block)) {
                checkSize((long) all.size() + length, place);
                Limit.checkMemory(4.0 * all.size(), place);
                all.write(block, 0, length);
            }
        }
        return all.toByteArray();
    }

    private static void checkSize(long bytes, String place) {
        Limit.FILE_BYTES.check((double) bytes, place, "Split it");
        Limit.checkMemory((double) bytes, place);
    }

    /** A path as messages show it: relative to the working folder where it lies inside that. */
    public static String display(Path path) {
        Path here = Path.of("").toAbsolutePath();
        Path absolute = path.toAbsolutePath().normalize();
        return (absolute.startsWith(here) && !absolute.equals(here) ? here.relativize(absolute) : absolute).toString();
    }

    public Path path() {
        return path;
    }

    /** The content, which must not be changed. */
    public byte[] bytes() {
        return bytes;
    }

    /** The file's name for messages. */
    public String name() {
        return display(path);
    }

    /** An error at {@code where} in this file, such as "line 12" or "variable Uel"; empty for the file as a whole. */
    public InputException error(String where, String problem, String fix) {
        return new InputException(where.isEmpty() ? name() : name() + ", " + where, problem, fix);
    }
}
