package org.calderon.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.calderon.internal.storage.Digests;
import org.calderon.pipeline.Request.Assignment;
import org.calderon.pipeline.batch.Batches;

/** Names jobs after their input and their values of the grid, so that a name stays the same as a batch grows. */
final class JobNames {
    private static final int LONGEST = 80;
    private static final int TAG = 8;

    private JobNames() {}

    /** What tells one job from another. */
    record Case(Path input, List<Assignment> varied) {}

    /** Names that would be too long, or alike on a disk that ignores case, end in a tag made from the whole case. */
    static List<String> of(List<Case> cases) {
        Map<String, Long> uses = cases.stream()
                .collect(Collectors.groupingBy(one -> plain(one).toLowerCase(Locale.ROOT), Collectors.counting()));
        return cases.stream()
                .map(one -> {
                    String name = plain(one);
                    String folded = name.toLowerCase(Locale.ROOT);
                    if (uses.getOrDefault(folded, 0L) == 1
                            && name.length() <= LONGEST
                            && !folded.equals(Batches.TABLE)) {
                        return name;
                    }
                    return name.substring(0, Math.min(LONGEST, name.length())) + "-"
                            + Digests.of(one.input() + values(one)).substring(0, TAG);
                })
                .toList();
    }

    private static String plain(Case one) {
        String stem = one.input().getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
        return (stem + values(one))
                .replaceAll("[\"']", "")
                .replaceAll("^[.-]|[^\\p{L}\\p{N}_.=+-]+", "-")
                .replaceFirst("^-", "_");
    }

    private static String values(Case one) {
        return one.varied().stream()
                .map(setting -> "_" + setting.key() + "=" + setting.value())
                .collect(Collectors.joining());
    }
}
