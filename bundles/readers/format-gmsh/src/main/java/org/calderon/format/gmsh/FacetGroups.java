package org.calderon.format.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.MeshFile;
import org.calderon.format.gmsh.FileContents.Element;
import org.calderon.mesh.Faces;
import org.calderon.mesh.Mesh;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The physical groups of a mesh's facets, and which of them are electrodes. */
final class FacetGroups {
    private static final Logger LOG = LoggerFactory.getLogger(FacetGroups.class);
    private static final Pattern ELECTRODE = Pattern.compile(
            "(?:[eé]le[ck]trode?|elec|el|e)[\\s_.#-]*(\\d{1,9})", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

    private final InputFile file;
    private final FileContents contents;
    private final List<Element> facets;
    private final Map<Integer, String> names = new TreeMap<>();
    private final Map<Integer, Integer> sizes = new HashMap<>();

    /** Groups that share a name share the lowest of their tags. */
    private final Map<String, Integer> tagsByName = new LinkedHashMap<>();

    private final Map<Integer, Integer> electrodeTagsByNumber = new TreeMap<>();
    private final Map<Integer, String> pointNames = new TreeMap<>();
    private final Set<Integer> electrodes = new HashSet<>();

    FacetGroups(InputFile file, FileContents contents, int dimension) {
        this.file = file;
        this.contents = contents;
        facets = contents.elements().stream()
                .filter(element -> element.type().dimension() == dimension - 1)
                .toList();
        List<String> misplaced = new ArrayList<>();
        contents.names().forEach((group, name) -> {
            if (group.dimension() == dimension - 1 && !name.isBlank()) {
                names.put(group.tag(), name.strip());
            } else if (group.dimension() == 0 && ELECTRODE.matcher(name).matches()) {
                pointNames.put(group.tag(), name);
            } else if (ELECTRODE.matcher(name).matches()) {
                misplaced.add(name);
            }
        });
        for (Element facet : facets) {
            for (int tag : facet.groups()) {
                names.computeIfAbsent(tag, String::valueOf);
                sizes.merge(tag, 1, Integer::sum);
            }
        }
        names.forEach(this::add);
        if (electrodes.isEmpty() && pointNames.isEmpty() && !misplaced.isEmpty()) {
            LOG.warn(
                    "{}: {} are not taken as electrodes, since they are not points or groups of {}",
                    file.name(),
                    misplaced,
                    dimension == 2 ? "curves" : "surfaces");
        }
    }

    Map<String, Integer> tagsByName() {
        return Collections.unmodifiableMap(tagsByName);
    }

    /**
     * A point with the name of an electrode is one, unless a group of facets has its number.
     *
     * @param number the mesh's number for each node of the file, or -1
     */
    int[] electrodeTags(int[] number) {
        Map<Integer, Integer> tags = new TreeMap<>(electrodeTagsByNumber);
        pointNames.forEach((group, name) ->
                tags.computeIfAbsent(Integer.valueOf(ELECTRODE.matcher(name).replaceFirst("$1")), absent -> {
                    int[] nodes = contents.elements().stream()
                            .filter(element -> element.type().dimension() == 0
                                    && IntStream.of(element.groups()).anyMatch(group::equals))
                            .mapToInt(element -> number[element.nodes()[0]])
                            .distinct()
                            .toArray();
                    if (nodes.length != 1 || nodes[0] < 0) {
                        throw file.error(
                                "group " + name,
                                "this electrode is not one node of the body",
                                "Give it one point, and embed that in the boundary");
                    }
                    return MeshFile.pointAt(nodes[0]);
                }));
        return tags.values().stream().mapToInt(Integer::intValue).toArray();
    }

    /**
     * Tags the faces of a mesh. A face in several groups goes to the electrode, or else to the smallest group.
     *
     * @param number the mesh's number for each node of the file, or -1
     */
    Mesh tag(Mesh mesh, Faces faces, int[] number) {
        Map<Integer, Integer> tagOfFace = new LinkedHashMap<>();
        for (Element facet : facets) {
            int face = faces.find(
                    Arrays.stream(facet.nodes()).map(node -> number[node]).toArray());
            for (int group : facet.groups()) {
                int tag = tagsByName.getOrDefault(names.get(group), group);
                if (face >= 0) {
                    tagOfFace.merge(face, tag, (first, second) -> winner(facet, first, second));
                } else if (electrodes.contains(tag)) {
                    throw contents.error(
                            facet,
                            "this element of " + names.get(tag) + " is not a face of any cell",
                            "Make the electrode part of the body's boundary, for example with BooleanFragments, and mesh again");
                }
            }
        }
        return new Mesh(
                mesh.dimension(),
                mesh.coordinates(),
                mesh.cells(),
                tagOfFace.keySet().stream()
                        .flatMapToInt(
                                face -> IntStream.range(0, mesh.dimension()).map(k -> faces.node(face, k)))
                        .toArray(),
                tagOfFace.values().stream().mapToInt(Integer::intValue).toArray());
    }

    private void add(int tag, String name) {
        Matcher electrode = ELECTRODE.matcher(name);
        if (!sizes.containsKey(tag)) {
            if (electrode.matches()) {
                throw file.error(
                        "group " + name,
                        "this electrode has no elements",
                        "Give it some or remove it; in format 2.2, saving all elements (-save_all) loses the groups");
            }
        } else if (tagsByName.putIfAbsent(name, tag) == null && electrode.matches()) {
            electrodes.add(tag);
            Integer other = electrodeTagsByNumber.put(Integer.parseInt(electrode.group(1)), tag);
            if (other != null) {
                throw file.error(
                        "group " + name,
                        names.get(other) + " has the same number",
                        "Give each electrode its own number");
            }
        }
    }

    private int winner(Element facet, int first, int second) {
        if (first != second && electrodes.contains(first) && electrodes.contains(second)) {
            throw contents.error(
                    facet,
                    names.get(first) + " and " + names.get(second) + " overlap in this element",
                    "Move the electrodes apart");
        }
        if (electrodes.contains(first) || electrodes.contains(second)) {
            return electrodes.contains(first) ? first : second;
        }
        return sizes.getOrDefault(second, 0) < sizes.getOrDefault(first, 0) ? second : first;
    }
}
