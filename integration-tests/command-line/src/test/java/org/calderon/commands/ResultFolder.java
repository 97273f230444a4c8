package org.calderon.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads a result as a user's script would, with none of Calderon's code. */
record ResultFolder(Path path) {
    Path file(String name) {
        return path.resolve(name);
    }

    JsonNode summary() throws IOException {
        return new ObjectMapper().readTree(file("summary.json").toFile());
    }

    String verdict() throws IOException {
        return summary().path("verdict").asText();
    }

    /** All of them, as one text. */
    String concerns() throws IOException {
        return summary().path("concerns").toString();
    }

    /** The number in the summary at a JSON pointer such as {@code /misfit/chi2}. */
    double number(String pointer) throws IOException {
        JsonNode value = summary().at(pointer);
        assertThat(value.isNumber())
                .as("%s is a number in %s", pointer, summary())
                .isTrue();
        return value.doubleValue();
    }

    /** A column of numbers in a CSV file with a header. */
    double[] column(String name, String heading) throws IOException {
        List<String> lines = Files.readAllLines(file(name));
        List<String> headings = List.of(lines.get(0).split(",", -1));
        assertThat(headings).contains(heading);
        int column = headings.indexOf(heading);
        return lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
                .toArray();
    }
}
