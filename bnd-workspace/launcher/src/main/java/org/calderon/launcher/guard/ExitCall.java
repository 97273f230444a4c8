package org.calderon.launcher.guard;

import java.lang.StackWalker.Option;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleReference;

/**
 * An attempt to end the JVM.
 *
 * @param bundles the third-party bundles on the stack, beginning with the one that made the call
 * @param byCalderon whether Calderon's own code is beneath them, and so will see the refusal
 */
record ExitCall(String message, List<Bundle> bundles, boolean byCalderon) {
    static ExitCall onThisThread(String call) {
        // The frame of a method reference such as System::exit is hidden.
        List<StackFrame> frames = StackWalker.getInstance(
                        Set.of(Option.RETAIN_CLASS_REFERENCE, Option.SHOW_HIDDEN_FRAMES))
                .walk(stack -> stack.filter(
                                frame -> frame.getDeclaringClass().getClassLoader() instanceof BundleReference)
                        .toList());
        List<StackFrame> foreign = frames.stream()
                .filter(frame -> Weaver.isThirdParty(bundle(frame)))
                .toList();
        List<Bundle> bundles = foreign.stream().map(ExitCall::bundle).distinct().toList();
        String place = foreign.stream()
                .filter(frame -> frame.getLineNumber() > 0)
                .findFirst()
                .map(frame -> ", at " + Weaver.place(frame.toStackTraceElement()))
                .orElse("");
        String caller = bundles.isEmpty() ? "a plug-in" : Weaver.title(bundles.get(0));
        return new ExitCall(
                caller + " tried to end the program with " + call + place, bundles, foreign.size() < frames.size());
    }

    private static Bundle bundle(StackFrame frame) {
        return ((BundleReference) frame.getDeclaringClass().getClassLoader()).getBundle();
    }
}
