package org.calderon.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.osgi.framework.BundleException;

/** What {@code bin/calderon} runs: starts the installation's bundles and hands the arguments to the command line. */
public final class Main {
    private static final String COMMAND_LINE = "(calderon.main=true)";
    static final int FAILED = 1;

    private Main() {}

    public static void main(String[] arguments) {
        boolean debug = List.of(arguments).contains("--debug");
        setUnlessGiven("java.awt.headless", "true");
        // This JVM is ours, so a run may catch Ctrl-C.
        setUnlessGiven("calderon.signals", "true");
        setUnlessGiven("picocli.disable.closures", "true");
        setUnlessGiven("org.slf4j.simpleLogger.defaultLogLevel", debug ? "debug" : "warn");
        setUnlessGiven("org.slf4j.simpleLogger.showThreadName", "false");
        // jHDF warns at every file that it writes, and of harmless padding in those that it reads.
        setUnlessGiven("org.slf4j.simpleLogger.log.io.jhdf", "error");
        setUnlessGiven("org.slf4j.simpleLogger.showLogName", Boolean.toString(debug));
        new HeadStart().start();
        int status;
        try {
            status = run(arguments);
        } catch (IOException | URISyntaxException | BundleException | RuntimeException | Error e) {
            System.err.println("calderon: cannot start: " + (e instanceof IOException ? e.getMessage() : e));
            if (debug) {
                e.printStackTrace(System.err);
            }
            status = FAILED;
        }
        System.exit(status);
    }

    @SuppressWarnings("unchecked") // The service is a JDK type, so that the launcher shares no class with a bundle.
    private static int run(String[] arguments) throws IOException, URISyntaxException, BundleException {
        boolean shell = Stream.of(arguments)
                .filter(word -> !word.startsWith("-"))
                .limit(1)
                .anyMatch("shell"::equals);
        try (ExitAlarm alarm = ExitAlarm.set();
                FelixRuntime runtime = FelixRuntime.start(Installation.of(installation(), shell))) {
            Optional<ToIntFunction<String[]>> commandLine = runtime.service(ToIntFunction.class, COMMAND_LINE)
                    .map(service -> (ToIntFunction<String[]>) service);
            Set<String> reported = new HashSet<>();
            report(runtime, reported);
            if (commandLine.isEmpty()) {
                System.err.println("calderon: cannot start: the command line (bundle org.calderon.cli) is not"
                        + " available. Build or unpack Calderon again.");
                return FAILED;
            }
            String rehearsal = System.getProperty("calderon.rehearsal");
            if (rehearsal != null) {
                // The JVM can archive a bundle's classes only while the framework runs.
                alarm.exit(rehearse(commandLine.get(), Path.of(rehearsal)));
            }
            int status = commandLine.get().applyAsInt(arguments);
            // A component is activated on first use, so the command may have brought more failures to light.
            // The shell reports them as it goes.
            if (!shell) {
                report(runtime, reported);
            }
            return status;
        }
    }

    /** Runs the commands of a file, one a line, for the sake of the classes that they load. */
    private static int rehearse(ToIntFunction<String[]> commandLine, Path commands) throws IOException {
        return Files.readAllLines(commands).stream()
                .mapToInt(line -> commandLine.applyAsInt(line.split(" ", -1)))
                .max()
                .orElse(0);
    }

    private static void report(FelixRuntime runtime, Set<String> reported) {
        for (String problem : runtime.problems()) {
            if (reported.add(problem)) {
                System.err.println("warning: " + problem);
            }
        }
    }

    /** The folder above the one that holds this jar. */
    private static Path installation() throws URISyntaxException {
        Path jar = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        return jar.resolve("../..").normalize();
    }

    private static void setUnlessGiven(String property, String value) {
        System.getProperties().putIfAbsent(property, value);
    }
}
