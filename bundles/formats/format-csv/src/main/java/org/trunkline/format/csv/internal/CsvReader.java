package org.trunkline.format.csv.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.Value;
import org.trunkline.toolkit.reading.Separators;

/** Parses the files of one folder, each with the separator that it turns out to have. */
final class CsvReader {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([,;|\\t:])\"?[\\r\\n]");
    private static final Value BLANK = new Value.Nothing("");

    private long cellCount;
    private long rowCount;

    Sheet sheet(Path file, String text) throws IOException {
        Matcher stated = SEPARATOR_LINE.matcher(text);
        boolean isStated = stated.lookingAt();
        char separator = isStated ? stated.group(1).charAt(0) : Separators.of(text);
        cellCount += text.chars()
                .filter(c -> c == separator || c == '\n' || c == '\r')
                .count();
        if (cellCount > Limits.CELLS) {
            throw Sheet.tooManyCells(file);
        }
        rowCount += text.lines()
                .filter(line -> line.chars().anyMatch(Character::isLetterOrDigit))
                .count();
        if (rowCount > Limits.ROWS) {
            throw Sheet.tooManyRows(file);
        }
        // A spreadsheet does not show the line that names the separator, so rows are counted without it.
        String body = isStated ? text.substring(stated.end() - 1).replaceFirst("^(\r\n?|\n)", "") : text;
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Sheet.Row> rows = new ArrayList<>();
        int number = 0;
        try (CSVParser parser = CSVParser.parse(body, format)) {
            for (CSVRecord record : parser) {
                number++;
                if (record.stream().anyMatch(cell -> !cell.isEmpty())) {
                    rows.add(new Sheet.Row(
                            number, record.stream().map(CsvReader::cell).toList()));
                }
            }
        } catch (UncheckedIOException e) {
            throw new BadInputException(
                    file + ", row " + (number + 1),
                    "A quoted cell is not closed, or has more text after its closing quote.",
                    "Double each quote within a cell. If the file is cut short, save it again.");
        }
        String name = String.valueOf(file.getFileName());
        return new Sheet(name.substring(0, name.lastIndexOf('.')), file.toString(), separator == ',', rows);
    }

    private static Value cell(String text) {
        return text.isEmpty() ? BLANK : Value.of(Formulas.restored(text));
    }
}
