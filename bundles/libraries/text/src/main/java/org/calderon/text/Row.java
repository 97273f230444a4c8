package org.calderon.text;

import java.util.List;

/** The cells that start on one line of a file. */
record Row(int line, List<String> cells) {
    /** The number of cells, less the empty ones at the end. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    long numbers() {
        return cells.stream()
                .filter(cell -> Numbers.parseEitherMark(cell).isPresent())
                .count();
    }
}
