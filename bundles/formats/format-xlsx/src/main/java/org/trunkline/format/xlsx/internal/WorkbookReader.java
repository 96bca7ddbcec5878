package org.trunkline.format.xlsx.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.RunListener;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.TextFiles;
import org.trunkline.toolkit.reading.Texts;

/**
 * Reads cells as their owner sees them. It goes to the XML itself, because FastExcel's reader knows neither merged
 * cells nor stale results, and neither it nor Apache POI opens strict OOXML.
 */
final class WorkbookReader implements WorkbookParts.Handler {
    /** Excel allows 31 and other programs more. This is as long as a CSV file's name can be, and telling a table by it stays quick. */
    private static final int LONGEST_NAME = 255;

    private record Tab(String name, String relationship, boolean hidden) {}

    private final List<Tab> tabs = new ArrayList<>();
    private boolean from1904;
    private boolean stale;

    private WorkbookReader() {}

    static List<Sheet> read(Path file, RunListener listener) throws IOException {
        if (Files.size(file) > Limits.FILE_BYTES) {
            throw TextFiles.tooLarge(file);
        }
        if (!Files.isReadable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            WorkbookParts parts = new WorkbookParts(file, zip);
            if (parts.hasPartEndingIn(".kml")) {
                throw new BadInputException(
                        file.toString(), "This is a KMZ map.", "Make a scenario of it with 'trunkline import'.");
            }
            return new WorkbookReader().sheets(file, parts, listener);
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // Damage shows as a missing part, a bad number or an index out of range.
            throw new BadInputException(
                    file.toString(),
                    Files.size(file) == 0
                            ? "The file is empty."
                            : "This is not an .xlsx workbook, or it is damaged, cut short or protected by a password.",
                    "Open it, and save it as an Excel Workbook (.xlsx) without a password.");
        }
    }

    @Override
    public void start(String name, XMLStreamReader xml) {
        if (name.equals("sheet")) {
            tabs.add(new Tab(
                    WorkbookParts.attribute(xml, "name"),
                    WorkbookParts.attribute(xml, "id"),
                    WorkbookParts.attribute(xml, "state").matches("hidden|veryHidden")));
        }
        from1904 |= name.equals("workbookPr") && WorkbookParts.isOn(xml, "date1904");
        stale |= name.equals("calcPr")
                && (WorkbookParts.isOn(xml, "fullCalcOnLoad")
                        || WorkbookParts.attribute(xml, "calcCompleted").matches("0|false")
                        || WorkbookParts.attribute(xml, "calcOnSave").matches("0|false"));
    }

    private List<Sheet> sheets(Path file, WorkbookParts parts, RunListener listener)
            throws IOException, XMLStreamException {
        String workbook =
                WorkbookParts.first(parts.relatedTo(""), "officeDocument").orElseThrow();
        parts.read(workbook, this);
        if (tabs.stream().anyMatch(tab -> tab.name().length() > LONGEST_NAME)) {
            throw new BadInputException(
                    file.toString(),
                    "A sheet's name is longer than the limit of " + LONGEST_NAME + " characters.",
                    "Rename the sheet.");
        }
        Map<String, WorkbookParts.Related> related = parts.relatedTo(workbook);
        parts.requireFewCells(tabs.stream()
                .map(tab ->
                        Objects.requireNonNull(related.get(tab.relationship())).part())
                .toList());
        SheetCells.Shared shared = new SheetCells.Shared(file, new CellStyles(from1904), stale);
        readIfPresent(parts, WorkbookParts.first(related, "styles"), shared.styles);
        readIfPresent(parts, WorkbookParts.first(related, "sharedStrings"), strings(shared));
        Map<String, SheetCells> byName = new LinkedHashMap<>();
        for (Tab tab : tabs) {
            SheetCells cells = new SheetCells(shared);
            parts.read(Objects.requireNonNull(related.get(tab.relationship())).part(), cells);
            byName.put(tab.name(), cells);
        }
        Recalculation recalculation = new Recalculation(byName, shared.styles);
        List<Sheet> sheets = new ArrayList<>();
        for (Tab tab : tabs) {
            SheetCells cells = Objects.requireNonNull(byName.get(tab.name()));
            String place = file + ", sheet \"" + tab.name() + "\"";
            Recalculation.Outcome formulas = recalculation.of(cells);
            warn(
                    listener,
                    place + ": These formulas have no stored result that can be relied on, and were calculated: ",
                    formulas.calculated());
            warn(
                    listener,
                    place
                            + ": The workbook asks to be recalculated, and the stored results of these formulas may be stale: ",
                    formulas.trusted());
            warn(listener, place + ": Hidden rows are read like any other: row ", cells.hiddenRows);
            warn(listener, place + ": Hidden columns are read like any other: column ", cells.hiddenColumns);
            if (tab.hidden()) {
                listener.warning(place + ": Hidden sheets are read like any other.");
            }
            sheets.add(new Sheet(
                    tab.name(),
                    place,
                    false,
                    cells.rows.entrySet().stream()
                            .map(row -> new Sheet.Row(row.getKey(), row.getValue()))
                            .toList(),
                    cells.merges));
        }
        return sheets;
    }

    private static void readIfPresent(WorkbookParts parts, Optional<String> part, WorkbookParts.Handler handler)
            throws IOException, XMLStreamException {
        if (part.isPresent() && parts.has(part.get())) {
            parts.read(part.get(), handler);
        }
    }

    private static WorkbookParts.Handler strings(SheetCells.Shared shared) {
        RichText text = new RichText();
        return new WorkbookParts.Handler() {
            @Override
            public void start(String name, XMLStreamReader xml) {
                text.start(name);
            }

            @Override
            public void end(String name, String content) {
                text.end(name, content);
                if (name.equals("si")
                        && shared.strings.add(shared.single(SheetCells.text(text.take())))
                        && shared.strings.size() > Limits.CELLS) {
                    throw Sheet.tooManyCells(shared.file);
                }
            }
        };
    }

    private static void warn(RunListener listener, String message, List<String> places) {
        if (!places.isEmpty()) {
            listener.warning(message + Texts.some(places) + ".");
        }
    }
}
