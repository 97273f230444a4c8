package org.calderon.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;

/** Turns bytes into text. */
final class Encodings {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final String DOS_END_OF_FILE = "\u001A";

    private Encodings() {}

    /** The first {@code length} bytes as text, with {@code \n} for every line end. */
    static String decode(byte[] bytes, int length) {
        String text = new String(bytes, 0, length, detect(bytes, length)).replace(BYTE_ORDER_MARK, "");
        if (text.endsWith(DOS_END_OF_FILE)) {
            text = text.substring(0, text.length() - 1);
        }
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static Charset detect(byte[] bytes, int length) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        } else if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return UTF_8;
        } else if (startsWith(bytes, 0xFF, 0xFE) || looksLikeUtf16(bytes, 0)) {
            return UTF_16LE;
        } else if (startsWith(bytes, 0xFE, 0xFF) || looksLikeUtf16(bytes, 1)) {
            return UTF_16BE;
        }
        boolean invalid = UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(bytes, 0, length), CharBuffer.allocate(length), length == bytes.length)
                .isError();
        return invalid ? Charset.forName("windows-1252") : UTF_8;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    /** Data files are mostly ASCII, which UTF-16 writes as a low byte beside a zero. */
    private static boolean looksLikeUtf16(byte[] bytes, int lowByte) {
        int units = Math.min(bytes.length / 2, 2048);
        int ascii = 0;
        for (int i = 0; i < units; i++) {
            if (bytes[2 * i + lowByte] >= '\t' && bytes[2 * i + 1 - lowByte] == 0) {
                ascii++;
            }
        }
        return 2 * ascii > units;
    }
}
