package org.calderon.cli;

import java.io.PrintWriter;
import java.util.Collection;
import java.util.Locale;
import org.calderon.api.ComputationException;
import org.calderon.api.InputException;
import org.calderon.api.Spelling;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into one message and an exit status. */
final class Failures {
    private static final int DEEPEST_CAUSE = 20;

    private Failures() {}

    static int report(Throwable failure, boolean debug, PrintWriter err) {
        Throwable reason = reason(failure);
        err.println("calderon: " + message(reason, debug));
        if (debug) {
            failure.printStackTrace(err);
        }
        return reason instanceof InputException ? Calderon.BAD_INPUT : Calderon.FAILED;
    }

    static int usage(ParameterException mistake, PrintWriter err) {
        CommandSpec command = mistake.getCommandLine().getCommandSpec();
        String help = "See '" + command.qualifiedName() + " --help'.";
        String message;
        if (mistake instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (word.startsWith("-")) {
                message = unknown(
                        "option",
                        word.replaceFirst("=.*", ""),
                        command.optionsMap().keySet(),
                        help);
            } else if (!command.subcommands().isEmpty()) {
                message = unknown("command", word, command.subcommands().keySet(), help);
            } else {
                message = "'" + word + "' is one argument too many. " + help;
            }
        } else {
            String text = String.valueOf(mistake.getMessage());
            message = text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1) + ". " + help;
        }
        err.println("calderon: " + message);
        return Calderon.BAD_INPUT;
    }

    private static String unknown(String what, String word, Collection<String> known, String help) {
        return "there is no " + what + " '" + word + "'. "
                + Spelling.nearest(word, known)
                        .map(name -> "Did you mean '" + name + "'?")
                        .orElse(help);
    }

    /** Looks through wrappers, such as those of worker threads, for a failure that can be explained. */
    private static Throwable reason(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++, cause = cause.getCause()) {
            if (cause instanceof InputException
                    || cause instanceof ComputationException
                    || cause instanceof OutOfMemoryError) {
                return cause;
            }
        }
        return failure;
    }

    private static String message(Throwable reason, boolean debug) {
        if (reason instanceof InputException || reason instanceof ComputationException) {
            return String.valueOf(reason.getMessage());
        }
        if (reason instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return String.format(
                    Locale.ROOT,
                    "out of memory at the limit of %d MB. Use a coarser mesh or, if the machine has more memory, raise"
                            + " the limit, as in CALDERON_OPTS=-Xmx%dg.",
                    megabytes,
                    megabytes / 512 + 1);
        }
        return "unexpected failure: " + reason + (debug ? "" : ". Run again with --debug to see where it happened.");
    }
}
