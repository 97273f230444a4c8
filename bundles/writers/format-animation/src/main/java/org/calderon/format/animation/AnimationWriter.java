package org.calderon.format.animation;

import java.awt.AWTError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.result.Result;
import org.calderon.api.result.Series;
import org.calderon.api.result.Writer;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes {@code animation.gif} and {@code frames.png}. */
@Component
@Name("animation")
@Designate(ocd = AnimationSettings.class)
public final class AnimationWriter implements Writer {
    private static final Logger LOG = LoggerFactory.getLogger(AnimationWriter.class);
    private static final int WIDTH = 1600;

    @Override
    public void write(Result result, Settings settings, Path folder) throws IOException {
        if (result.series().isEmpty()) {
            return;
        }
        AnimationSettings wanted = settings.as(AnimationSettings.class);
        Series series = result.series().get();
        RecordingPictures pictures =
                new RecordingPictures(result, series, wanted.changeLimit() > 0 ? wanted.changeLimit() : series.limit());
        try {
            Files.write(folder.resolve("frames.png"), pictures.storyboard().png(WIDTH));
            if (wanted.animationFrames() > 0) {
                Files.write(folder.resolve("animation.gif"), pictures.gif(series.thinned(wanted.animationFrames())));
            }
        } catch (LinkageError | AWTError e) {
            LOG.warn("There is no animation, because this Java cannot draw ({}). Use a full JDK.", e.toString());
        }
    }
}
