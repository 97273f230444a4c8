package org.calderon.internal.storage;

import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.calderon.api.io.InputFile;

/** A result's {@code result.vtu}, whose arrays are inline: Base64 of a 32-bit count of bytes, and those bytes. */
final class StoredMesh {
    private static final String POINTS = "Points";

    private final InputFile file;
    private final Map<String, ByteBuffer> arrays = new HashMap<>();

    StoredMesh(InputFile file) {
        this.file = file;
        try {
            readArrays();
        } catch (XMLStreamException | IllegalArgumentException e) {
            throw StoredFormat.damaged(file, "this is not a grid as Calderon writes it, and may be cut short");
        }
        IntBuffer corners = array("connectivity").asIntBuffer();
        if (cells() == 0 || (corners.limit() != 3L * cells() && corners.limit() != 4L * cells())) {
            throw StoredFormat.damaged(file, "the cells are neither triangles nor tetrahedra");
        }
        int nodes = nodes();
        while (corners.hasRemaining()) {
            int node = corners.get();
            if (node < 0 || node >= nodes) {
                throw StoredFormat.damaged(file, "a cell has the corner " + node + " among " + nodes + " nodes");
            }
        }
    }

    int nodes() {
        return array(POINTS).remaining() / (3 * Double.BYTES);
    }

    int cells() {
        return array("types").remaining();
    }

    int dimension() {
        return array("connectivity").remaining() / Integer.BYTES / cells() - 1;
    }

    /** A value for each node. */
    double[] field(String name) {
        double[] values = new double[nodes()];
        if (array(name).remaining() != Double.BYTES * values.length) {
            throw StoredFormat.damaged(file, "the array " + name + " does not have one value for each node");
        }
        array(name).asDoubleBuffer().get(values);
        return values;
    }

    private ByteBuffer array(String name) {
        ByteBuffer array = arrays.get(name);
        if (array == null) {
            throw StoredFormat.damaged(file, "there is no array " + name);
        }
        return array;
    }

    private void readArrays() throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml =
                factory.createXMLStreamReader(new StringReader(new String(file.bytes(), StandardCharsets.UTF_8)));
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals("DataArray")) {
                String name = Objects.requireNonNullElse(xml.getAttributeValue(null, "Name"), POINTS);
                ByteBuffer block = ByteBuffer.wrap(
                                Base64.getDecoder().decode(xml.getElementText().strip()))
                        .order(ByteOrder.LITTLE_ENDIAN);
                if (block.remaining() < Integer.BYTES || block.getInt() != block.remaining()) {
                    throw StoredFormat.damaged(file, "the array " + name + " is not as long as it says");
                }
                arrays.put(name, block);
            }
        }
    }
}
