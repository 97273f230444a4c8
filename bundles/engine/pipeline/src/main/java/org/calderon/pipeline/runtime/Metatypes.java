package org.calderon.pipeline.runtime;

import java.io.IOException;
import java.net.URL;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.felix.metatype.AD;
import org.apache.felix.metatype.MetaData;
import org.apache.felix.metatype.MetaDataReader;
import org.apache.felix.metatype.OCD;
import org.calderon.api.ComputationException;
import org.calderon.api.Settings;
import org.calderon.internal.study.Declaration;
import org.calderon.pipeline.SettingDescription;
import org.calderon.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.service.metatype.AttributeDefinition;

/**
 * The settings that one bundle declares. They are read from its metatype documents, because the metatype service's
 * interface does not give ranges.
 */
final class Metatypes {

    private final Map<String, OCD> byPid = new TreeMap<>();

    Metatypes(Bundle bundle) {
        java.util.Enumeration<URL> documents = bundle.findEntries("OSGI-INF/metatype", "*.xml", false);
        Map<Object, OCD> definitions = new HashMap<>();
        Map<String, String> designates = new HashMap<>();
        for (URL document : documents == null ? List.<URL>of() : Collections.list(documents)) {
            MetaData data = parse(document, bundle);
            Map<?, ?> declared = Objects.requireNonNullElse(data.getObjectClassDefinitions(), Map.of());
            declared.forEach((id, definition) -> definitions.put(id, (OCD) definition));
            List<?> designated = Objects.requireNonNullElse(data.getDesignates(), List.of());
            for (Object item : designated) {
                if (item instanceof org.apache.felix.metatype.Designate designate && designate.getPid() != null) {
                    designates.put(designate.getPid(), designate.getObject().getOcdRef());
                }
            }
        }
        designates.forEach(
                (pid, id) -> Optional.ofNullable(definitions.get(id)).ifPresent(found -> byPid.put(pid, found)));
    }

    /** The description of the declaration that a component designates. */
    Optional<String> summary(String pid) {
        return Optional.ofNullable(byPid.get(pid)).map(OCD::getDescription).filter(text -> !text.isBlank());
    }

    /** The keys that {@code pid} declares, as keys of {@code table}. */
    List<Declaration> settings(String pid, String table) {
        OCD definition = byPid.get(pid);
        Map<?, ?> attributes = definition == null ? null : definition.getAttributeDefinitions();
        return attributes == null
                ? List.of()
                : attributes.values().stream()
                        .map(attribute -> describe((AD) attribute, table))
                        .toList();
    }

    /** The keys of every declaration whose pid is {@code pid}, a dot and a table. */
    List<Declaration> furtherTables(String pid) {
        return byPid.keySet().stream()
                .filter(other -> other.startsWith(pid + "."))
                .flatMap(other -> settings(other, other.substring(pid.length() + 1)).stream())
                .toList();
    }

    /** The declarations as front ends are told them. */
    static List<SettingDescription> described(List<Declaration> declarations) {
        return declarations.stream()
                .map(key -> new SettingDescription(
                        key.table(),
                        key.key(),
                        SettingDescription.Type.valueOf(key.type().name()),
                        key.list(),
                        key.defaultValue(),
                        key.min(),
                        key.max(),
                        key.choices(),
                        key.unit(),
                        key.help()))
                .toList();
    }

    private static MetaData parse(URL document, Bundle bundle) {
        try {
            return Objects.requireNonNullElseGet(new MetaDataReader().parse(document), MetaData::new);
        } catch (IOException e) {
            throw new ComputationException(
                    "the settings of the bundle " + bundle.getSymbolicName() + " cannot be read: " + e.getMessage(), e);
        }
    }

    private static Declaration describe(AD attribute, String table) {
        String description =
                Objects.requireNonNullElse(attribute.getDescription(), "").strip();
        int bracket = description.lastIndexOf('[');
        boolean withUnit = bracket >= 0 && description.indexOf(']', bracket) == description.length() - 1;
        String unit = withUnit ? description.substring(bracket + 1, description.length() - 1) : "";
        Declaration.Type type = switch (attribute.getType()) {
            case AttributeDefinition.DOUBLE, AttributeDefinition.FLOAT -> Declaration.Type.NUMBER;
            case AttributeDefinition.INTEGER, AttributeDefinition.LONG, AttributeDefinition.SHORT ->
                Declaration.Type.INTEGER;
            case AttributeDefinition.BOOLEAN -> Declaration.Type.BOOLEAN;
            default -> unit.equals("file") ? Declaration.Type.FILE : Declaration.Type.TEXT;
        };
        List<String> choices = Stream.ofNullable(attribute.getOptionValues())
                .flatMap(Arrays::stream)
                .map(Settings::choice)
                .toList();
        boolean list = attribute.getCardinality() != 0;
        Optional<Object> fallback = Optional.ofNullable(attribute.getDefaultValue())
                .map(texts -> Arrays.stream(texts)
                        .filter(text -> text != null && !(list && text.isEmpty()))
                        .map(text -> value(choices.isEmpty() ? text : Settings.choice(text), type))
                        .toList())
                .flatMap(values ->
                        list ? Optional.<Object>of(values) : values.stream().findFirst());
        return new Declaration(
                table,
                Settings.key(attribute.getID()).replace('.', '_'),
                type,
                list,
                fallback,
                limit(attribute.getMin()),
                limit(attribute.getMax()),
                choices,
                type == Declaration.Type.FILE ? "" : unit,
                withUnit ? description.substring(0, bracket).strip() : description);
    }

    private static Object value(String text, Declaration.Type type) {
        return switch (type) {
            case NUMBER -> Double.valueOf(text);
            case INTEGER -> Long.valueOf(text);
            case BOOLEAN -> Boolean.valueOf(text);
            case TEXT, FILE -> text;
        };
    }

    private static OptionalDouble limit(@Nullable String text) {
        return text == null ? OptionalDouble.empty() : Numbers.parse(text);
    }
}
