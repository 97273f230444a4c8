package org.calderon.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.calderon.api.result.ServiceId;
import org.calderon.pipeline.ServiceDescription;
import org.calderon.pipeline.SettingDescription;

/** Describes services and their settings, for people and for scripts. */
final class Catalogue {
    /** Up to 72 characters that end with a word, or one longer word. */
    private static final Pattern LINE = Pattern.compile("\\S.{0,71}(?=\\s|$)|\\S+");

    private Catalogue() {}

    static void print(List<ServiceDescription> services, List<SettingDescription> general, PrintWriter out) {
        List<String> lines = new ArrayList<>();
        for (ServiceDescription service : services) {
            ServiceId id = service.id();
            lines.add(service.kind() + " " + id.name() + "  (" + id.bundle() + " " + id.version() + ")");
            describe(service.summary(), service.settings(), lines);
        }
        if (!general.isEmpty()) {
            lines.add("study");
            describe("Settings that belong to no service.", general, lines);
        }
        out.println(String.join(System.lineSeparator(), lines).stripTrailing());
    }

    static Map<String, Object> json(ServiceDescription service) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("kind", service.kind());
        json.put("name", service.id().name());
        json.put("bundle", service.id().bundle());
        json.put("version", service.id().version());
        json.put("summary", service.summary());
        json.put("settings", service.settings().stream().map(Catalogue::json).toList());
        return json;
    }

    static Map<String, Object> json(SettingDescription setting) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("table", setting.table());
        json.put("key", setting.key());
        json.put("type", type(setting));
        json.put("list", setting.list());
        setting.defaultValue().ifPresent(value -> json.put("default", value));
        setting.min().ifPresent(value -> json.put("min", value));
        setting.max().ifPresent(value -> json.put("max", value));
        json.put("choices", setting.choices());
        json.put("unit", setting.unit());
        json.put("help", setting.help());
        return json;
    }

    private static void describe(String summary, List<SettingDescription> settings, List<String> lines) {
        wrap("  ", summary, lines);
        for (SettingDescription setting : settings) {
            String value = setting.defaultValue()
                    .map(given -> " = " + Values.toml(given))
                    .orElse("");
            lines.add("    " + setting.name() + value + "  (" + allowed(setting) + ")");
            wrap("        ", setting.help(), lines);
        }
        lines.add("");
    }

    private static void wrap(String indent, String text, List<String> lines) {
        LINE.matcher(text).results().forEach(line -> lines.add(indent + line.group()));
    }

    static String allowed(SettingDescription setting) {
        List<String> parts = new ArrayList<>();
        String type = setting.choices().isEmpty() ? type(setting) : String.join(" | ", setting.choices());
        parts.add(setting.list() ? "list of " + type : type);
        if (setting.min().isPresent() && setting.max().isPresent()) {
            parts.add(Values.plain(setting.min().getAsDouble()) + " to "
                    + Values.plain(setting.max().getAsDouble()));
        } else {
            setting.min().ifPresent(min -> parts.add("at least " + Values.plain(min)));
            setting.max().ifPresent(max -> parts.add("at most " + Values.plain(max)));
        }
        if (!setting.unit().isEmpty() && setting.type() != SettingDescription.Type.FILE) {
            parts.add("in " + setting.unit());
        }
        return String.join(", ", parts);
    }

    private static String type(SettingDescription setting) {
        return setting.type().name().toLowerCase(Locale.ROOT);
    }
}
