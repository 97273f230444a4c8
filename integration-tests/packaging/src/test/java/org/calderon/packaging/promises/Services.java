package org.calderon.packaging.promises;

import aQute.lib.converter.TypeReference;
import aQute.lib.json.JSONCodec;
import java.util.List;
import java.util.Map;

/** Reads what {@code calderon services --json} prints. */
final class Services {
    private Services() {}

    /** One object of the list of services. The decoder fills the fields. */
    public static final class Service {
        public String kind;
        public String name;
        public List<Map<String, Object>> settings;
    }

    static void describe(String services, String studySettings, Promises promises) throws Exception {
        for (Service service : new JSONCodec().dec().from(services).get(new TypeReference<List<Service>>() {})) {
            String name = service.kind + " " + service.name;
            promises.add("service " + name);
            service.settings.forEach(setting -> describe(name, setting, promises));
        }
        new JSONCodec()
                .dec()
                .from(studySettings)
                .get(new TypeReference<List<Map<String, Object>>>() {})
                .forEach(setting -> describe("study", setting, promises));
    }

    private static void describe(String owner, Map<String, Object> setting, Promises promises) {
        promises.add(
                "setting " + owner + " " + setting.get("table") + "." + setting.get("key"),
                "type " + (setting.get("list").equals(true) ? "list of " : "") + setting.get("type"),
                "default " + setting.getOrDefault("default", "(none)"),
                "unit " + (setting.get("unit").equals("") ? "(none)" : setting.get("unit")),
                Facts.range(
                        ((Number) setting.getOrDefault("min", Double.NEGATIVE_INFINITY)).doubleValue(),
                        ((Number) setting.getOrDefault("max", Double.POSITIVE_INFINITY)).doubleValue()),
                Facts.choices(((List<?>) setting.get("choices"))
                        .stream().map(Object::toString).toList()));
    }
}
