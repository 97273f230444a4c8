package org.calderon.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.calderon.api.InputException;
import org.calderon.api.result.Verdict;
import org.calderon.internal.support.Verdicts;
import org.calderon.pipeline.Request.Assignment;
import org.calderon.pipeline.batch.Batch;
import org.calderon.pipeline.batch.Batches;
import org.calderon.pipeline.batch.Batches.Row;
import org.calderon.pipeline.batch.JobRunner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "batch",
        description = "Run many data files, studies or settings, with one table of results.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  calderon batch data/*.mat --reference empty.mat --out pictures",
            "  calderon batch tank.toml --grid regularizer.use=tv,h1 --grid noise.seed=1,2,3",
            "",
            "A second call runs only the jobs that are missing, have failed or have changed."
        })
final class BatchCommand implements Callable<Integer> {
    private final Calderon program;

    @Parameters(
            paramLabel = "INPUT",
            arity = "1..*",
            description = "Data files and studies (*.toml), or folders or patterns of them.")
    List<String> inputs = new ArrayList<>();

    @Mixin
    final DataOptions data = new DataOptions();

    @Mixin
    final Overrides overrides = new Overrides();

    @Option(
            names = "--grid",
            paramLabel = "TABLE.KEY=A,B,C",
            description = "Run each input with each of these values. If repeated, with every combination.")
    List<String> grid = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Holds results.csv and a result folder for each job. Default: batch-result.")
    Path out = Path.of("batch-result");

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "How many jobs run at once. Default: one for each core, as memory allows.")
    @Nullable
    Integer jobs;

    @Option(names = "--again", description = "Also run the jobs that an earlier call has done.")
    boolean again;

    @Mixin
    final SparkOption spark = new SparkOption();

    @Mixin
    final StrictOption strict = new StrictOption();

    BatchCommand(Calderon program) {
        this.program = program;
    }

    @Override
    public Integer call() {
        List<Assignment> settings = new ArrayList<>(data.assignments());
        settings.addAll(overrides.assignments());
        Map<String, String> options = new HashMap<>();
        if (jobs != null) {
            if (jobs < 1) {
                throw new InputException("--jobs " + jobs, "no job would run", "Give a number of at least 1");
            }
            options.put(JobRunner.JOBS, jobs.toString());
        }
        Batch batch = new Batch(
                inputs,
                settings,
                grid.stream().map(Grid::parse).toList(),
                out,
                again,
                spark.runner(program, options),
                options);
        List<Row> rows = program.showingProgress(progress -> {
            progress.catchInterrupt(
                    spark.master == null ? "Stopping the running jobs to save them." : "Dropping the running jobs.");
            return program.batches().run(batch, progress);
        });
        BatchSummary.print(rows, out.resolve(Batches.TABLE), program.console().out());
        boolean poor = rows.stream()
                .flatMap(row -> row.outcome().stream())
                .anyMatch(outcome -> outcome.message().startsWith(Verdicts.opening(Verdict.POOR)));
        return rows.stream().allMatch(Row::done) && !(strict.given && poor) ? Calderon.DONE : Calderon.FAILED;
    }
}
