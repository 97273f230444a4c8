package org.calderon.pipeline.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.calderon.pipeline.Request.Assignment;

/**
 * Many inversions: each input, with each combination of the grid's values.
 *
 * @param inputs studies (named {@code *.toml}) and data files, as paths, folders or glob patterns
 * @param settings for every job, in rising precedence
 * @param grid for each key that varies, one assignment a value; the last key varies fastest
 * @param output the folder of the table and of each job's result folder
 * @param again whether jobs that are done are run too
 * @param runner the name of a {@link JobRunner}
 * @param options for that runner
 */
public record Batch(
        List<String> inputs,
        List<Assignment> settings,
        List<List<Assignment>> grid,
        Path output,
        boolean again,
        String runner,
        Map<String, String> options) {}
