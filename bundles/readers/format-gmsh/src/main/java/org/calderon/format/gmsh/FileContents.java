package org.calderon.format.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.calderon.api.InputException;
import org.calderon.linalg.Vectors;

/** The nodes, elements and names of a file, as it lists them. */
final class FileContents {
    /**
     * An element.
     *
     * @param nodes places in the list of nodes
     * @param groups its physical tags
     * @param mark its place in the file
     */
    record Element(ElementType type, int[] nodes, int[] groups, int mark) {}

    /** A physical group; each dimension has its own tags. */
    record Group(int dimension, int tag) {}

    private final Cursor in;
    private final Map<Long, Integer> nodeOfTag = new HashMap<>();
    private final List<double[]> points = new ArrayList<>();
    private final List<Element> elements = new ArrayList<>();
    private final Map<Group, String> names = new LinkedHashMap<>();

    FileContents(Cursor in) {
        this.in = in;
    }

    /** Gives the next node its tag. Tags and points may come in separate runs. */
    void tagNode(long tag) {
        if (nodeOfTag.putIfAbsent(tag, nodeOfTag.size()) != null) {
            throw in.error("node " + tag + " is listed twice", Cursor.SAVE_AGAIN);
        }
    }

    void readPoint() {
        double[] point = {in.real(), in.real(), in.real()};
        if (!Vectors.allFinite(point)) {
            throw in.error("a node lies at " + Arrays.toString(point), "Give it finite coordinates");
        }
        points.add(point);
    }

    void readElement(ElementType type, int[] groups, LongSupplier nodeTags) {
        int[] nodes = new int[type.nodes()];
        for (int k = 0; k < nodes.length; k++) {
            long tag = nodeTags.getAsLong();
            Integer node = nodeOfTag.get(tag);
            if (node == null) {
                throw in.error("an element uses node " + tag + ", which $Nodes does not list", Cursor.SAVE_AGAIN);
            }
            nodes[k] = node;
        }
        elements.add(new Element(type, nodes, groups, in.mark()));
    }

    void name(int dimension, int tag, String name) {
        names.put(new Group(dimension, tag), name);
    }

    List<double[]> points() {
        return points;
    }

    List<Element> elements() {
        return elements;
    }

    Map<Group, String> names() {
        return names;
    }

    InputException error(Element element, String problem, String fix) {
        return in.errorAt(element.mark(), problem, fix);
    }

    /** Physical tags without their signs, which give orientation, and without 0, which means none. */
    static int[] groups(int... tags) {
        return Arrays.stream(tags).map(Math::abs).filter(tag -> tag > 0).toArray();
    }
}
