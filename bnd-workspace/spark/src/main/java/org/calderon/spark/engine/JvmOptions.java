package org.calderon.spark.engine;

import java.lang.reflect.Method;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.launcher.JavaModuleOptions;

/**
 * Gives a JVM that is already running the options that spark-submit would have started it with, so that no other command
 * needs them. The launcher's manifest makes the internal calls accessible.
 */
final class JvmOptions {
    private static final Pattern OPENS = Pattern.compile("--add-opens=(.+)/(.+)=ALL-UNNAMED");
    private static final Pattern PROPERTY = Pattern.compile("-D([^=]+)=(.*)");

    private JvmOptions() {}

    static void apply() throws ReflectiveOperationException {
        Class<?> modules = Class.forName("jdk.internal.module.Modules");
        Method open = modules.getMethod("addOpensToAllUnnamed", Module.class, String.class);
        for (String option : JavaModuleOptions.defaultModuleOptionArray()) {
            Matcher opens = OPENS.matcher(option);
            Matcher property = PROPERTY.matcher(option);
            if (opens.matches()) {
                Optional<Module> module = ModuleLayer.boot().findModule(opens.group(1));
                if (module.isPresent() && module.get().getPackages().contains(opens.group(2))) {
                    open.invoke(null, module.get(), opens.group(2));
                }
            } else if (property.matches()) {
                System.getProperties().putIfAbsent(property.group(1), property.group(2));
            } else if (option.startsWith("--enable-native-access")
                    && Runtime.version().feature() >= 24) {
                modules.getMethod("addEnableNativeAccessToAllUnnamed").invoke(null);
            }
        }
    }
}
