package org.calderon.internal.study;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.calderon.api.InputException;
import org.calderon.api.Settings;
import org.calderon.api.Spelling;
import org.calderon.internal.support.TomlValues;
import org.calderon.text.Numbers;

/** Checks a value against its declaration. */
final class Validation {
    private final Declaration setting;
    private final Entry entry;

    private Validation(Declaration setting, Entry entry) {
        this.setting = setting;
        this.entry = entry;
    }

    /** The entry with its value in normal form: numbers of the declared type, choices as declared, absolute paths. */
    static Entry check(Declaration setting, Entry entry) {
        return entry.with(new Validation(setting, entry).normal(entry.value()));
    }

    private Object normal(Object value) {
        if (value instanceof List<?> list) {
            if (!setting.list()) {
                throw error("takes one value, not a list", "Give a single value");
            }
            return list.stream().map(this::normal).toList();
        }
        if (value instanceof Map) {
            throw error(
                    "takes a value, not a table",
                    "Write " + setting.key() + " = VALUE under [" + setting.table() + "]");
        }
        if (value instanceof String text
                && setting.type() != Declaration.Type.FILE
                && text.contains(",")
                && Numbers.parseDecimalComma(text).isPresent()) {
            throw error(
                    "is " + text + ", which has a decimal comma",
                    "Write a point, as in 0.14" + (setting.list() ? ", or a list, as in [1, 2]" : ""));
        }
        return switch (setting.type()) {
            case NUMBER -> number(value);
            case INTEGER -> integer(value);
            case BOOLEAN -> bool(value);
            case FILE -> entry.with(value).path(setting.name()).toString();
            case TEXT -> setting.choices().isEmpty() ? value : choice(value);
        };
    }

    private double number(Object value) {
        Object parsed =
                value instanceof String text ? (Object) Numbers.parse(text).orElse(Double.NaN) : value;
        if (!(parsed instanceof Number given) || !Double.isFinite(given.doubleValue())) {
            throw error(
                    "is " + TomlValues.of(value) + ", which is not a finite number",
                    "Give a number" + range() + ", with a decimal point and no unit");
        }
        double number = given.doubleValue();
        if (number < setting.min().orElse(number) || number > setting.max().orElse(number)) {
            throw error("is " + TomlValues.of(value) + ", which is out of range", "Give a number" + range());
        }
        return number;
    }

    private long integer(Object value) {
        double number = number(value);
        if (number != Math.rint(number) || Math.abs(number) > Integer.MAX_VALUE) {
            throw error(
                    "is " + TomlValues.of(value) + ", which is not a whole number of ordinary size",
                    "Give a whole number" + range());
        }
        return (long) number;
    }

    private Object bool(Object value) {
        String text = value.toString().toLowerCase(Locale.ROOT);
        if (!text.equals("true") && !text.equals("false")) {
            throw error("is " + TomlValues.of(value), "Write true or false");
        }
        return Boolean.valueOf(text);
    }

    private String choice(Object value) {
        String text = Settings.choice(value.toString().strip());
        if (!setting.choices().contains(text)) {
            throw error("cannot be " + TomlValues.of(value), Spelling.suggest(text, setting.choices()));
        }
        return text;
    }

    private String range() {
        String unit = setting.unit().isEmpty() ? "" : " (in " + setting.unit() + ")";
        if (setting.min().isPresent() && setting.max().isPresent()) {
            return " from " + brief(setting.min()) + " to " + brief(setting.max()) + unit;
        }
        if (setting.min().isPresent()) {
            return " of at least " + brief(setting.min()) + unit;
        }
        return setting.max().isPresent() ? " of at most " + brief(setting.max()) + unit : unit;
    }

    private static String brief(OptionalDouble bound) {
        return TomlValues.of(bound.orElseThrow()).replaceFirst("\\.0$", "");
    }

    private InputException error(String problem, String fix) {
        return new InputException(entry.place(), setting.name() + " " + problem, fix);
    }
}
