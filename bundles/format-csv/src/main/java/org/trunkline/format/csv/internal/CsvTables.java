package org.trunkline.format.csv.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.TableFormat;
import org.trunkline.api.format.Value;

/** One RFC 4180 file in UTF-8 for each table. */
@Component
public final class CsvTables implements TableFormat {

    @Override
    public String id() {
        return CSV;
    }

    @Override
    public String description() {
        return "One CSV file for each table";
    }

    @Override
    public List<ResultFile> files(List<Table> tables) {
        return tables.stream()
                .map(table -> new ResultFile(table.name() + ".csv", out -> write(table, out)))
                .toList();
    }

    private static void write(Table table, OutputStream out) throws IOException {
        CSVPrinter csv = new CSVPrinter(new OutputStreamWriter(out, StandardCharsets.UTF_8), CSVFormat.RFC4180);
        csv.printRecord(table.columns().stream().map(Formulas::inert).toList());
        for (List<Value> row : table.rows()) {
            csv.printRecord(row.stream().map(CsvTables::cell).toList());
        }
        csv.flush();
    }

    private static String cell(Value value) {
        if (value instanceof Value.Text text) {
            return Formulas.inert(text.text());
        }
        if (value instanceof Value.Numeral numeral && Double.isFinite(numeral.number())) {
            return numeral.plain();
        }
        return value instanceof Value.Truth truth ? String.valueOf(truth.truth()) : "";
    }
}
