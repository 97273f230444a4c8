package org.calderon.inputs;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;

/** Damages bytes as broken copies, careless edits and faulty programs do. The same seed gives the same damage. */
final class Mutations {
    private static final List<String> WORDS = List.of(
            "0",
            "-1",
            "1",
            "2",
            "3",
            "15",
            "1025",
            "65536",
            "2147483647",
            "-2147483648",
            "99999999999999999999",
            "1e308",
            "-1e308",
            "1e-320",
            "1e999",
            "1d9",
            "0.5",
            "1,5",
            "1.234,5",
            "NaN",
            "inf",
            "",
            "x",
            "true",
            "\"",
            "'",
            "\"\"\"",
            "#",
            "\\",
            "\\u12",
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "=",
            ".",
            "-",
            "[",
            "]",
            "{",
            "}",
            "(",
            ")",
            "[]",
            "{}",
            "$",
            "\u0000",
            "\u00c3",
            "1979-05-27T07:32:00Z");
    private static final long[] INTEGERS = {
        0,
        1,
        -1,
        2,
        14,
        15,
        255,
        1 << 16,
        1 << 20,
        1 << 24,
        1 << 26,
        1 << 30,
        Integer.MAX_VALUE,
        Integer.MIN_VALUE,
        Long.MAX_VALUE
    };
    private static final Pattern WORD = Pattern.compile("[\\w.+-]++");

    private final SplittableRandom random;

    Mutations(long seed) {
        random = new SplittableRandom(seed);
    }

    byte[] of(byte[] sound) {
        // In this encoding a character is a byte.
        String bytes = new String(sound, StandardCharsets.ISO_8859_1);
        boolean binary = bytes.contains("\u0000");
        for (int left = 1 + random.nextInt(3) * random.nextInt(2); left > 0 && !bytes.isEmpty(); left--) {
            bytes = once(bytes, binary);
        }
        return bytes.getBytes(StandardCharsets.ISO_8859_1);
    }

    private String once(String bytes, boolean binary) {
        // Counts and headers come first.
        int at = random.nextInt(random.nextBoolean() ? bytes.length() : 1 + random.nextInt(bytes.length()));
        int end = Math.min(bytes.length(), at + 1 + random.nextInt(1 << random.nextInt(6)));
        int lineStart = bytes.lastIndexOf('\n', at - 1) + 1;
        int lineEnd = Math.max(at, bytes.indexOf('\n', at)) + 1;
        return switch (random.nextInt(12)) {
            case 0 -> bytes.substring(0, at);
            case 1 -> splice(bytes, at, end, "");
            case 2 -> splice(bytes, at, at + 1, String.valueOf((char) (bytes.charAt(at) ^ (1 << random.nextInt(8)))));
            case 3 ->
                splice(
                        bytes,
                        at,
                        at,
                        bytes.substring(at, end).repeat(random.nextInt(8) == 0 ? 20_000 / (end - at) : 1));
            case 4 -> splice(bytes, at, at, word());
            case 5 ->
                binary
                        ? integer(bytes, at)
                        : splice(
                                bytes,
                                lineStart,
                                lineEnd,
                                bytes.substring(lineStart, lineEnd).repeat(2 * random.nextInt(2)));
            case 6 -> splice(bytes, at, at + 1, String.valueOf((char) random.nextInt(256)));
            default -> binary ? integer(bytes, at) : replaceWord(bytes, at);
        };
    }

    private String replaceWord(String bytes, int at) {
        return WORD.matcher(bytes)
                .results()
                .filter(word -> word.end() > at)
                .findFirst()
                .map(word -> splice(bytes, word.start(), word.end(), word()))
                .orElse(bytes);
    }

    private String integer(String bytes, int near) {
        int width = 2 << random.nextInt(3);
        int at = near - near % width;
        byte[] value = ByteBuffer.allocate(Long.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(INTEGERS[random.nextInt(INTEGERS.length)])
                .array();
        return splice(
                bytes,
                at,
                Math.min(bytes.length(), at + width),
                new String(value, 0, width, StandardCharsets.ISO_8859_1));
    }

    private String word() {
        return WORDS.get(random.nextInt(WORDS.size()));
    }

    private static String splice(String bytes, int from, int to, String inserted) {
        return bytes.substring(0, from) + inserted + bytes.substring(to);
    }
}
