package org.trunkline.records.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.Run;
import org.trunkline.api.traffic.RecordFile;
import org.trunkline.api.traffic.RecordFormat;

/** Any table with a row for each call or leg. Columns are known by usual headings, or named with {@code --columns}. */
@Component
public final class CsvFormat implements RecordFormat {

    @Override
    public String id() {
        return "csv";
    }

    @Override
    public String description() {
        return "Any CSV file, by its headings or by --columns";
    }

    @Override
    public boolean isFallback() {
        return true;
    }

    @Override
    public boolean recognises(RecordFile file) {
        return Role.START.named(file).isPresent() || header(file).isPresent();
    }

    private static Optional<Header> header(RecordFile file) {
        return Header.find(file, row -> row.has(Role.START.names(file)) || row.has(Role.DATE.names(file)))
                .filter(row -> row.headings().size() > 1);
    }

    @Override
    public void read(RecordFile file, Run run) throws IOException {
        int width = file.firstRows().stream().mapToInt(List::size).max().orElse(0);
        Header header = Header.find(
                        file,
                        row -> row.has(Role.START.names(file)) && row.headings().size() > 1)
                .or(() -> Header.find(file, row -> 2 * filled(row) > width))
                .orElse(Header.NONE);
        file.forEachRow(header.rows(each -> new CsvRows(file, each)));
    }

    private static long filled(Header row) {
        return row.headings().stream().filter(heading -> !heading.isEmpty()).count();
    }
}
