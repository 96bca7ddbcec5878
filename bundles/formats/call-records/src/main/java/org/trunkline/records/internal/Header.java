package org.trunkline.records.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.RecordFile;
import org.trunkline.api.traffic.Row;
import org.trunkline.api.traffic.RowContent;

/** The row that names a file's columns. Names match whatever their case, blanks and punctuation. */
final class Header {
    /** For a file whose columns are given by number. */
    static final Header NONE = new Header(List.of(), -1);

    private static final RowContent TOO_WIDE = new RowContent.LeftOut("more cells than headings", true);
    private static final RowContent SPLIT_NUMBER =
            new RowContent.LeftOut("more cells than headings, as when thousands separators split a number", true);
    private static final Pattern GROUPED_BY_COMMAS = Pattern.compile("(^|,)[1-9]\\d{0,2},\\d{3}([,.]|$)");

    private final List<String> headings;
    private final List<String> keys;
    private final long index;

    private Header(List<String> headings, long index) {
        this.headings = headings;
        this.keys = headings.stream().map(Header::key).toList();
        this.index = index;
    }

    /** The first row that is such a header; a title may stand above it. */
    static Optional<Header> find(RecordFile file, Predicate<Header> wanted) {
        List<List<String>> rows = file.firstRows();
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).stream().noneMatch(cell -> !cell.isEmpty() && isData(cell)))
                .mapToObj(row -> new Header(rows.get(row), row))
                .filter(wanted)
                .findFirst();
    }

    /** A date or a telephone number has more digits than any heading. */
    static boolean isData(String cell) {
        return cell.chars().filter(Character::isDigit).count() > 5;
    }

    static String key(String heading) {
        StringBuilder key = new StringBuilder();
        heading.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    List<String> headings() {
        return headings;
    }

    /** What the first rows have in a column, without its heading and the empty cells. */
    List<String> firstValues(RecordFile file, int column) {
        String heading = column >= 0 && column < headings.size() ? headings.get(column) : "";
        return file.firstRows().stream()
                .filter(row -> column >= 0 && column < row.size())
                .map(row -> row.get(column))
                .filter(value -> !value.isEmpty() && !value.equals(heading))
                .toList();
    }

    boolean has(String... names) {
        return column(names) >= 0;
    }

    /** The column of the first of these names that is there, or -1. */
    int column(String... names) {
        for (String name : names) {
            int column = keys.indexOf(key(name));
            if (column >= 0) {
                return column;
            }
        }
        return -1;
    }

    /** Reads the rows under the header. Where files were joined end to end, each part is read by its own header. */
    Function<Row, RowContent> rows(Function<Header, Function<Row, RowContent>> readerOf) {
        return headings.isEmpty() ? readerOf.apply(this) : new Body(this, readerOf);
    }

    private static final class Body implements Function<Row, RowContent> {
        private final Function<Header, Function<Row, RowContent>> readerOf;
        private final int markColumn;
        private final Cell mark;
        private Header header;
        private Function<Row, RowContent> reader;

        Body(Header first, Function<Header, Function<Row, RowContent>> readerOf) {
            this.readerOf = readerOf;
            header = first;
            reader = readerOf.apply(first);
            markColumn = IntStream.range(0, first.headings.size())
                    .filter(column -> !first.headings.get(column).isEmpty())
                    .findFirst()
                    .orElse(0);
            mark = Cell.of(first.headings.get(markColumn));
        }

        @Override
        public RowContent apply(Row row) {
            int width = row.width();
            if (row.index() <= header.index) {
                return RowContent.HEADING;
            }
            Cell marked = row.cell(markColumn);
            if (marked.length() == mark.length() && marked.hash() == mark.hash()) {
                List<String> cells = IntStream.range(0, width)
                        .mapToObj(column -> row.cell(column).toString())
                        .toList();
                if (cells.stream().noneMatch(Header::isData)) {
                    header = new Header(cells, row.index());
                    reader = readerOf.apply(header);
                    return RowContent.HEADING;
                }
            }
            for (int extra = header.headings.size(); extra < width; extra++) {
                if (!row.cell(extra).isEmpty()) {
                    return GROUPED_BY_COMMAS.matcher(row.line().toString()).find() ? SPLIT_NUMBER : TOO_WIDE;
                }
            }
            return reader.apply(row);
        }
    }
}
