package org.calderon.cli;

import java.io.PrintWriter;
import java.util.Collection;
import java.util.Locale;
import org.calderon.api.InputException;
import org.calderon.api.Spelling;
import org.calderon.internal.support.Causes;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into one message and an exit status. */
final class Failures {
    private Failures() {}

    static int report(Throwable failure, boolean debug, PrintWriter err) {
        err.println("calderon: " + Causes.message(failure, debug));
        if (debug) {
            failure.printStackTrace(err);
        }
        return Causes.reason(failure) instanceof InputException ? Calderon.BAD_INPUT : Calderon.FAILED;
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
}
