package org.calderon.cli;

import java.util.ArrayList;
import java.util.List;
import org.calderon.api.InputException;
import org.calderon.pipeline.Request.Assignment;
import picocli.CommandLine.Option;

/** The option {@code --set}. */
final class Overrides {
    @Option(
            names = "--set",
            paramLabel = "TABLE.KEY=VALUE",
            description = "Override one setting; may be repeated. 'calderon services' lists the settings.")
    List<String> given = new ArrayList<>();

    List<Assignment> assignments() {
        return given.stream().map(Overrides::parse).toList();
    }

    private static Assignment parse(String text) {
        String origin = "--set " + text;
        int equals = text.indexOf('=');
        if (equals <= 0) {
            throw new InputException(
                    origin, "this is not of the form table.key=value", "Write it as in --set regularizer.use=tv");
        }
        return new Assignment(
                text.substring(0, equals).strip(), text.substring(equals + 1).strip(), origin);
    }
}
