package org.calderon.spark.engine;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.launcher.JavaModuleOptions;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.util.Utils;

/**
 * Gives a JVM that is already running the options that spark-submit would have started it with, so that no other command
 * needs them. The launcher's manifest makes the internal calls accessible.
 */
final class JvmOptions {
    private static final Pattern OPENS = Pattern.compile("--add-opens=(.+)/(.+)=ALL-UNNAMED");
    private static final Pattern PROPERTY = Pattern.compile("-D([^=]+)=?(.*)");

    /** A quoted part or an escaped sign, with what it stands for in one of the groups. */
    private static final Pattern PART = Pattern.compile("\"([^\"]*)\"|'([^']*)'|\\\\(.)");

    private static final Pattern WORD = Pattern.compile("(?:" + PART + "|\\S)++");

    /** A collector keeps part of the heap to itself, so the limit that Java reports is below the one that it was given. */
    private static final double HEAP_TOLERANCE = 0.2;

    private JvmOptions() {}

    /**
     * Applies the options in some settings of Spark, then Spark's own, and returns those that come too late. It touches
     * no class of Spark's that logs, since the options may configure the log.
     */
    static List<String> apply(Map<String, String> settings) throws ReflectiveOperationException {
        List<String> started = ManagementFactory.getRuntimeMXBean().getInputArguments();
        List<String> late = new ArrayList<>();
        for (String option : ofDriver(settings)) {
            if (!apply(option) && started.stream().map(JvmOptions::name).noneMatch(name(option)::equals)) {
                late.add(option);
            }
        }
        for (String option : JavaModuleOptions.defaultModuleOptionArray()) {
            apply(option);
        }
        return late;
    }

    /** A warning for the options that came too late, and for each further setting that only a new JVM could take. */
    static List<String> warnings(Map<String, String> settings, List<String> late) {
        List<String> started = ManagementFactory.getRuntimeMXBean().getInputArguments();
        List<String> warnings = new ArrayList<>();
        if (!late.isEmpty()) {
            warnings.add(tooLate("the driver's Java options", "Add " + String.join(" ", late) + " to CALDERON_OPTS"));
        }
        String memory = settings.get("spark.driver.memory");
        if (memory != null && started.stream().noneMatch(option -> option.startsWith("-Xmx"))) {
            long megabytes = JavaUtils.byteStringAsMb(memory);
            if (Math.abs((Runtime.getRuntime().maxMemory() >> 20) - megabytes) > HEAP_TOLERANCE * (double) megabytes) {
                warnings.add(tooLate("spark.driver.memory", "Add -Xmx" + megabytes + "m to CALDERON_OPTS"));
            }
        }
        String libraries = settings.get("spark.driver.extraLibraryPath");
        if (libraries != null && !System.getProperty("java.library.path", "").contains(libraries)) {
            warnings.add(
                    tooLate("spark.driver.extraLibraryPath", "Add " + libraries + " to " + Utils.libraryPathEnvName()));
        }
        return warnings;
    }

    /** Of two that set one property, the later counts. */
    private static Iterable<String> ofDriver(Map<String, String> settings) {
        String line = settings.getOrDefault("spark.driver.defaultJavaOptions", "") + " "
                + settings.getOrDefault("spark.driver.extraJavaOptions", "");
        Map<String, String> byName = new LinkedHashMap<>();
        WORD.matcher(line.replaceAll("(--add-\\w+)\\s+", "$1="))
                .results()
                .map(word -> PART.matcher(word.group()).replaceAll("$1$2$3"))
                .forEach(option -> byName.put(name(option), option));
        return byName.values();
    }

    private static String name(String option) {
        return option.startsWith("-D") ? option.replaceFirst("=.*", "") : option;
    }

    /** False if only a new JVM could take the option. A property that is already set stays as it is. */
    private static boolean apply(String option) throws ReflectiveOperationException {
        Matcher opens = OPENS.matcher(option);
        Matcher property = PROPERTY.matcher(option);
        if (property.matches()) {
            System.getProperties().putIfAbsent(property.group(1), property.group(2));
            return property.group(2).equals(System.getProperty(property.group(1)));
        }
        Class<?> modules = Class.forName("jdk.internal.module.Modules");
        if (opens.matches()) {
            Optional<Module> module = ModuleLayer.boot().findModule(opens.group(1));
            if (module.isPresent() && module.get().getPackages().contains(opens.group(2))) {
                modules.getMethod("addOpensToAllUnnamed", Module.class, String.class)
                        .invoke(null, module.get(), opens.group(2));
            }
            return true;
        }
        boolean nativeAccess = option.startsWith("--enable-native-access");
        if (nativeAccess && Runtime.version().feature() >= 24) {
            modules.getMethod("addEnableNativeAccessToAllUnnamed").invoke(null);
        }
        return nativeAccess;
    }

    private static String tooLate(String setting, String fix) {
        return "The driver is this JVM, which was started before Spark's settings were read, and cannot take " + setting
                + " now. " + fix + ", or use spark-submit.";
    }
}
