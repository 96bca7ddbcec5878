package org.trunkline.imports.internal;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trunkline.api.Run;
import org.trunkline.api.RunListener;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.Value;
import org.trunkline.api.imports.ImportOptions;
import org.trunkline.api.imports.Importer;
import org.trunkline.documents.internal.TrunklineDocuments;
import org.trunkline.imports.formats.internal.GeoJsonFormat;
import org.trunkline.imports.formats.internal.GmlFormat;
import org.trunkline.imports.formats.internal.GraphMlFormat;
import org.trunkline.imports.formats.internal.KmlFormat;
import org.trunkline.imports.formats.internal.Net2PlanFormat;
import org.trunkline.imports.formats.internal.NodeLinkFormat;
import org.trunkline.imports.formats.internal.OfdsFormat;
import org.trunkline.imports.formats.internal.SndlibFormat;

/** The importer with the real formats, outside the framework. */
final class Imports {
    static final Path SAMPLES = Path.of("src/test/resources");

    private static final Run RUN = (Run) Proxy.newProxyInstance(
            Run.class.getClassLoader(),
            new Class<?>[] {Run.class},
            (self, method, args) -> method.getName().equals("listener")
                    ? RunListener.SILENT
                    : List.of(
                            new GeoJsonFormat(),
                            new GmlFormat(),
                            new GraphMlFormat(),
                            new KmlFormat(),
                            new Net2PlanFormat(),
                            new NodeLinkFormat(),
                            new OfdsFormat(),
                            new SndlibFormat()));

    private Imports() {}

    /** Imports samples by name, or other files; what has an = is an option. That of a mapping is one row. */
    static Importer.Result convert(Object... arguments) {
        List<Path> files = new ArrayList<>();
        Map<String, String> given = new HashMap<>();
        for (Object argument : arguments) {
            String[] option = argument.toString().split("=", 2);
            if (option.length == 2) {
                given.put(option[0], option[1]);
            } else {
                files.add(SAMPLES.resolve(option[0]));
            }
        }
        ImportOptions options = ImportOptions.parse(given);
        if (given.containsKey("mapping")) {
            options = options.withMapping(new Sheet(
                    "mapping",
                    "mapping.csv",
                    true,
                    List.of(row("table,column,value,meaning"), row(given.get("mapping")))));
        }
        return new PluginImporter(new TrunklineDocuments()).convert(files, options, RUN);
    }

    private static Sheet.Row row(String cells) {
        return new Sheet.Row(
                1, Arrays.stream(cells.split(",", -1)).map(Value::of).toList());
    }

    /** A file whose name says nothing of its format; apostrophes stand for quotes. */
    static Path file(Path folder, String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "upload", ""), text.replace('\'', '"'));
    }

    static String said(Importer.Result result) {
        return String.join("\n", result.account()) + "\n" + String.join("\n", result.assumptions());
    }
}
