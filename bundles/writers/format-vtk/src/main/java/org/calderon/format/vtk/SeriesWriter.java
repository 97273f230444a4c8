package org.calderon.format.vtk;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.result.Result;
import org.calderon.api.result.Series;
import org.calderon.api.result.Writer;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Writes {@code series.pvd}, which lists a file in {@code series/} for each of some frames of a recording. */
@Component
@Name("vtk-series")
@Designate(ocd = SeriesWriter.Options.class)
public final class SeriesWriter implements Writer {
    @ObjectClassDefinition(description = "Writes series.pvd for a recording.")
    @interface Options {
        @AttributeDefinition(description = "The most frames in series.pvd; 0 writes none", min = "0")
        int seriesFrames() default 100;
    }

    @Override
    public void write(Result result, Settings settings, Path folder) throws IOException {
        int most = settings.as(Options.class).seriesFrames();
        if (result.series().isEmpty() || most == 0) {
            return;
        }
        Series series = result.series().get();
        String name = series.quantity().replace(' ', '_');
        String grid = VtuWriter.grid(result.mesh());
        Files.createDirectories(folder.resolve("series"));
        try (BufferedWriter list = Files.newBufferedWriter(folder.resolve("series.pvd"))) {
            list.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
            list.write("<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n");
            for (int frame : series.thinned(most)) {
                String file = String.format(Locale.ROOT, "series/frame-%06d.vtu", frame + 1);
                list.write("<DataSet timestep=\"" + series.time(frame) + "\" file=\"" + file + "\"/>\n");
                try (BufferedWriter out = Files.newBufferedWriter(folder.resolve(file))) {
                    out.write(VtuWriter.opening(result.mesh()));
                    out.write("<PointData Scalars=\"" + DataArrays.escape(name) + "\">\n");
                    out.write(DataArrays.of(name, series.change().apply(frame)));
                    out.write("</PointData>\n");
                    out.write(grid);
                }
            }
            list.write("</Collection>\n</VTKFile>\n");
        }
    }
}
