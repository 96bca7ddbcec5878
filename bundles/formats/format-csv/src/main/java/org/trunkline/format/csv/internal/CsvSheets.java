package org.trunkline.format.csv.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.RunListener;
import org.trunkline.api.format.ReadOptions;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.SheetFormat;
import org.trunkline.api.format.TableFormat;
import org.trunkline.api.format.TextFiles;

/** A folder of CSV files, or a single one, as the sheets of a workbook. */
@Component
public final class CsvSheets implements SheetFormat {

    @Override
    public String id() {
        return TableFormat.CSV;
    }

    @Override
    public String description() {
        return "A folder of CSV files, with commas, semicolons or tabs";
    }

    @Override
    public boolean recognises(Path source) {
        return Files.isDirectory(source) || hasExtension(source, ".csv", ".tsv", ".tab");
    }

    @Override
    public List<Sheet> read(Path source, ReadOptions options, RunListener listener) throws IOException {
        Map<Path, byte[]> contents = new LinkedHashMap<>();
        long size = 0;
        for (Path file : Files.isDirectory(source) ? tablesIn(source) : List.of(source)) {
            byte[] content = TextFiles.bytes(file);
            size += content.length;
            if (size > Limits.FILE_BYTES) {
                throw TextFiles.tooLarge(source);
            }
            contents.put(file, content);
        }
        List<Sheet> sheets = new ArrayList<>();
        CsvReader reader = new CsvReader();
        for (Map.Entry<Path, String> file :
                TextFiles.read(source, contents, options.encoding(), listener).entrySet()) {
            sheets.add(reader.sheet(file.getKey(), file.getValue()));
        }
        return sheets;
    }

    private static List<Path> tablesIn(Path folder) throws IOException {
        try (Stream<Path> listed = Files.list(folder)) {
            // Hidden files, and the lock files of an open spreadsheet, are no tables.
            List<Path> files = listed.filter(file -> hasExtension(file, ".csv", ".tsv", ".tab", ".txt"))
                    .filter(file ->
                            ".~".indexOf(String.valueOf(file.getFileName()).charAt(0)) < 0)
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new BadInputException(
                        folder.toString(),
                        "This folder has no CSV files.",
                        "Name a file in it, or a folder with nodes.csv, links.csv, switches.csv and demands.csv.");
            }
            return files;
        }
    }

    private static boolean hasExtension(Path file, String... extensions) {
        return Arrays.stream(extensions).anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith);
    }
}
