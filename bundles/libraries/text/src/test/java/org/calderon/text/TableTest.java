package org.calderon.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.calderon.api.io.InputFile;
import org.calderon.linalg.DenseMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static TextFile file(String text) {
        return TextFile.of(new InputFile(Path.of("t.csv"), text.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n,x\n1,0.5\n2,-1.125",
                "Survey, day 2\n\n X , N \r\n0.5,1\r\n,\r\n# note\r\n-1.125,2.0\r\n",
                "sep=;\nn;x;\n1;0,5;\n2;-1,125;",
                "n\tx\tremark\n1\t0,5\t\"two\nlines\"\n2\t-1,125\t",
                "  n   x [m]\n  1   5D-1\n  2  −1.125\n",
                "# n x\n1 0.5\n2 -1.125",
                "\"number\", \"x\"\n-,m\n\"1\", \"0.5\"\n2,-1.125"
            })
    void readsTheSameTableInEveryDress(String text) {
        Table table = Table.read(file(text), "n|number", "x");
        assertThat(table.rows()).isEqualTo(2);
        assertThat(List.of(table.integer(0, "n|number"), table.integer(1, "n|number")))
                .containsExactly(1, 2);
        assertThat(List.of(table.number(0, "x"), table.number(1, "X"))).containsExactly(0.5, -1.125);
    }

    @Test
    void keepsCommentsUnitsAndLineNumbers() {
        Table table = Table.read(file("# a = 1,,\n\"# b = \"\"c\"\"\",,\nI (mA),U,t\n,[mV],\n\n1,,x"), "i");
        assertThat(table.comments()).containsExactly(new Table.Comment(1, "a = 1"), new Table.Comment(2, "b = \"c\""));
        assertThat(List.of(table.unit("i"), table.unit("u"), table.unit("t"))).containsExactly("mA", "mV", "");
        assertThat(table.line(0)).isEqualTo(6);
        assertThat(table.numberOrNaN(0, "u")).isNaN();
        assertThat(table.has("v")).isFalse();
    }

    @Test
    void errorsNameThePlaceAndTheCause() {
        assertRefused("", "t.csv: the file is empty");
        assertRefused("1,2\n3,4", "t.csv: there is no header");
        assertRefused("title\nn,y\n1,2", "line 2: the header has no column x");
        assertRefused("n,x,X\n1,2,3", "line 1: columns 2 and 3 both stand for x");
        assertRefused("n,x\n\n1,abc", "t.csv, line 3, column x: \"abc\" is not a number");
        assertRefused("n,x\n1,", "line 2, column x: the value is missing");
        assertRefused("n,x\n1", "line 2, column x: the row ends before this column");
        assertRefused("n,x\n1,0,5", "decimal commas");
        assertRefused("n,x\n1,\"1,234\"", "ambiguous");
        assertRefused("n;x\n1;1.234\n2;0,5", "ambiguous");
        assertRefused("n;x\n1;1.234,5", "thousands separators");
        assertRefused("n,x\n1,2\n\n2,\"3\n4,5", "line 4: the quotation marks do not match");
        assertRefused("n x y\n1 2", "line 2: this row has 2 cells, but the header has 3");
    }

    private static void assertRefused(String text, String message) {
        assertThatThrownBy(() -> Table.read(file(text), "n", "x").number(0, "x"))
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"0.5,1.5\n2,NaN", "Run 7\na;b\n0,5;1,5\n\n2;nan", "# c\n 0,5  1,5\n 2 NaN", "0.5\t1.5\n2\tNA"})
    void readsMatrices(String text) {
        DenseMatrix matrix = Table.matrix(file(text));
        assertThat(matrix.columns()).isEqualTo(2);
        assertThat(matrix.values()).containsExactly(0.5, 1.5, 2, Double.NaN);
    }

    @Test
    void refusesRaggedAndDamagedMatrices() {
        assertThatThrownBy(() -> Table.matrix(file("1,2\n3"))).hasMessageContaining("line 2: this row has 1 values");
        assertThatThrownBy(() -> Table.matrix(file("1,x\n3,4"))).hasMessageContaining("line 1, column 2");
    }

    @Test
    void writtenTextStaysText(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("out.csv");
        try (TableWriter writer = TableWriter.create(path)) {
            writer.comment("one,=2+3\n=two,-1");
            writer.header(List.of("=cmd()", "a,b"));
            writer.row(-1, 0.25);
            writer.row(List.of("-x", -2));
        }
        assertThat(Files.readString(path)).isEqualTo("# one,'=2+3\n# =two,-1\n'=cmd(),\"a,b\"\n-1,0.25\n'-x,-2\n");
    }
}
