package org.trunkline.format.csv.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trunkline.api.Limits;
import org.trunkline.api.RunListener;
import org.trunkline.api.format.ReadOptions;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.Value;

class CsvTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private List<List<String>> read(byte[] content, Map<String, String> options) throws IOException {
        Files.write(folder.resolve("t.csv"), content);
        RunListener listener = new RunListener() {
            @Override
            public void warning(String message) {
                warnings.add(message);
            }
        };
        return new CsvSheets()
                .read(folder, ReadOptions.parse(options, false), listener).get(0).rows().stream()
                        .map(row -> row.cells().stream()
                                .map(cell -> cell instanceof Value.Text text ? text.text() : "")
                                .toList())
                        .toList();
    }

    private List<List<String>> read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8), Map.of());
    }

    private static String written(String heading, Value cell) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Table table = new Table("t", List.of("n", heading), List.of(List.of(Value.of(-1.5), cell)));
        new CsvTables().files(List.of(table)).get(0).content().writeTo(out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "  =1", "\t=1", "'=1"})
    void formulasAreKeptOutAndComeBackAsText(String text) throws IOException {
        String csv = written(text, Value.of(text));
        assertThat(csv.replace("\"", "")).isEqualTo("n,'" + text + "\r\n-1.5,'" + text + "\r\n");
        assertThat(read(csv)).containsExactly(List.of("n", text), List.of("-1.5", text));
    }

    @Test
    void quotesWhatNeedsIt() throws IOException {
        assertThat(written("x", Value.of("a;=1"))).endsWith(",\"a;=1\"\r\n");
        assertThat(written("x", Value.of("a,\"b\"\nc"))).isEqualTo("n,x\r\n-1.5,\"a,\"\"b\"\"\nc\"\r\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a;b\nx;1,5\n",
                "a\tb\r\nx\t1,5",
                "a|b\rx|1,5\r",
                "a,b\nx,\"1,5\"\n",
                "sep=;\r\na;b\r\nx;1,5",
                "\uFEFF\"a\"; \"b\"\nx ; 1,5"
            })
    void findsTheSeparator(String text) throws IOException {
        assertThat(read(text)).containsExactly(List.of("a", "b"), List.of("x", "1,5"));
    }

    @Test
    void commasInATitleAndInNumbersDoNotOutweighSemicolons() throws IOException {
        assertThat(read("Loads, 2027\nCosts, net\nid;lon\nA;1,5\nB;2,5\n").get(3))
                .containsExactly("A", "1,5");
        assertThat(read("id,links\nduct,L1;L2\nbridge,L3;L4\n").get(1)).containsExactly("duct", "L1;L2");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252,Besançon",
        "windows-1252,Paris–Lyon",
        "windows-1252,Genève",
        "windows-1251,Москва",
        "Shift_JIS,東京大阪名古屋札幌"
    })
    void tellsCodePagesApartAndSaysSo(String charset, String name) throws IOException {
        assertThat(read(("id\n" + name).getBytes(charset), Map.of()).get(1)).containsExactly(name);
        assertThat(warnings).singleElement().asString().contains(charset, name, "--encoding");
    }

    @Test
    void aWrongGuessShowsInTheWarningAndTheOptionCorrectsIt() throws IOException {
        byte[] polish = "id\nWrocław".getBytes("windows-1250");
        read(polish, Map.of());
        assertThat(read(polish, Map.of("encoding", "windows-1250")).get(1)).containsExactly("Wrocław");
        assertThat(read("id\n北京\n上海".getBytes("GBK"), Map.of("encoding", "GBK")).get(2))
                .containsExactly("上海");
        assertThat(warnings).singleElement().asString().contains("windows-1252", "Wroc³aw", "--encoding");
    }

    @Test
    void aCodePageIsJudgedWhereItsLettersAre() throws IOException {
        assertThat(read(("id\n".repeat(30_000) + "Москва").getBytes("windows-1251"), Map.of()))
                .last()
                .isEqualTo(List.of("Москва"));
    }

    @Test
    void namesTheRowOfAnUnclosedQuote() {
        assertThatThrownBy(() -> read("a,b\n\n\"x,1")).hasMessageContainingAll("t.csv, row 3", "not closed");
    }

    @Test
    void refusesTooManyRowsOrCells() {
        assertThatThrownBy(() -> read("a\n".repeat(Limits.ROWS + 1))).hasMessageContaining("limit of 500,000 rows");
        assertThatThrownBy(() -> read(",".repeat(Limits.CELLS + 1))).hasMessageContaining("limit of 10,000,000 cells");
    }
}
