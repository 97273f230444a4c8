package org.calderon.format.vtk;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** DataArray elements in VTK's inline binary form: Base64 of a 32-bit count of bytes, followed by those bytes. */
final class DataArrays {
    private DataArrays() {}

    static String points(double[] coordinates) {
        return element("Float64", "NumberOfComponents=\"3\"", doubles(coordinates));
    }

    static String of(String name, double[] values) {
        return element("Float64", named(name), doubles(values));
    }

    static String of(String name, int[] values) {
        ByteBuffer block = block(Integer.BYTES * values.length);
        block.asIntBuffer().put(values);
        return element("Int32", named(name), block);
    }

    static String of(String name, byte[] values) {
        return element("UInt8", named(name), block(values.length).put(values));
    }

    /** Text as the value of an XML attribute. XML has no way to write most control characters. */
    static String escape(String text) {
        return text.replaceAll("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static String named(String name) {
        return "Name=\"" + escape(name) + "\"";
    }

    private static ByteBuffer doubles(double[] values) {
        ByteBuffer block = block(Double.BYTES * values.length);
        block.asDoubleBuffer().put(values);
        return block;
    }

    private static ByteBuffer block(int bytes) {
        return ByteBuffer.allocate(Integer.BYTES + bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(bytes);
    }

    private static String element(String type, String attribute, ByteBuffer block) {
        return "<DataArray type=\"" + type + "\" " + attribute + " format=\"binary\">"
                + StandardCharsets.US_ASCII.decode(Base64.getEncoder().encode(block.rewind())) + "</DataArray>\n";
    }
}
