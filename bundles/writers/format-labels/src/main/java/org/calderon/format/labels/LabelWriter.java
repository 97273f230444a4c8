package org.calderon.format.labels;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.result.FieldResult;
import org.calderon.api.result.Result;
import org.calderon.api.result.Writer;
import org.calderon.internal.objects.Labels;
import org.calderon.internal.objects.ObjectEdge;
import org.calderon.text.TableWriter;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Writes {@code labels.csv}: 0 for background or outside, 1 below the background, 2 above it. */
@Component
@Name("labels")
@Designate(ocd = LabelWriter.Config.class)
public final class LabelWriter implements Writer {

    @ObjectClassDefinition(description = "labels.csv: the first field in three classes, on a grid of pixels")
    public @interface Config {
        @AttributeDefinition(description = "The pixels on a side of labels.csv; 0 writes none", min = "0", max = "4096")
        int labels() default 0;

        @AttributeDefinition(description = ObjectEdge.HELP)
        ObjectEdge outline() default ObjectEdge.HALF_MAXIMUM;
    }

    @Override
    public void write(Result result, Settings settings, Path folder) throws IOException {
        int side = settings.as(Config.class).labels();
        if (side == 0) {
            return;
        }
        FieldResult field = result.fields().get(0);
        int[] labels = Labels.of(
                result.mesh(),
                field.values(),
                field.background(),
                side,
                settings.as(Config.class).outline());
        try (TableWriter table = TableWriter.create(folder.resolve("labels.csv"))) {
            for (int row = 0; row < side; row++) {
                table.row(Arrays.stream(labels, row * side, (row + 1) * side)
                        .asDoubleStream()
                        .toArray());
            }
        }
    }
}
