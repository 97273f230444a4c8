package org.calderon.format.gmsh;

/** MSH 2.2, where each element carries its physical tag and is listed again for each further group. */
final class Version2 implements Sections {
    private final Cursor in;
    private final FileContents contents;

    Version2(Cursor in, FileContents contents) {
        this.in = in;
        this.contents = contents;
    }

    @Override
    public boolean read(String name) {
        switch (name) {
            case "nodes" -> nodes(false);
            case "parametricnodes" -> nodes(true);
            case "elements" -> elements();
            default -> {
                return false;
            }
        }
        return true;
    }

    private void nodes(boolean parametric) {
        int count = in.nodes(in.count());
        in.beginData();
        for (int k = 0; k < count; k++) {
            contents.tagNode(in.integer());
            contents.readPoint();
            if (parametric) {
                int dimension = in.dimension();
                in.integer();
                in.skipReals(dimension == 3 ? 0 : dimension);
            }
        }
    }

    private void elements() {
        int left = in.count();
        in.beginData();
        while (left > 0) {
            if (in.binary()) {
                ElementType type = ElementType.read(in);
                int run = in.bounded(in.integer());
                int tags = in.bounded(in.integer());
                for (int k = 0; k < run; k++) {
                    in.integer();
                    element(type, tags);
                }
                left -= run;
            } else {
                in.integer();
                element(ElementType.read(in), in.count());
                left--;
            }
        }
    }

    private void element(ElementType type, int tags) {
        int physical = tags > 0 ? in.integer() : 0;
        for (int k = 1; k < tags; k++) {
            in.integer();
        }
        contents.readElement(type, FileContents.groups(physical), in::integer);
    }
}
