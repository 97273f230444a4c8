package org.calderon.text;

import java.util.List;
import org.calderon.api.InputException;
import org.calderon.api.Limit;
import org.calderon.api.io.InputFile;

/** A text file, whatever its encoding and line ends. Lines are numbered from 1. */
public final class TextFile {
    private static final int HEAD_BYTES = 1 << 16;
    private static final int LINE_BYTES = 200;
    private static final int CELL_BYTES = 50;

    private final InputFile file;
    private final String text;

    private TextFile(InputFile file, String text) {
        this.file = file;
        this.text = text;
    }

    /**
     * Decodes a file: as its byte-order mark says, else as UTF-16 where the zero bytes show it, else as UTF-8 where it
     * is valid, else as Windows-1252.
     *
     * @throws InputException if the file is not text
     */
    public static TextFile of(InputFile file) {
        Limit.checkMemory(memory(file.bytes()), file.name());
        TextFile decoded = new TextFile(file, Encodings.decode(file.bytes(), file.bytes().length));
        int zero = decoded.text.indexOf('\0');
        if (zero >= 0) {
            long line = decoded.text.substring(0, zero + 1).lines().count();
            throw decoded.error(
                    (int) line, "there are zero bytes, so this is not text or it is damaged", "Save it again as text");
        }
        return decoded;
    }

    /**
     * The decoded first 64 KiB, for recognising a format; the last line may be cut. It is empty for a binary file, and
     * stops short where a text file turns binary. Never throws.
     */
    public static String head(InputFile file) {
        String head = Encodings.decode(file.bytes(), Math.min(file.bytes().length, HEAD_BYTES));
        for (int i = 0; i < head.length(); i++) {
            if (head.charAt(i) < '\b') {
                return head.substring(0, head.lastIndexOf('\n', i) + 1);
            }
        }
        return head;
    }

    /** What a reader holds: a few copies of the text, and objects for each line and each cell. */
    private static double memory(byte[] bytes) {
        double memory = 5.0 * bytes.length;
        byte previous = 0;
        for (byte next : bytes) {
            if (next == '\n' || (next == '\r' && previous != '\n')) {
                memory += previous == '\r' && next == '\n' ? 0 : LINE_BYTES;
            } else if (next == ',' || next == ';' || next == '\t' || (next == ' ' && previous > ' ')) {
                memory += CELL_BYTES;
            }
            previous = next == 0 ? previous : next;
        }
        return memory;
    }

    /** The file's name for messages. */
    public String name() {
        return file.name();
    }

    /** The content, without a byte-order mark and with every line end turned into {@code \n}. */
    public String text() {
        return text;
    }

    /** A new list of the lines, blank ones included: line n has index n − 1. */
    public List<String> lines() {
        return text.lines().toList();
    }

    /** An error at a line or, with line number 0, in the file as a whole. */
    public InputException error(int lineNumber, String problem, String fix) {
        return file.error(lineNumber > 0 ? "line " + lineNumber : "", problem, fix);
    }

    InputException error(int lineNumber, String column, String problem, String fix) {
        return file.error("line " + lineNumber + ", column " + column, problem, fix);
    }
}
