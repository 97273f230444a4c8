package org.calderon.format.matlab;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.calderon.api.Messages;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.Content;
import org.calderon.api.io.DataSet;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.MeshFile;
import org.calderon.api.io.Reader;
import org.calderon.eit.EitData;
import org.calderon.eit.EitRecording;
import org.calderon.eit.Protocol;
import org.calderon.internal.arrays.ArrayFile;
import org.calderon.internal.arrays.ArraySettings;
import org.calderon.internal.arrays.FrameArrays;
import org.calderon.internal.support.NotingReader;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Reads MATLAB files with patterns in a known layout of variables, with a model of EIDORS, or with bare arrays of frames. */
@Component(service = Reader.class)
@Name("matlab")
@Designate(ocd = MatlabReader.Config.class)
public final class MatlabReader implements NotingReader {
    private static final List<VariableLayout> LAYOUTS =
            List.of(PatternLayout.KIT4, PatternLayout.KTC2023, PatternLayout.KTC2023_REFERENCE);

    @ObjectClassDefinition(description = "Arrays of EIT frames; what is not given is found from the readings")
    interface Config extends ArraySettings.Keys {}

    @Override
    public boolean recognizes(InputFile file) {
        return MatContainer.recognizes(file.bytes())
                || Level4Container.recognizes(file.bytes())
                || OctaveText.recognizes(file);
    }

    @Override
    public Content read(InputFile file, Settings settings, Messages messages) {
        ArrayFile variables = unpack(file);
        VariableLayout nearest =
                Collections.max(LAYOUTS, Comparator.comparingDouble(layout -> share(layout, variables)));
        double share = share(nearest, variables);
        if (share == 0 || (share < 1 && (settings.has("variable") || settings.has("excitation")))) {
            return withoutLayout(variables, settings, messages);
        }
        for (String name : nearest.names()) {
            if (!variables.has(name)) {
                throw file.error(
                        "",
                        "the variable " + name + " is missing; the file holds " + variables.listing(),
                        "Save " + String.join(", ", nearest.names()) + " in one file");
            }
        }
        List<String> unused = variables.numeric().keySet().stream()
                .filter(name -> !nearest.names().contains(name))
                .toList();
        if (!unused.isEmpty()) {
            messages.note("Variables that are not used: " + String.join(", ", unused));
        }
        return nearest.read(variables, settings.as(ArraySettings.Keys.class).part());
    }

    private static ArrayFile unpack(InputFile file) {
        if (OctaveText.recognizes(file)) {
            return OctaveText.read(file);
        }
        return Level4Container.recognizes(file.bytes()) ? Level4Container.read(file) : MatContainer.read(file);
    }

    private static Content withoutLayout(ArrayFile variables, Settings settings, Messages messages) {
        EidorsModel model = new EidorsModel(variables);
        Optional<MeshFile> mesh = model.mesh();
        Optional<Protocol> protocol =
                settings.has("excitation") || settings.has("excitation_file") ? Optional.empty() : model.protocol();
        FrameArrays arrays = new FrameArrays(variables.without(EidorsModel::describes), settings, messages);
        Optional<DataSet> stimulated = protocol.flatMap(stated -> arrays.read("matlab (EIDORS data)", stated));
        if (stimulated.isEmpty() && mesh.isPresent() && !arrays.holdFrames()) {
            return mesh.get();
        }
        if (stimulated.isEmpty() && protocol.isPresent()) {
            messages.note("The model's stimulation is not used, as no array has frames of its "
                    + protocol.get().readings() + " readings");
        }
        DataSet data = stimulated.orElseGet(() -> arrays.read("matlab (frames)"));
        if (mesh.isEmpty()) {
            return data;
        }
        EitRecording frames = data instanceof EitData frame ? frame.asRecording() : (EitRecording) data;
        if (mesh.get().electrodeTags().length != frames.protocol().electrodes()) {
            messages.note("The file's mesh is not used: it has " + mesh.get().electrodeTags().length + " electrodes");
            return data;
        }
        messages.note("The file holds a mesh, which is used unless the study describes the body");
        return frames.withMesh(mesh.get());
    }

    /** The fraction of a layout's variables that are present. */
    private static double share(VariableLayout layout, ArrayFile variables) {
        return (double) layout.names().stream().filter(variables::has).count()
                / layout.names().size();
    }
}
