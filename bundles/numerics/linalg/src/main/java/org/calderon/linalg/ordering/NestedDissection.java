package org.calderon.linalg.ordering;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.calderon.linalg.Parallel;

/**
 * Orders a separator after the two sides that it parts, and those in the same way. Small pieces are ordered by minimum
 * degree, which sees the separators around them.
 */
final class NestedDissection {
    /** Nearly all that dissection saves, it saves in the first levels. */
    private static final int PIECES = 128;

    private static final int SMALLEST_PIECE = 200;

    /**
     * A part of the graph, to be ordered from position {@code offset} on.
     *
     * @param graph the piece's own vertices, followed by their neighbours in separators
     * @param names the number of each own vertex in the whole graph
     */
    private record Piece(Graph graph, int[] names, int offset) {}

    private NestedDissection() {}

    /** Orders the vertices below {@code free}. */
    static int[] order(Graph graph, int free) {
        int[] order = new int[free];
        int leafSize = Math.max(SMALLEST_PIECE, free / PIECES);
        List<Piece> level = List.of(new Piece(graph, IntStream.range(0, free).toArray(), 0));
        while (!level.isEmpty()) {
            List<Piece> pieces = level;
            Piece[][] halves = new Piece[pieces.size()][];
            Parallel.forRanges(halves.length, 1, (i, end) -> halves[i] = dissect(pieces.get(i), leafSize, order));
            level = new ArrayList<>();
            for (Piece[] pair : halves) {
                level.addAll(List.of(pair));
            }
        }
        return order;
    }

    /** Orders the piece's separator and returns its sides, or orders all of it and returns nothing. */
    private static Piece[] dissect(Piece piece, int leafSize, int[] order) {
        int size = piece.names.length;
        if (size > leafSize) {
            byte[] side = VertexSeparator.find(GraphLevel.finest(piece.graph, size));
            int[] left = members(side, 0);
            int[] right = members(side, 1);
            if (Math.min(left.length, right.length) > size / 20) {
                int[] between = named(piece, members(side, VertexSeparator.BETWEEN));
                System.arraycopy(between, 0, order, piece.offset + size - between.length, between.length);
                return new Piece[] {
                    new Piece(piece.graph.around(left), named(piece, left), piece.offset),
                    new Piece(piece.graph.around(right), named(piece, right), piece.offset + left.length)
                };
            }
        }
        System.arraycopy(named(piece, MinimumDegree.order(piece.graph, size)), 0, order, piece.offset, size);
        return new Piece[0];
    }

    private static int[] members(byte[] side, int which) {
        return IntStream.range(0, side.length).filter(v -> side[v] == which).toArray();
    }

    private static int[] named(Piece piece, int[] vertices) {
        return IntStream.of(vertices).map(v -> piece.names[v]).toArray();
    }
}
