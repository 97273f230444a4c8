package org.calderon.launcher.guard;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClass;
import org.osgi.framework.hooks.weaving.WovenClassListener;
import org.slf4j.LoggerFactory;

/** Puts the classes of third-party bundles under {@link Guard} as they are loaded, and knows them again on a stack. */
final class Weaver implements WeavingHook, WovenClassListener {
    /** The title of each class's bundle, by the name of the class. */
    private final Map<String, String> titles = new ConcurrentHashMap<>();

    /** The distribution's jars are installed by reference, and Calderon's optional bundles have a header. */
    static boolean isThirdParty(Bundle bundle) {
        return bundle.getBundleId() != 0
                && !bundle.getLocation().startsWith("reference:")
                && bundle.getHeaders("").get("Calderon-Part") == null;
    }

    static String title(Bundle bundle) {
        return "bundle " + bundle.getSymbolicName() + " " + bundle.getVersion();
    }

    static String place(StackTraceElement frame) {
        return frame.getFileName() == null
                ? frame.getClassName() + "." + frame.getMethodName()
                : frame.getFileName() + ":" + frame.getLineNumber();
    }

    @Override
    public void weave(WovenClass type) {
        Bundle bundle = type.getBundleWiring().getBundle();
        if (!isThirdParty(bundle)) {
            return;
        }
        titles.put(type.getClassName(), title(bundle));
        try {
            GuardedClass.of(type.getBytes()).ifPresent(code -> {
                type.setBytes(code);
                type.getDynamicImports().add(Guard.class.getPackageName());
            });
        } catch (RuntimeException e) {
            // Its format is newer than ASM, or a method would grow too long. A hook that throws is never called again.
            LoggerFactory.getLogger(Weaver.class).debug("{} is loaded unguarded", type.getClassName(), e);
        }
    }

    /** Links the guard at once. Once the bundle has been removed, a run that still uses it could import nothing. */
    @Override
    public void modified(WovenClass type) {
        if (type.getState() == WovenClass.DEFINED && type.getDynamicImports().contains(Guard.class.getPackageName())) {
            try {
                Class.forName(
                        Guard.class.getName(), false, type.getDefinedClass().getClassLoader());
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** The innermost third-party code on a stack, as its bundle and its line. */
    Optional<String> locate(StackTraceElement[] stack) {
        return Stream.of(stack)
                .filter(frame -> titles.containsKey(frame.getClassName()))
                .findFirst()
                .map(frame -> titles.get(frame.getClassName()) + ", at " + place(frame));
    }
}
