package org.calderon.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.api.model.Scene;
import org.calderon.api.result.FieldResult;
import org.calderon.api.result.Fit;
import org.calderon.api.result.Result;

/** The few lines that sum up a run. */
final class RunSummary {
    private RunSummary() {}

    /** Prints them, and returns the exit status. */
    static int print(Result result, Path folder, PrintWriter out) {
        Table table = new Table();
        String time = " in " + Values.seconds(result.seconds());
        boolean inverted = result.fit().isPresent();
        if (inverted) {
            Fit fit = result.fit().get();
            String iterations = Values.count(result.history().size(), "iteration");
            table.row("status", Settings.choice(result.status().name()) + ", " + iterations + time);
            table.row("chi2", Values.figure(fit.chi2()) + " from " + Values.figure(fit.initialChi2()));
            table.row("relative misfit", Values.percent(fit.relativeRms()));
        } else {
            table.row("status", "simulated " + Values.count(result.predicted().length, "reading") + time);
        }
        for (FieldResult field : result.fields()) {
            if (field.name().equals(Scene.COVERAGE)) {
                continue;
            }
            String error = field.truth()
                    .filter(truth -> inverted)
                    .map(truth -> ", relative error " + Values.percent(truth.relativeError()))
                    .orElse("");
            table.row(field.name(), range(field) + error);
        }
        table.row("result", InputFile.display(folder));
        table.print(out);
        return switch (result.status()) {
            case CONVERGED, ITERATION_LIMIT -> Calderon.DONE;
            case INTERRUPTED, FAILED -> Calderon.FAILED;
        };
    }

    private static String range(FieldResult field) {
        DoubleSummaryStatistics values = Arrays.stream(field.values()).summaryStatistics();
        return (Values.figure(values.getMin()) + " to " + Values.figure(values.getMax()) + " " + field.unit()).strip();
    }
}
