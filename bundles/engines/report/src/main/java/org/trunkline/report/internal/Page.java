package org.trunkline.report.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.trunkline.api.Run;
import org.trunkline.api.format.DocumentFormat;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Value;
import org.trunkline.model.Scenario;

/**
 * A report as one HTML file that needs nothing else. Its policy lets only its own scripts run and nothing be fetched,
 * a second line of defence behind the escaping.
 *
 * @param kind Design, Simulation, Comparison or Audit, which also chooses the view
 * @param geographic whether it carries the outlines of countries
 */
record Page(String kind, String name, boolean geographic, Answer answer, Supplier<Value> data) {
    private static final String TEMPLATE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src %s; script-src %s %s">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%s</title>
            <link rel="icon" href="data:,">
            <style>%s</style>
            </head>
            <body>
            %s
            <main id="report" data-kind="%s"><noscript>The map, charts and tables need JavaScript.</noscript></main>
            <footer>
            <p>Made by Trunkline. Drawn with D3 (ISC licence); coastlines and borders from Apache ECharts (Apache License 2.0).</p>
            <details><summary>Licences</summary><pre>%s</pre></details>
            </footer>
            <script type="application/json" id="data">%s</script>
            <script type="application/json" id="world">%s</script>
            <script>%s</script>
            <script type="module">%s</script>
            </body>
            </html>
            """;

    Page(String kind, Scenario scenario, Answer answer, Supplier<Value> data) {
        this(
                kind,
                scenario.name(),
                scenario.nodes().stream().anyMatch(node -> node.coordinates().isPresent()),
                answer,
                data);
    }

    List<ResultFile> files(Run run) {
        DocumentFormat json = run.plugin(DocumentFormat.class, DocumentFormat.JSON);
        return List.of(new ResultFile("report.html", out -> out.write(html(json).getBytes(StandardCharsets.UTF_8))));
    }

    private String html(DocumentFormat json) throws IOException {
        ByteArrayOutputStream document = new ByteArrayOutputStream();
        json.write(data.get(), document);
        String style = Assets.style();
        String d3 = Assets.d3();
        String script = Assets.script();
        return TEMPLATE.formatted(
                digest(style),
                digest(d3),
                digest(script),
                text(kind + ": " + name),
                style,
                header(),
                kind.toLowerCase(Locale.ROOT),
                text(Assets.credits()),
                // In JSON this sign occurs only within strings, where the escape means the same and ends no element.
                document.toString(StandardCharsets.UTF_8).replace("<", "\\u003c"),
                geographic ? Assets.world() : "null",
                d3,
                script);
    }

    private String header() {
        StringBuilder figures = new StringBuilder();
        for (Answer.Figure figure : answer.figures()) {
            figures.append("<div><dt>%s</dt><dd><strong>%s</strong> %s</dd></div>\n"
                    .formatted(text(figure.label()), text(figure.value()), text(figure.detail())));
        }
        String notes = answer.notes().stream()
                .map(note -> "<li>" + text(note) + "</li>")
                .collect(Collectors.joining());
        return """
                <header class="answer %s">
                <p class="kind">%s · %s</p>
                <h1>%s</h1>
                <p>%s</p>
                <dl class="figures">
                %s</dl>
                <ul class="notes">%s</ul>
                </header>""".formatted(
                        answer.tone().name().toLowerCase(Locale.ROOT),
                        kind,
                        text(name),
                        text(answer.headline())
                                + answer.caveats().stream()
                                        .map(caveat -> " <small>" + text(caveat) + "</small>")
                                        .collect(Collectors.joining()),
                        text(answer.explanation()),
                        figures,
                        notes);
    }

    /** Escapes for an element's content. Users' text never goes in an attribute. */
    private static String text(String raw) {
        return raw.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private static String digest(String source) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(source.getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(hash) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
