package org.calderon.internal.support;

import java.util.List;
import org.calderon.api.Settings;
import org.calderon.api.result.Result;
import org.calderon.api.result.Verdict;

/** How verdicts are put into words. */
public final class Verdicts {
    private Verdicts() {}

    /** How the message of a batch's job begins if it has concerns. */
    public static String opening(Verdict verdict) {
        return "verdict " + Settings.choice(verdict.name()) + ": ";
    }

    /** A service's warning is a concern too. These are the warnings that are not. */
    public static List<String> otherWarnings(Result result) {
        return result.warnings().stream()
                .filter(warning -> result.concerns().stream()
                        .noneMatch(concern -> concern.text().startsWith(warning)))
                .toList();
    }
}
