package org.calderon.format.gmsh;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** MSH 4.1, where nodes and elements come in blocks, one for each geometric entity, and entities carry physical tags. */
final class Version4 implements Sections {
    private record Entity(int dimension, int tag) {}

    private final Cursor in;
    private final FileContents contents;
    private final Map<Entity, int[]> groups = new HashMap<>();

    Version4(Cursor in, FileContents contents) {
        this.in = in;
        this.contents = contents;
    }

    @Override
    public boolean read(String name) {
        switch (name) {
            case "entities" -> entities(false);
            case "partitionedentities" -> entities(true);
            case "nodes" -> blocks(this::nodeBlock, in::nodes);
            case "elements" -> blocks(this::elementBlock, count -> count);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void entities(boolean partitioned) {
        in.beginData();
        if (partitioned) {
            in.size();
            for (int ghosts = in.count(); ghosts > 0; ghosts--) {
                in.integer();
                in.integer();
            }
        }
        int[] counts = {in.count(), in.count(), in.count(), in.count()};
        for (int dimension = 0; dimension <= 3; dimension++) {
            for (int k = 0; k < counts[dimension]; k++) {
                entity(dimension, partitioned);
            }
        }
    }

    private void entity(int dimension, boolean partitioned) {
        Entity entity = new Entity(dimension, in.integer());
        int parentDimension = dimension;
        if (partitioned) {
            parentDimension = in.integer();
            in.integer();
            integers();
        }
        in.skipReals(dimension == 0 ? 3 : 6);
        int[] physical = FileContents.groups(integers());
        if (dimension > 0) {
            integers();
        }
        // The seam between two partitions repeats the tags of the body that it cuts.
        if (parentDimension == dimension) {
            groups.put(entity, physical);
        }
    }

    private int[] integers() {
        IntStream.Builder values = IntStream.builder();
        for (int k = in.count(); k > 0; k--) {
            values.add(in.integer());
        }
        return values.build().toArray();
    }

    private void blocks(IntSupplier block, IntUnaryOperator limit) {
        in.beginData();
        int blocks = in.count();
        int announced = limit.applyAsInt(in.count());
        int mark = in.mark();
        in.size();
        in.size();
        long found = 0;
        for (int k = 0; k < blocks; k++) {
            found += block.getAsInt();
        }
        if (found != announced) {
            throw in.errorAt(
                    mark, "the section announces " + announced + " entries but holds " + found, Cursor.SAVE_AGAIN);
        }
    }

    private int nodeBlock() {
        int dimension = in.dimension();
        in.integer();
        boolean parametric = in.integer() != 0;
        int count = in.count();
        for (int k = 0; k < count; k++) {
            contents.tagNode(in.size());
        }
        for (int k = 0; k < count; k++) {
            contents.readPoint();
            in.skipReals(parametric ? dimension : 0);
        }
        return count;
    }

    private int elementBlock() {
        int[] physical = groups.getOrDefault(new Entity(in.dimension(), in.integer()), new int[0]);
        ElementType type = ElementType.read(in);
        int count = in.count();
        for (int k = 0; k < count; k++) {
            in.size();
            contents.readElement(type, physical, in::size);
        }
        return count;
    }
}
