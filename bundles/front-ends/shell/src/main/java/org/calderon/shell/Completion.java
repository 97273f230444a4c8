package org.calderon.shell;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.calderon.cli.session.Commands;
import org.jline.builtins.Completers.FileNameCompleter;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes commands, options, settings, the names of services, and files. */
record Completion(Commands commands) implements Completer {
    private static final Set<String> WITHOUT_FILES =
            Set.of("--set", "bundle", "feature", "services", "remove", "pin", "unpin");

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        List<String> before = line.words().subList(0, line.wordIndex()).stream()
                .dropWhile("start"::equals)
                .toList();
        Stream.concat(commands.following(before).stream(), before.isEmpty() ? Shell.OWN.stream() : Stream.empty())
                .filter(word -> !word.startsWith("-") || line.word().startsWith("-"))
                .forEach(
                        word -> candidates.add(new Candidate(word, word, null, null, null, null, !word.endsWith("="))));
        if (!before.isEmpty() && !WITHOUT_FILES.contains(before.get(before.size() - 1))) {
            new FileNameCompleter().complete(reader, line, candidates);
        }
    }
}
