package org.calderon.format.syscal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.calderon.api.InputException;
import org.calderon.api.io.InputFile;

/** Steps through a little-endian file, and says where it ends too soon. */
final class Bytes {
    private final InputFile file;
    private final ByteBuffer buffer;

    Bytes(InputFile file) {
        this.file = file;
        this.buffer = ByteBuffer.wrap(file.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    }

    boolean hasNext() {
        return buffer.hasRemaining();
    }

    /** The next bytes, indexed from 0. */
    ByteBuffer next(long length) {
        if (length < 0 || length > buffer.remaining()) {
            throw error("the file is cut short, or a length in it is damaged");
        }
        ByteBuffer part = buffer.slice(buffer.position(), (int) length).order(ByteOrder.LITTLE_ENDIAN);
        buffer.position(buffer.position() + (int) length);
        return part;
    }

    int nextInt() {
        return next(Integer.BYTES).getInt();
    }

    /** Passes over a count and so many entries, such as the letters of a name. */
    void skipCounted(int bytesEach) {
        next((long) nextInt() * bytesEach);
    }

    InputException error(String problem) {
        return file.error(
                "byte " + buffer.position(), problem, "Copy the file again, or export it from Prosys as a spreadsheet");
    }
}
