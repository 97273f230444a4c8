package org.calderon.spark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.calderon.api.io.InputFile;
import org.calderon.pipeline.Request.Assignment;
import org.calderon.pipeline.batch.Job;

/**
 * A job's inputs on an executor. Each lies at its path on the driver, below a root, so the relative paths in a study
 * hold as they are.
 */
record Mirror(Path root, Wire.Parcel parcel) {
    private static final Pattern QUOTED_ABSOLUTE = Pattern.compile("([\"'])(/.*?)(?<!\\\\)\\1");

    /** Writes the inputs, and gives the job that reads them there. */
    Job unpack(Path output) throws IOException {
        Job job = Job.of(parcel.job());
        for (Map.Entry<String, byte[]> input : parcel.inputs().entrySet()) {
            Path file = below(Path.of(input.getKey()));
            Files.createDirectories(file.resolveSibling(""));
            boolean isStudy = job.study().equals(Optional.of(Path.of(input.getKey())));
            Files.write(file, isStudy ? rewritten(input.getValue(), text -> relocated(text, job)) : input.getValue());
        }
        return new Job(
                job.name(),
                job.study().map(this::below),
                job.settings().stream()
                        .map(setting ->
                                new Assignment(setting.key(), relocated(setting.value(), job), setting.origin()))
                        .toList(),
                job.inputs().stream().map(this::below).toList(),
                output);
    }

    /** A message with each path as the driver would have shown it. */
    String restored(String text) {
        String shown = InputFile.display(root);
        return text.replace(shown + parcel.workingFolder() + "/", "").replace(shown + "/", "/");
    }

    /** The same for the files of a result that quote messages. */
    Map<String, byte[]> restored(Map<String, byte[]> result) {
        Map<String, byte[]> files = new TreeMap<>(result);
        files.replaceAll(
                (name, content) -> name.matches("[^/]*\\.(json|html)") ? rewritten(content, this::restored) : content);
        return files;
    }

    private Path below(Path absolute) {
        return Path.of(root.toString(), absolute.normalize().toString());
    }

    /** TOML with the root before each absolute path of an input. */
    private String relocated(String toml, Job job) {
        return QUOTED_ABSOLUTE.matcher(toml).replaceAll(found -> {
            String quote = found.group(1);
            String path = quote.equals("'") ? found.group(2) : found.group(2).replaceAll("\\\\([\"\\\\])", "$1");
            boolean input =
                    path.indexOf(0) < 0 && job.inputs().contains(Path.of(path).normalize());
            return Matcher.quoteReplacement(input ? quote + root + found.group(2) + quote : found.group());
        });
    }

    /** Bytes that need no change stay as they are, whatever their encoding. */
    private static byte[] rewritten(byte[] content, UnaryOperator<String> change) {
        String text = new String(content, StandardCharsets.UTF_8);
        String changed = change.apply(text);
        return changed.equals(text) ? content : changed.getBytes(StandardCharsets.UTF_8);
    }
}
