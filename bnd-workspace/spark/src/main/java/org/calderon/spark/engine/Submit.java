package org.calderon.spark.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What spark-submit runs. Its arguments are the folder of an installation, then a command of {@code calderon}. */
public final class Submit {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private Submit() {}

    public static void main(String[] arguments) {
        System.exit(run(arguments));
    }

    private static int run(String[] arguments) {
        String master = System.getProperty("spark.master");
        if (master == null || arguments.length < 2) {
            System.err.println("Usage: spark-submit --master URL calderon-spark.jar INSTALLATION batch|run|invert ...");
            return BAD_INPUT;
        }
        Path distribution = Path.of(arguments[0]).toAbsolutePath();
        if (!Files.isRegularFile(distribution.resolve("lib/calderon-launcher.jar"))) {
            System.err.println("calderon: " + arguments[0]
                    + ": this is no installation of Calderon. Name the folder that holds bin, bundles and lib.");
            return BAD_INPUT;
        }
        List<String> words = new ArrayList<>(List.of(arguments).subList(1, arguments.length));
        words.add(words.contains("--") ? words.indexOf("--") : words.size(), "--spark=" + master);
        try {
            return (Integer) HostLoader.call(
                    distribution,
                    "command",
                    distribution,
                    HostLoader.jar(),
                    Submit.class.getClassLoader(),
                    words.toArray(String[]::new));
        } catch (IOException e) {
            System.err.println("calderon: " + e.getMessage());
            return FAILED;
        }
    }
}
