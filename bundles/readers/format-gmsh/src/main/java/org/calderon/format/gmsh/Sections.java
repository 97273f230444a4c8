package org.calderon.format.gmsh;

/** The sections whose layout depends on the format's version. */
interface Sections {
    /** Reads the body of a section, named in lower case, or returns false if it is of no use to us. */
    boolean read(String name);
}
