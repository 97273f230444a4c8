package org.calderon.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.calderon.api.Limit;

/** The values of settings as text. They are spelled as in a study, except that a word needs no quotes. */
public final class SettingValues {
    private static final Pattern STRUCTURED = Pattern.compile("[\\[\"']|-?Infinity$");
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,18}");

    private static final Pattern REMARK = Pattern.compile("\\h#.*");

    private SettingValues() {}

    /** A Long, Double, Boolean, String or a list of such; empty if the text is none of them for certain. */
    public static Optional<Object> parse(String text) {
        if (STRUCTURED.matcher(text.strip()).lookingAt()) {
            return structured(text);
        }
        String word = REMARK.matcher(text).replaceFirst("").strip();
        if (word.isEmpty() || (word.contains(",") && Numbers.isAmbiguous(word))) {
            return Optional.empty();
        }
        if (INTEGER.matcher(word).matches()) {
            return Optional.of(Long.valueOf(word));
        }
        if (word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false")) {
            return Optional.of(Boolean.valueOf(word));
        }
        OptionalDouble number = Numbers.parseEitherMark(word);
        return Optional.of(number.isPresent() ? number.getAsDouble() : word);
    }

    public static String format(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(SettingValues::format).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Double number) {
            String digits = Numbers.format(number);
            return INTEGER.matcher(digits).matches() ? digits + ".0" : digits;
        }
        if (value instanceof Number || value instanceof Boolean) {
            return value.toString();
        }
        // A spreadsheet would start a cell, and perhaps a formula, after a separator in the text.
        String escaped = new String(JsonStringEncoder.getInstance().quoteAsString(value.toString()));
        return '"' + escaped.replace(",", "\\u002c").replace(";", "\\u003b") + '"';
    }

    private static Optional<Object> structured(String text) {
        JsonFactory lenient = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(Limit.NESTING.most())
                        .build())
                .enable(
                        JsonReadFeature.ALLOW_SINGLE_QUOTES,
                        JsonReadFeature.ALLOW_TRAILING_COMMA,
                        JsonReadFeature.ALLOW_YAML_COMMENTS,
                        JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                        JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
                        JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                        JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
                .build();
        try (JsonParser json = lenient.createParser(text)) {
            json.nextToken();
            Object value = value(json);
            return json.nextToken() == null ? Optional.of(value) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static Object value(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case VALUE_STRING -> json.getText();
            case VALUE_NUMBER_INT -> json.getLongValue();
            case VALUE_NUMBER_FLOAT -> json.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            case START_ARRAY -> {
                List<Object> items = new ArrayList<>();
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    items.add(value(json));
                }
                yield List.copyOf(items);
            }
            default -> throw new IOException("not a setting: " + json.getText());
        };
    }
}
