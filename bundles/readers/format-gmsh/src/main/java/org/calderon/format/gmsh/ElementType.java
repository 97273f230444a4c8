package org.calderon.format.gmsh;

/** One of Gmsh's numbered kinds of element. */
record ElementType(Shape shape, int nodes) {
    enum Shape {
        POINT(0, "points"),
        LINE(1, "lines"),
        TRIANGLE(2, "triangles"),
        QUADRANGLE(2, "quadrangles"),
        TETRAHEDRON(3, "tetrahedra"),
        HEXAHEDRON(3, "hexahedra"),
        PRISM(3, "prisms"),
        PYRAMID(3, "pyramids");

        private final int dimension;
        private final String plural;

        Shape(int dimension, String plural) {
            this.dimension = dimension;
            this.plural = plural;
        }
    }

    static final String SOLVED = "Calderon solves on first-order triangles and tetrahedra";

    /** The node counts of types 1 to 31. */
    private static final int[] NODES = {
        2, 3, 4, 4, 8, 6, 5, 3, 6, 9, 10, 27, 18, 14, 1, 8, 20, 15, 13, 9, 10, 12, 15, 15, 21, 4, 5, 6, 20, 35, 56
    };

    static ElementType read(Cursor in) {
        int code = in.integer();
        Shape shape = switch (code) {
            case 15 -> Shape.POINT;
            case 1, 8, 26, 27, 28 -> Shape.LINE;
            case 2, 9, 20, 21, 22, 23, 24, 25 -> Shape.TRIANGLE;
            case 3, 10, 16 -> Shape.QUADRANGLE;
            case 4, 11, 29, 30, 31 -> Shape.TETRAHEDRON;
            case 5, 12, 17 -> Shape.HEXAHEDRON;
            case 6, 13, 18 -> Shape.PRISM;
            case 7, 14, 19 -> Shape.PYRAMID;
            default ->
                throw in.error(
                        "element type " + code + " is not supported; " + SOLVED,
                        "Mesh again with -order 1 and without Recombine");
        };
        return new ElementType(shape, NODES[code - 1]);
    }

    int dimension() {
        return shape.dimension;
    }

    boolean isLinearSimplex() {
        return nodes == dimension() + 1;
    }

    String plural() {
        return nodes + "-node " + shape.plural;
    }

    /** How to get a mesh without this type. */
    String remedy() {
        return shape == Shape.LINE || shape == Shape.TRIANGLE || shape == Shape.TETRAHEDRON
                ? "Mesh again with -order 1"
                : "Mesh again with -order 1 and without Recombine";
    }
}
