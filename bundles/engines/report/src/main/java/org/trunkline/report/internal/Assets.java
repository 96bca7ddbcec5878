package org.trunkline.report.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.format.ResultFile;

/** The scripts, styles and outlines that the bundle carries. */
final class Assets {
    /** Each after those that it imports, so that they also work when joined into one script. */
    static final List<String> MODULES = List.of(
            "dom.js",
            "format.js",
            "colours.js",
            "table.js",
            "network.js",
            "results.js",
            "labels.js",
            "layout.js",
            "map.js",
            "plan.js",
            "tiers.js",
            "diagram.js",
            "explorer.js",
            "heat-map.js",
            "timeline.js",
            "trade-off.js",
            "case-table.js",
            "provenance.js",
            "routing-view.js",
            "bill-view.js",
            "surge-view.js",
            "price-view.js",
            "stages-view.js",
            "certificate-view.js",
            "day-charts.js",
            "traffic-view.js",
            "usage-history.js",
            "usage-view.js",
            "design-view.js",
            "simulation-view.js",
            "comparison-view.js",
            "budget-curve.js",
            "audit-findings.js",
            "audit-map.js",
            "audit-view.js");

    private static final int DEGREE_DECIMALS = 2;

    private Assets() {}

    static List<ResultFile> files() {
        Map<String, Supplier<String>> texts = new LinkedHashMap<>();
        MODULES.forEach(name -> texts.put(name, () -> own(name)));
        texts.put("report.css", Assets::style);
        texts.put("d3.min.js", Assets::d3);
        texts.put("world.json", Assets::world);
        texts.put("credits.txt", Assets::credits);
        return texts.entrySet().stream()
                .map(each -> new ResultFile(
                        each.getKey(), out -> out.write(each.getValue().get().getBytes(StandardCharsets.UTF_8))))
                .toList();
    }

    /** The modules and the page's own script as one, since a browser imports nothing into a page opened as a file. */
    static String script() {
        return Stream.concat(MODULES.stream(), Stream.of("report.js"))
                .flatMap(name -> own(name).lines())
                .filter(line -> !line.startsWith("import "))
                .map(line -> line.startsWith("export ") ? line.substring("export ".length()) : line)
                .collect(Collectors.joining("\n"));
    }

    static String style() {
        return own("report.css");
    }

    static String d3() {
        return text("/libraries/d3/d3.min.js");
    }

    /** The countries as GeoJSON, cut to about a kilometre, which more than halves the text. */
    static String world() {
        byte[] json = bytes("/libraries/world/world.json");
        int length = 0;
        int decimals = -1;
        for (byte next : json) {
            if (next == '.') {
                decimals = 0;
            } else {
                decimals = decimals >= 0 && next >= '0' && next <= '9' ? decimals + 1 : -1;
            }
            if (decimals <= DEGREE_DECIMALS) {
                json[length++] = next;
            }
        }
        return new String(json, 0, length, StandardCharsets.UTF_8);
    }

    static String credits() {
        return """
                Maps and charts are drawn with D3 (d3js.org), under the ISC licence:

                %s
                Coastlines and borders are those of Apache ECharts, under the Apache License 2.0
                (www.apache.org/licenses/LICENSE-2.0), with fewer decimals. They are for orientation, and take no
                position on any border.

                %s""".formatted(text("/libraries/d3/LICENSE"), text("/libraries/world/NOTICE"));
    }

    static String own(String name) {
        return text("/web/" + name);
    }

    private static String text(String path) {
        return new String(bytes(path), StandardCharsets.UTF_8);
    }

    private static byte[] bytes(String path) {
        try (InputStream in = Assets.class.getResourceAsStream(path)) {
            return Objects.requireNonNull(in, path).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
