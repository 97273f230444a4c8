package org.calderon.internal.checkpoint;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.calderon.internal.inversion.Memo.Answer;

/** One answer of a checkpoint on disk: its arrays, its texts and a checksum. */
final class AnswerFile {
    private AnswerFile() {}

    static void write(Path file, Answer answer) throws IOException {
        CRC32 sum = new CRC32();
        try (DataOutputStream out = new DataOutputStream(
                new CheckedOutputStream(new BufferedOutputStream(Files.newOutputStream(file)), sum))) {
            out.writeInt(answer.arrays().size());
            for (double[] array : answer.arrays()) {
                out.writeInt(array.length);
                for (double value : array) {
                    out.writeDouble(value);
                }
            }
            out.writeInt(answer.texts().size());
            for (String text : answer.texts()) {
                out.writeUTF(text);
            }
            out.writeLong(sum.getValue());
        }
    }

    /** Empty if the file is missing, cut short or damaged; the answer is then computed again. */
    static Optional<Answer> read(Path file) {
        CRC32 sum = new CRC32();
        try (DataInputStream in =
                new DataInputStream(new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file)), sum))) {
            long most = Files.size(file) / Double.BYTES;
            List<double[]> arrays = new ArrayList<>();
            for (int count = in.readInt(); arrays.size() < count; ) {
                int length = in.readInt();
                if (length < 0 || length > most) {
                    return Optional.empty();
                }
                double[] array = new double[length];
                for (int i = 0; i < length; i++) {
                    array[i] = in.readDouble();
                }
                arrays.add(array);
            }
            List<String> texts = new ArrayList<>();
            for (int count = in.readInt(); texts.size() < count; ) {
                texts.add(in.readUTF());
            }
            long found = sum.getValue();
            return found == in.readLong() ? Optional.of(new Answer(arrays, texts)) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
