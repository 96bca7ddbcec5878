package org.trunkline.format.xlsx.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.RunListener;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.Value;

class WorkbookTest {
    private static final List<Value> ROW =
            List.of(Value.of("=1+1"), Value.of(0.1), Value.of(true), Value.of("<東京> & 007"));

    @TempDir
    Path folder;

    private List<Sheet> read(byte[] content) throws IOException {
        return WorkbookReader.read(Files.write(folder.resolve("b.xlsx"), content), RunListener.SILENT);
    }

    private static byte[] sample() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        WorkbookWriter.write(List.of(new Table("links", List.of("a", "b", "c", "d"), List.of(ROW))), out);
        return out.toByteArray();
    }

    /** The sample with the XML of its sheet changed. */
    private byte[] edited(UnaryOperator<String> edit) throws IOException {
        return edited(".*sheet1.xml", edit);
    }

    private Value second(byte[] book) throws IOException {
        return read(book).get(0).rows().get(1).cells().get(1);
    }

    private byte[] edited(String parts, UnaryOperator<String> edit) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(
                        Files.write(folder.resolve("sample.xlsx"), sample()).toFile());
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (ZipEntry entry : in.stream().toList()) {
                String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                zip.putNextEntry(new ZipEntry(entry.getName()));
                zip.write((entry.getName().matches(parts) ? edit.apply(xml) : xml).getBytes(StandardCharsets.UTF_8));
            }
        }
        return out.toByteArray();
    }

    @Test
    void textStaysTextAndCellsComeBack() throws IOException {
        Sheet sheet = read(sample()).get(0);
        assertThat(sheet.place()).endsWith("b.xlsx, sheet \"links\"");
        assertThat(sheet.rows().get(1)).isEqualTo(new Sheet.Row(2, ROW));
    }

    @Test
    void datesAndFormulasWithoutResultsAreNoNumbers() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("demands");
            sheet.value(0, 0, LocalDate.of(2027, 5, 1));
            sheet.style(0, 0).format("d-mmm").set();
            sheet.value(0, 1, 0.375);
            sheet.style(0, 1).format("h:mm").set();
            sheet.value(0, 2, 12);
            sheet.style(0, 2).format("[Red]#,##0 \"km\"").set();
            sheet.formula(0, 3, "NORMINV(C1,1,2)");
        }
        assertThat(read(out.toByteArray()).get(0).rows().get(0).cells())
                .containsExactly(
                        Value.of("2027-05-01"), Value.of("09:00"), Value.of(12), Sheet.uncalculated("NORMINV(C1,1,2)"));
    }

    @Test
    void aFormulaGivesItsStoredResult() throws IOException {
        byte[] book = edited(xml -> xml.replace("<v>0.1</v>", "<f>1/4</f><v>0.25</v>"));
        assertThat(read(book).get(0).rows().get(1).cells().get(1)).isEqualTo(Value.of(0.25));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            -2^2+(1+2)*10%                    | 0 | 4.3
            ROUND(SUM(A2:A9,E2,'links'!$E$2)/3,1) | 0 | 4.7
            F2+E2*0.7                         | 9 | 4.9
            VLOOKUP(1,A1:B1,2)                | 9 | 9
            VLOOKUP(1,A1:B1,2)                | 0 |
            B2+1                              | 0 |
            E2/0                              | 0 |
            """)
    void aWorkbookThatAsksToBeRecalculatedIsNotTakenAtItsWord(String formula, int stored, Double result)
            throws IOException {
        byte[] book = edited(
                ".*(sheet1|workbook).xml",
                xml -> xml.replace("<v>0.1</v>", "<f>" + formula + "</f><v>" + stored + "</v>")
                        .replace("</row></sheetData>", "<c r='E2'><f>3+4</f><v>0</v></c></row></sheetData>")
                        .replace("</workbook>", "<calcPr fullCalcOnLoad='1'/></workbook>"));
        assertThat(second(book)).isEqualTo(result == null ? Sheet.uncalculated(formula) : Value.of(result));
    }

    @Test
    void aLongChainOfDeepFormulasHasNoResultAndOverflowsNoStack() throws IOException {
        StringBuilder chain = new StringBuilder();
        for (int row = 3; row < 300; row++) {
            chain.append(
                    "<row><c><f>" + "SUM(".repeat(11) + "A" + (row + 1) + "+0" + ")".repeat(11) + "</f></c></row>");
        }
        byte[] book = edited(xml -> xml.replace("</sheetData>", chain + "</sheetData>"));
        assertThat(read(book).get(0).rows().get(2).cells().get(0)).matches(Sheet::isUncalculated);
    }

    @Test
    void aSharedFormulaMovesWithItsCell() throws IOException {
        byte[] book = edited(
                xml -> xml.replace(
                        "</sheetData>",
                        "<row r='3'><c r='B3'><f t='shared' si='0'>B2*2</f></c></row><row r='4'><c r='B4'><f t='shared' si='0'/></c></row></sheetData>"));
        assertThat(read(book).get(0).rows().get(3).cells().get(1)).isEqualTo(Value.of(0.4));
    }

    @ParameterizedTest
    @ValueSource(ints = {14, 17, 22, 27, 31, 36, 50, 58, 71, 81})
    void everyBuiltInDateFormatIsNoNumber(int format) throws IOException {
        byte[] book = edited(
                ".*(sheet1|styles).xml",
                xml -> xml.replace("<v>0.1</v>", "<v>46508</v>")
                        .replace("<xf numFmtId=\"0\"", "<xf numFmtId=\"" + format + "\""));
        assertThat(second(book)).isEqualTo(Value.of("2027-05-01"));
    }

    @Test
    void strictOoxmlAndItsDates() throws IOException {
        byte[] book = edited(
                ".*",
                xml -> xml.replace("schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml")
                        .replace("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument")
                        .replace("t=\"n\"><v>0.1</v>", "t=\"d\"><v>2027-05-01T00:00:00</v>"));
        assertThat(second(book)).isEqualTo(Value.of("2027-05-01"));
    }

    @Test
    void expandsNoEntity() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "42");
        byte[] book = edited(
                xml -> xml.replace("<worksheet", "<!DOCTYPE w [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><worksheet")
                        .replace("<v>0.1</v>", "<v>&e;</v>"));
        assertThatThrownBy(() -> read(book)).hasMessageContaining("entities are never expanded");
    }

    @Test
    void refusesWhatIsPastTheLimitsOrDamaged() throws IOException {
        assertThatThrownBy(() -> read(edited(xml -> xml.replace("r=\"D2\"", "r=\"ZZZZZZ2\""))))
                .hasMessageContaining("cells");
        assertThatThrownBy(() -> read(edited(xml -> "<a>".repeat(40)))).hasMessageContaining("nested deeper");
        assertThatThrownBy(() -> read(edited(xml -> xml.replace("<v>0</v>", "<v>2000000000</v>"))))
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> read(Arrays.copyOf(sample(), 900))).hasMessageContaining("cut short");
        assertThatThrownBy(() -> read(new byte[0])).hasMessageContaining("empty");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i <= Limits.UNPACKED_BYTES >> 20; i++) {
                zip.write(megabyte);
            }
        }
        assertThatThrownBy(() -> read(out.toByteArray()))
                .hasMessageContaining("unpacks to more than the limit of 256 MB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"</c>", "</x:c>"})
    void tooManyCellsAreRefusedBeforeAnyIsParsed(String end) throws IOException {
        // A parser would stop at the first of these, and call the workbook damaged.
        byte[] book = edited(xml -> "<>" + end.repeat(Limits.CELLS + 1000));
        assertThatThrownBy(() -> read(book)).hasMessageContaining("limit of 10,000,000 cells");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<v>%s</v>", "<v a='%s'/>"})
    void anEndlessTextIsRefused(String form) throws IOException {
        byte[] book = edited(xml -> xml.replace("<v>0.1</v>", form.formatted("1".repeat(2 << 20))));
        assertThatThrownBy(() -> read(book)).hasMessageContaining("text longer than the limit of 1 MB");
    }

    @Test
    void anEndlessNameOfASheetIsRefused() throws IOException {
        byte[] book = edited(
                ".*workbook.xml", xml -> xml.replace("<sheet name=\"", "<sheet name=\"" + "trunk ".repeat(5000)));
        assertThatThrownBy(() -> read(book)).hasMessageContaining("name is longer than the limit of 255");
    }

    @Test
    void aMutatedSheetGivesCellsOrAClearError() throws IOException {
        Random random = new Random(8);
        int refused = 0;
        for (int i = 0; i < 100; i++) {
            byte[] book = edited(xml -> {
                int at = random.nextInt(xml.length());
                return xml.substring(0, at) + "<\"9Z-/".charAt(random.nextInt(6)) + xml.substring(at + 1);
            });
            try {
                assertThat(read(book)).hasSize(1);
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("b.xlsx");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 99);
    }
}
