package org.calderon.start.homogeneous;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.inverse.Estimate;
import org.calderon.api.inverse.Start;
import org.calderon.api.inverse.StartTask;
import org.calderon.api.model.Field;
import org.calderon.linalg.Vectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The constant fields, and the scalars, that explain the data best. With a reference, the state that was found for it. */
@Component
@Name("homogeneous")
@Designate(ocd = Homogeneous.Config.class)
public final class Homogeneous implements Start {

    @ObjectClassDefinition(description = "The best homogeneous fit")
    public @interface Config {
        @AttributeDefinition(description = "Whether the fit weights each reading by its error")
        boolean weighted() default true;
    }

    @Override
    public Estimate guess(StartTask task, Settings settings) {
        return task.background().orElseGet(() -> {
            ConstantFit fit = new ConstantFit(task, settings.as(Config.class).weighted());
            double[] values = fit.solve();
            Estimate estimate = fit.spread(values);
            task.note(describe(task, values, estimate));
            return estimate;
        });
    }

    private static String describe(StartTask task, double[] values, Estimate estimate) {
        List<Field> fields = task.fields();
        String body = task.experiment()
                .describeHomogeneous(Arrays.copyOf(values, fields.size()))
                .orElseGet(() -> IntStream.range(0, fields.size())
                        .mapToObj(f -> String.format(
                                        Locale.ROOT,
                                        "%s %.4g %s",
                                        fields.get(f).name(),
                                        values[f],
                                        fields.get(f).unit())
                                .strip())
                        .collect(Collectors.joining(", ")));
        double[] predicted = task.predict(estimate).readings();
        double[] observed = task.observed();
        double misfit = Vectors.norm(
                        Vectors.of(observed.length, i -> Double.isNaN(observed[i]) ? 0 : predicted[i] - observed[i]))
                / Vectors.norm(Arrays.stream(observed).filter(Double::isFinite).toArray());
        return String.format(Locale.ROOT, "Best homogeneous fit: %s, misfit %.2f %%", body, 100 * misfit);
    }
}
