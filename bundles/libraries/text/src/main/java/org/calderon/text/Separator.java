package org.calderon.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What stands between cells. Where several would do, the earlier is meant: a comma also occurs inside numbers. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BLANKS(' ');

    /** Quoted text, or a word together with a bracketed unit after it. */
    private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"|\\H++(?:\\h[\\[(][^\\h\\d\\])]++[\\])](?!\\H))?");

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    /** The cells of one line, without padding; none if its quotes do not match. */
    List<String> split(String line) {
        if (this == BLANKS) {
            return WORD.matcher(line).results().map(Separator::unquoted).toList();
        }
        if (!line.isEmpty() && line.indexOf('"') < 0) {
            // Every line of a file's head is cut in each way, and a CSV reader is costly to set up.
            return Stream.of(line.split(String.valueOf(character), -1))
                    .map(String::strip)
                    .toList();
        }
        try {
            return line.isEmpty() ? List.of() : cells(csv().ofSingleCsvRecord(line));
        } catch (CsvParseException e) {
            return List.of();
        }
    }

    /** The rows that hold anything, of lines that are numbered from 1. A quoted cell may span lines. */
    List<Row> rows(TextFile file, List<String> lines) {
        List<Row> rows = new ArrayList<>();
        if (this == BLANKS) {
            for (int i = 0; i < lines.size(); i++) {
                rows.add(new Row(i + 1, split(lines.get(i))));
            }
        } else {
            int next = 1;
            try {
                for (CsvRecord record : csv().skipEmptyLines(false).ofCsvRecord(String.join("\n", lines))) {
                    rows.add(new Row((int) record.getStartingLineNumber(), cells(record)));
                    next = (int) record.getStartingLineNumber() + 1;
                }
            } catch (CsvParseException e) {
                throw file.error(next, "the quotation marks do not match", "Put them around whole cells, in pairs");
            }
        }
        rows.removeIf(row -> row.width() == 0);
        return rows;
    }

    private CsvReader.CsvReaderBuilder csv() {
        return CsvReader.builder()
                .fieldSeparator(character)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(this != TAB)
                .allowUnclosedQuote(false);
    }

    private static List<String> cells(CsvRecord record) {
        return record.getFields().stream().map(String::strip).toList();
    }

    private static String unquoted(MatchResult match) {
        String word = match.group();
        boolean quoted = word.length() > 1 && word.startsWith("\"") && word.endsWith("\"");
        return quoted ? word.substring(1, word.length() - 1) : word;
    }
}
