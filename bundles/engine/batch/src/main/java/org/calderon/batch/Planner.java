package org.calderon.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.calderon.api.InputException;
import org.calderon.api.Messages;
import org.calderon.api.Spelling;
import org.calderon.api.io.InputFile;
import org.calderon.internal.storage.Digests;
import org.calderon.internal.study.Layer;
import org.calderon.internal.study.Study;
import org.calderon.internal.study.StudyReader;
import org.calderon.pipeline.Request.Assignment;
import org.calderon.pipeline.SettingDescription;
import org.calderon.pipeline.batch.Batch;
import org.calderon.pipeline.batch.Batches.Row;
import org.calderon.pipeline.batch.Job;

/** Turns a batch into jobs, and says what each one's result depends on. */
final class Planner {
    private static final int MOST_JOBS = 100_000;

    private final Set<String> keys = new TreeSet<>();
    private final Set<String> fileKeys = new HashSet<>();
    private final Map<Path, String> digests = new HashMap<>();
    private final Map<Path, List<Layer>> studies = new HashMap<>();

    /** Takes the settings of every installed service, since only its data tell which model a job will use. */
    Planner(List<SettingDescription> declared) {
        for (SettingDescription setting : declared) {
            // The table [background] takes the settings of a start.
            for (String key : List.of(setting.name(), setting.name().replaceFirst("^start\\.", "background."))) {
                keys.add(key);
                if (setting.type() == SettingDescription.Type.FILE) {
                    fileKeys.add(key);
                }
            }
        }
    }

    /** A row for each job, with no outcome yet. */
    List<Row> plan(Batch batch, Messages messages) {
        checkKeys(batch);
        List<Path> inputs = new ArrayList<>(InputList.expand(batch.inputs(), messages));
        for (Assignment setting : batch.settings()) {
            file(setting).ifPresent(shared -> {
                // A shared file that cannot be read would fail every job.
                InputFile.read(shared);
                if (inputs.size() > 1 && inputs.remove(shared)) {
                    messages.note("Left out " + InputFile.display(shared) + ", which is " + setting.key());
                }
            });
        }
        List<JobNames.Case> cases = cases(inputs, batch.grid());
        List<String> names = JobNames.of(cases);
        Path output = batch.output().toAbsolutePath().normalize();
        List<Row> rows = new ArrayList<>();
        for (JobNames.Case one : cases) {
            Job job = job(names.get(rows.size()), one, batch.settings(), output);
            rows.add(new Row(job, one.input(), one.varied(), Optional.empty(), false));
        }
        return rows;
    }

    /** Changes with the job's settings and the bytes of its inputs, but not with where those lie. */
    String fingerprint(Job job) {
        Map<String, String> settings = new TreeMap<>();
        job.settings()
                .forEach(setting -> settings.put(
                        setting.key(), file(setting).map(this::digest).orElse(setting.value())));
        return Digests.of(settings + "\n"
                + job.inputs().stream().map(this::digest).sorted().toList());
    }

    private String digest(Path file) {
        return digests.computeIfAbsent(file, Digests::of);
    }

    private void checkKeys(Batch batch) {
        Set<String> set = new HashSet<>();
        batch.settings().forEach(setting -> set.add(checked(setting)));
        for (List<Assignment> values : batch.grid()) {
            Assignment first = values.get(0);
            if (!set.add(checked(first))) {
                throw new InputException(
                        first.origin(), first.key() + " is given twice", "List all its values in one --grid");
            }
        }
    }

    private String checked(Assignment setting) {
        String key = setting.key();
        if (!keys.contains(key) && !key.startsWith(Study.TRUTH + ".")) {
            throw new InputException(
                    setting.origin(),
                    key + " is not a setting",
                    Spelling.nearest(key, keys)
                            .map(near -> "Did you mean " + near + "?")
                            .orElse("See 'calderon services' and 'calderon services study'"));
        }

        return key;
    }

    private static List<JobNames.Case> cases(List<Path> inputs, List<List<Assignment>> grid) {
        List<JobNames.Case> cases = inputs.stream()
                .map(input -> new JobNames.Case(input, List.of()))
                .toList();
        for (List<Assignment> values : grid) {
            if ((long) cases.size() * values.size() > MOST_JOBS) {
                throw new InputException(
                        values.get(0).origin(),
                        String.format(Locale.ROOT, "this makes more than %,d jobs", MOST_JOBS),
                        "Use fewer values, or split the batch");
            }
            cases = cases.stream()
                    .flatMap(one -> values.stream()
                            .map(value -> new JobNames.Case(
                                    one.input(),
                                    Stream.concat(one.varied().stream(), Stream.of(value))
                                            .toList())))
                    .toList();
        }
        return cases;
    }

    private Job job(String name, JobNames.Case one, List<Assignment> shared, Path output) {
        Optional<Path> study = Optional.of(one.input())
                .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".toml"));
        List<Assignment> settings = new ArrayList<>();
        for (Assignment setting :
                Stream.concat(shared.stream(), one.varied().stream()).toList()) {
            if (study.isEmpty() && setting.key().equals("data.file")) {
                throw new InputException(
                        setting.origin(),
                        "this would take the place of the input " + InputFile.display(one.input()),
                        "Name the data files as inputs, or give a study as the input");
            }
            settings.add(file(setting)
                    .map(file -> Assignment.ofFile(setting.key(), file, setting.origin()))
                    .orElse(setting));
        }
        if (study.isEmpty()) {
            settings.add(0, Assignment.ofFile("data.file", one.input(), InputFile.display(one.input())));
        }
        Map<String, Path> overridden = new LinkedHashMap<>();
        settings.forEach(setting -> file(setting).ifPresent(file -> overridden.put(setting.key(), file)));
        Set<Path> inputs = new LinkedHashSet<>(study.stream().toList());
        for (Layer layer : study.map(this::layers).orElse(List.of())) {
            layer.entries().forEach((key, entry) -> {
                if (fileKeys.contains(key) && !overridden.containsKey(key)) {
                    inputs.add(entry.path(key));
                }
            });
        }
        inputs.addAll(overridden.values());
        return new Job(name, study, List.copyOf(settings), List.copyOf(inputs), output.resolve(name));
    }

    private List<Layer> layers(Path study) {
        return studies.computeIfAbsent(study, file -> {
            try {
                Layer layer = StudyReader.read(InputFile.read(file));
                return Stream.concat(Stream.of(layer), layer.stages().stream()).toList();
            } catch (InputException e) {
                // The study's job fails with the same message.
                return List.of();
            }
        });
    }

    private Optional<Path> file(Assignment setting) {
        return fileKeys.contains(setting.key())
                ? Optional.of(StudyReader.override(setting.key(), setting.value(), setting.origin())
                        .getValue()
                        .path(setting.key()))
                : Optional.empty();
    }
}
