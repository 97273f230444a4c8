package org.calderon.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.calderon.api.result.Result;
import org.calderon.pipeline.Request;
import org.calderon.pipeline.Request.Assignment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "invert",
        description = "Image a data file without a study, and say what was assumed.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  calderon invert data.mat",
            "  calderon invert data.mat --reference empty.mat --set output.labels=256",
            "  calderon invert readings.csv --electrodes electrodes.csv --out picture"
        })
final class InvertCommand implements Callable<Integer> {
    private final Calderon program;

    @Parameters(paramLabel = "DATA", description = "The measurements.")
    Path data = Path.of("");

    @Mixin
    final DataOptions companions = new DataOptions();

    @Mixin
    final Overrides overrides = new Overrides();

    @Mixin
    final OutOption destination = new OutOption();

    @Mixin
    final SparkOption spark = new SparkOption();

    @Mixin
    final ResumeOption resume = new ResumeOption();

    @Mixin
    final StrictOption strict = new StrictOption();

    InvertCommand(Calderon program) {
        this.program = program;
    }

    @Override
    public Integer call() {
        List<Assignment> assignments = new ArrayList<>();
        assignments.add(Assignment.ofFile("data.file", data, "invert " + data));
        assignments.addAll(companions.assignments());
        assignments.addAll(overrides.assignments());
        Path folder = destination.folderFor(data);
        Request request = new Request(Optional.empty(), assignments, Optional.of(folder)).resuming(resume.given);
        Result result = program.showingProgress(progress -> spark.run(program, request, progress));
        return RunSummary.print(result, folder, strict.given, program.console().out());
    }
}
