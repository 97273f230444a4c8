package org.calderon.format.gmsh;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.calderon.api.Name;
import org.calderon.api.Settings;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.MeshFile;
import org.calderon.api.io.Reader;
import org.calderon.text.TextFile;
import org.osgi.service.component.annotations.Component;

/** Reads Gmsh's MSH formats 2.2 and 4.1, ASCII or binary. */
@Component
@Name("gmsh")
public final class GmshReader implements Reader {
    /** As in Gmsh, a few lines of any text may stand above the first section. */
    private static final Pattern START =
            Pattern.compile("(?i)\\s*+(?:[^$\\n][^\\n]*+\\n\\s*+){0,10}+\\$(?:MeshFormat|NOD\\s|Comments\\s)");

    private static final Pattern BINARY = Pattern.compile("\\$MeshFormat\\s+\\S+\\s+1\\s");

    @Override
    public boolean recognizes(InputFile file) {
        return START.matcher(TextFile.head(file)).lookingAt();
    }

    @Override
    public MeshFile read(InputFile file, Settings settings) {
        boolean binary = BINARY.matcher(TextFile.head(file)).find();
        byte[] bytes = binary ? file.bytes() : TextFile.of(file).text().getBytes(StandardCharsets.UTF_8);
        Cursor in = new Cursor(file, bytes, binary);
        in.skipTitle();
        String version = header(in);
        FileContents contents = new FileContents(in);
        Sections sections = version.startsWith("2") ? new Version2(in, contents) : new Version4(in, contents);
        while (in.hasMore()) {
            String name = in.beginSection();
            if (name.equals("physicalnames")) {
                physicalNames(in, contents);
            } else if (!sections.read(name)) {
                in.skipSection();
            }
            in.endSection();
        }
        return new MeshBuilder(file, contents).toFile("gmsh " + version + (binary ? " binary" : " ASCII"));
    }

    private static String header(Cursor in) {
        String name = in.beginSection();
        while (name.equals("comments")) {
            in.skipSection();
            in.endSection();
            name = in.beginSection();
        }
        String version = name.equals("meshformat") ? in.word().replace(',', '.') : "1";
        if (!version.matches("2(\\.[012])?|4\\.1")) {
            throw in.error(
                    "version " + version + " of the MSH format is not read",
                    "Convert the file with: gmsh FILE -save -format msh41 -o NEW.msh");
        }
        in.integer();
        in.readEncoding(in.integer());
        in.endSection();
        return version;
    }

    private static void physicalNames(Cursor in, FileContents contents) {
        for (int k = in.count(); k > 0; k--) {
            int dimension = in.dimension();
            int tag = in.integer();
            contents.name(dimension, tag, in.restOfLine().replaceAll("^\"|\"$", ""));
        }
    }
}
