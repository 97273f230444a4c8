package org.calderon.pipeline.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Keeps lists in a flat map of strings, as {@code key.0}, {@code key.1} and so on. */
final class Texts {
    private Texts() {}

    static void put(Map<String, String> map, String key, List<String> values) {
        for (int k = 0; k < values.size(); k++) {
            map.put(key + "." + k, values.get(k));
        }
    }

    static List<String> list(Map<String, String> map, String key) {
        List<String> values = new ArrayList<>();
        while (map.containsKey(key + "." + values.size())) {
            values.add(get(map, key + "." + values.size()));
        }
        return values;
    }

    static String get(Map<String, String> map, String key) {
        String value = map.get(key);
        if (value == null) {
            throw new IllegalArgumentException("there is no " + key + " among " + map.keySet());
        }
        return value;
    }
}
