package org.calderon.mesh;

/**
 * How a cell is to be cut, packed in an int: the two corners at the ends of its refinement edge and, in a tetrahedron,
 * a flag and the peak of each face. A peak is the corner opposite the edge at which that face is cut first. Faces are
 * named by the corner that they face.
 */
final class BisectionMarks {
    private static final int FLAG = 1 << 12;

    private BisectionMarks() {}

    /** The corner at end 0 or 1 of the refinement edge. */
    static int end(int marks, int end) {
        return (marks >> (2 * end)) & 3;
    }

    /** Marks the longest edge of the cell and of each face. Ties go by node numbers, so that neighbours agree. */
    static int longestEdges(Mesh mesh, int cell) {
        int marks = longestEdge(mesh, cell, -1);
        if (mesh.dimension() == 3) {
            for (int face = 0; face < 4; face++) {
                int edge = longestEdge(mesh, cell, face);
                marks |= withPeak(face, 6 - face - end(edge, 0) - end(edge, 1));
            }
        }
        return marks;
    }

    /** The marks of the half in which the new node takes the place of one end of the refinement edge. */
    static int child(int marks, int dimension, int replacedEnd) {
        int newest = end(marks, replacedEnd);
        int kept = end(marks, 1 - replacedEnd);
        if (dimension == 2) {
            return edge(kept, 3 - kept - newest);
        }
        int inheritedPeak = peak(marks, newest);
        boolean planar = inheritedPeak == peak(marks, kept);
        boolean flagged = (marks & FLAG) != 0;
        int others = 15 & ~(1 << newest) & ~(1 << inheritedPeak);
        int child = edge(Integer.numberOfTrailingZeros(others), 31 - Integer.numberOfLeadingZeros(others));
        for (int face = 0; face < 4; face++) {
            boolean keepsPeak = face == newest || (face == kept && planar && flagged);
            child |= withPeak(face, keepsPeak ? inheritedPeak : newest);
        }
        return planar && !flagged ? child | FLAG : child;
    }

    private static int longestEdge(Mesh mesh, int cell, int skippedCorner) {
        int longest = 0;
        double longestLength = -1;
        long longestKey = 0;
        for (int i = 0; i <= mesh.dimension(); i++) {
            for (int j = 0; j < i; j++) {
                int a = mesh.cellNode(cell, i);
                int b = mesh.cellNode(cell, j);
                double length = Simplices.squaredDistance(mesh.coordinates(), mesh.dimension(), a, b);
                long key = EdgeMap.key(a, b);
                if (i != skippedCorner
                        && j != skippedCorner
                        && (length > longestLength || (length == longestLength && key > longestKey))) {
                    longest = edge(i, j);
                    longestLength = length;
                    longestKey = key;
                }
            }
        }
        return longest;
    }

    private static int edge(int from, int to) {
        return from | (to << 2);
    }

    private static int peak(int marks, int face) {
        return (marks >> (4 + 2 * face)) & 3;
    }

    private static int withPeak(int face, int peak) {
        return peak << (4 + 2 * face);
    }
}
