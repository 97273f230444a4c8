package org.calderon.format.matlab;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.Content;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.Reader;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;

/** Reads MATLAB files with patterns in a known layout of variables, or with bare arrays of frames. */
@Component
@Name("matlab")
@Designate(ocd = ArraySettings.Keys.class)
public final class MatlabReader implements Reader {
    private static final List<VariableLayout> LAYOUTS =
            List.of(PatternLayout.KIT4, PatternLayout.KTC2023, PatternLayout.KTC2023_REFERENCE);

    @Override
    public boolean recognizes(InputFile file) {
        return MatContainer.recognizes(file.bytes());
    }

    @Override
    public Content read(InputFile file, Settings settings) {
        Variables variables = MatContainer.read(file);
        VariableLayout nearest =
                Collections.max(LAYOUTS, Comparator.comparingDouble(layout -> share(layout, variables)));
        if (share(nearest, variables) < 1
                && (share(nearest, variables) == 0 || settings.has("variable") || settings.has("excitation"))) {
            FrameArrays arrays = new FrameArrays(variables, settings);
            if (arrays.present()) {
                return arrays.read();
            }
            String known = LAYOUTS.stream()
                    .map(layout -> "(" + String.join(", ", layout.names()) + ")")
                    .collect(Collectors.joining(" or "));
            throw file.error(
                    "",
                    "no known layout of measurements has these variables: " + variables.listing(),
                    "Save the variables " + known
                            + ", or an array with a column for each frame whose length suits reader.electrodes,"
                            + " reader.excitation and reader.measurement; see docs/formats.md");
        }
        for (String name : nearest.names()) {
            if (!variables.has(name)) {
                throw file.error(
                        "",
                        "the variable " + name + " is missing; the file holds " + variables.listing(),
                        "Save " + String.join(", ", nearest.names()) + " in one file");
            }
        }
        return nearest.read(variables, settings.as(ArraySettings.Keys.class).part());
    }

    /** The fraction of a layout's variables that are present. */
    private static double share(VariableLayout layout, Variables variables) {
        return (double) layout.names().stream().filter(variables::has).count()
                / layout.names().size();
    }
}
