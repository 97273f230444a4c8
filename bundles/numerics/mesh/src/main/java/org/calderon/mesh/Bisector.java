package org.calderon.mesh;

import java.util.BitSet;
import java.util.stream.IntStream;

/** The work of one refinement: cuts cells until none owes a bisection and none has a node in the middle of an edge. */
final class Bisector {
    private final Mesh coarse;
    private final Faces faces;
    private final int corners;
    private final IntList cells;
    private final IntList marks;
    private final IntList owed;
    private final IntList parents;
    private final Midpoints midpoints;

    /** For each corner of each cell, the coarse face in which the opposite face lies, or -1. */
    private final IntList coarseFaces = new IntList();

    Bisector(Mesh coarse, int[] marks, int[] owed) {
        this.coarse = coarse;
        this.marks = new IntList(marks);
        this.owed = new IntList(owed);
        faces = Faces.of(coarse);
        corners = coarse.dimension() + 1;
        cells = new IntList(coarse.cells());
        parents = new IntList(IntStream.range(0, coarse.cellCount()).toArray());
        midpoints = new Midpoints(coarse);
        for (int k = 0; k < cells.size(); k++) {
            coarseFaces.add(faces.faceOf(k / corners, k % corners));
        }
    }

    Refinement refine(Boundary boundary) {
        int before;
        do {
            before = marks.size();
            for (int cell = 0; cell < marks.size(); cell++) {
                while (owed.get(cell) > 0 || hasHangingNode(cell)) {
                    bisect(cell);
                }
            }
        } while (marks.size() > before);
        return new Refinement(
                new Bisection(fineMesh(boundary), boundary, marks.toArray()),
                midpoints.prolongation(),
                parents.toArray());
    }

    private boolean hasHangingNode(int cell) {
        int first = cell * corners;
        for (int i = first + 1; i < first + corners; i++) {
            for (int j = first; j < i; j++) {
                if (midpoints.has(cells.get(i), cells.get(j))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** One half takes the cell's number and the other a new one. */
    private void bisect(int cell) {
        int old = marks.get(cell);
        int first = cell * corners;
        int middle = midpoints.of(
                cells.get(first + BisectionMarks.end(old, 0)), cells.get(first + BisectionMarks.end(old, 1)));
        int sibling = marks.size();
        for (int k = first; k < first + corners; k++) {
            cells.add(cells.get(k));
            coarseFaces.add(coarseFaces.get(k));
        }
        marks.add(old);
        parents.add(parents.get(cell));
        owed.set(cell, owed.get(cell) - 1);
        owed.add(owed.get(cell));
        for (int end = 0; end < 2; end++) {
            int half = end == 0 ? cell : sibling;
            cells.set(half * corners + BisectionMarks.end(old, end), middle);
            coarseFaces.set(half * corners + BisectionMarks.end(old, 1 - end), -1);
            marks.set(half, BisectionMarks.child(old, corners - 1, end));
        }
    }

    private Mesh fineMesh(Boundary boundary) {
        IntList facets = new IntList();
        IntList tags = new IntList();
        BitSet onBoundary = new BitSet();
        for (int opposite = 0; opposite < cells.size(); opposite++) {
            int face = coarseFaces.get(opposite);
            int cell = opposite / corners;
            if (face < 0 || faces.left(face) != parents.get(cell)) {
                continue;
            }
            boolean tagged = faces.tag(face) > 0;
            if (tagged) {
                tags.add(faces.tag(face));
            }
            for (int step = 1; step < corners; step++) {
                int node = cells.get(cell * corners + (opposite + step) % corners);
                if (tagged) {
                    facets.add(node);
                }
                if (faces.right(face) < 0) {
                    onBoundary.set(node);
                }
            }
        }
        int[] fineCells = cells.toArray();
        double[] coordinates = midpoints.coordinates(fineCells, onBoundary, boundary);
        return new Mesh(coarse.dimension(), coordinates, fineCells, facets.toArray(), tags.toArray());
    }
}
