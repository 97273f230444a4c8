package org.calderon.packaging.promises;

import java.nio.file.Files;
import java.nio.file.Path;

/** Records a release. {@code mvn verify -Drecord} calls it. */
public final class Recorder {
    private Recorder() {}

    /** Takes the installation, the folder for its record, and a folder to work in. */
    public static void main(String[] arguments) throws Exception {
        Path installation = Path.of(arguments[0]).toAbsolutePath();
        Path record = Path.of(arguments[1]);
        if (Files.exists(record)) {
            throw new IllegalStateException(record + " exists, and a record never changes. Raise the version first.");
        }
        describe(installation, Answers.of(installation, Files.createDirectories(Path.of(arguments[2]))))
                .write(record);
    }

    static Promises describe(Path installation, Answers answers) throws Exception {
        Promises promises = new Promises();
        new Jars(installation).describe(promises);
        answers.describe(promises);
        return promises;
    }
}
