package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.Media;
import com.microsoft.playwright.options.SelectOption;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the reports in Chromium, and uses them as a reader would. */
class ReportIT {
    private static final Path AWKWARD = Trunkline.ROOT.resolve("itests/src/test/resources/reports/awkward.json");
    private static final Path MODULES = Trunkline.ROOT.resolve("bundles/engines/report/src/main/resources/web");
    private static final String IMAGE = "<img src=x onerror=alert(2)>";

    /** The pairs of level labels that overlap within any one picture, and labels that leave theirs. */
    private static final String CLASHES = """
            [...document.querySelectorAll('main svg[role=img]')].flatMap(svg => {
              const frame = svg.getBoundingClientRect();
              const labels = [...svg.querySelectorAll('text')].map(text => ({text, box: text.getBoundingClientRect()}));
              const level = labels.filter(({text}) => !text.hasAttribute('transform'));
              const depth = (a, b) => Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top);
              return [
                ...labels.filter(({box}) => box.left < frame.left - 2 || box.right > frame.right + 2 || box.top < frame.top - 2)
                  .map(({text}) => `${text.textContent} is clipped`),
                ...level.flatMap((one, i) => level.slice(0, i).filter(other => depth(one.box, other.box) > 2)
                  .map(other => `${one.text.textContent} covers ${other.text.textContent}`))];
            })""";

    private static Browser browser;

    @TempDir
    Path out;

    @BeforeAll
    static void start() {
        browser = new Browser();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void nothingWasLoggedOrFetched() {
        assertThat(browser.takeComplaints()).isEmpty();
    }

    private Page report(String name) {
        Page page = browser.open(out.resolve("report.html"));
        page.locator("#about, #points, #orders").first().waitFor();
        assertThat((List<?>) page.evaluate(CLASHES)).isEmpty();
        assertThat(page.locator("main").innerText()).doesNotContain("undefined", "NaN", "[object");
        assertThat(page.locator("body img, body b").count())
                .as("elements made of users' text")
                .isZero();
        Browser.screenshot(page, name);
        return page;
    }

    /** The report joins the modules into one script, which would hide an import that is missing. */
    private void assertModulesAlsoWorkApart() throws IOException {
        String page = Files.readString(out.resolve("report.html"))
                .replaceFirst("<meta http-equiv[^>]*>", "")
                .replaceFirst(
                        "(?s)<script type=\"module\">.*</script>",
                        "<script type=\"module\" src=\"report.js\"></script>");
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String name = exchange.getRequestURI().getPath().substring(1);
            byte[] body =
                    name.isEmpty() ? page.getBytes(StandardCharsets.UTF_8) : Files.readAllBytes(MODULES.resolve(name));
            exchange.getResponseHeaders().set("Content-Type", name.isEmpty() ? "text/html" : "text/javascript");
            exchange.sendResponseHeaders(200, body.length);
            try (OutputStream response = exchange.getResponseBody()) {
                response.write(body);
            }
        });
        server.start();
        String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
        try (Page apart = browser.open(address, address)) {
            assertThat(apart.locator("#about").count()).as("the last section").isOne();
            apart.locator("#map select").last().selectOption(new SelectOption().setIndex(1));
        } finally {
            server.stop(0);
        }
    }

    /** Scripts read these files, so a format may gain fields but lose none. */
    private void assertKeepsTheFieldsOf(String fixture, String result) {
        assertThat(fields("", Trunkline.json(out.resolve(result))))
                .containsAll(fields("", Trunkline.json(AWKWARD.resolveSibling(fixture))));
    }

    private static Set<String> fields(String path, JsonNode value) {
        Set<String> found = new HashSet<>(Set.of(path + ": " + value.getNodeType()));
        value.properties().forEach(field -> found.addAll(fields(path + "/" + field.getKey(), field.getValue())));
        if (value.isArray()) {
            value.forEach(item -> found.addAll(fields(path + "[]", item)));
        }
        return found;
    }

    @Test
    void thePriceOfSurvivabilityIsAChartAndATable() {
        Trunkline.run("price", Trunkline.example("four-node.json"), "--method", "direct-only", "--out", out)
                .expect(0);
        Page page = report("price");
        assertThat(page.locator("#price .mark").count()).isGreaterThanOrEqualTo(5);
        assertThat(page.locator("#points tbody tr").count()).isEqualTo(6);
    }

    @Test
    void aPlanShowsItsStagesSpendingAndOrders() {
        Trunkline.run(
                        "plan",
                        Trunkline.example("four-node.json"),
                        "--years",
                        2,
                        "--growth",
                        "10%",
                        "--method",
                        "direct-only",
                        "--out",
                        out)
                .expect(0);
        Page page = report("plan");
        assertThat(page.locator("#stages tbody tr").count()).isEqualTo(2);
        assertThat(page.locator("#spending .bar").count()).isEqualTo(6);
        assertThat(page.locator("#orders").innerText()).contains("9 months after the start", "add trunks");
    }

    @Test
    void measuredTrafficShowsItsMatrixAndEachClass() throws IOException {
        ObjectNode network = (ObjectNode) Trunkline.json(Trunkline.example("calls/network.json"));
        network.set("classes", Trunkline.JSON.readTree("""
                [{"id": "<b>urgent", "prefixes": ["999121"], "gos": {"normal": 0.001, "failure": 0.01}},
                 {"id": "unseen", "prefixes": ["112"], "gos": {"normal": 0.002, "failure": 0.02}}]"""));
        Path scenario = Files.writeString(out.resolve("network.json"), network.toString());
        InProcess.run(
                        "traffic",
                        scenario,
                        Trunkline.example("calls/records"),
                        "--zone=Europe/Madrid",
                        "--out",
                        out.resolve("measured.json"))
                .expect(0);
        Page page = browser.open(out.resolve("measured.report.html"));
        Browser.screenshot(page, "traffic");

        assertThat(page.locator("h2").allInnerTexts())
                .containsExactly("The working day", "Busy hours", "The matrix", "Classes", "Groups", "Every row");
        page.selectOption("#matrix select", "20:00");
        assertThat(page.locator("#matrix tbody tr").first().innerText()).startsWith("Barcelona – Sevilla");
        assertThat(page.locator("#classes").innerText())
                .contains("<b>urgent", "ordinary", "Measured", "Not known")
                .doesNotContain("undefined", "NaN");
    }

    private static Locator chooser(Page page, String section, String label) {
        return page.locator("#" + section + " select[aria-label=" + label + "]");
    }

    @Test
    void aDesignAndItsSimulationOnFourSwitches() throws IOException {
        InProcess.run("design", AWKWARD, "--growth", "10%", "--out", out).expect(0);
        JsonNode design = Trunkline.json(out.resolve("design.json"));
        Page page = report("design-4");
        assertModulesAlsoWorkApart();

        assertThat(page.title()).isEqualTo("Design: </title><script>alert(1)</script> & Co");
        assertThat(page.locator("header").innerText())
                .contains(
                        String.format(
                                Locale.ROOT, "%,.0f", design.at("/cost/total").asDouble()),
                        "Worst failure",
                        "</script><b>spur leaves 1 pair");
        assertThat(page.locator(".label").allTextContents()).hasSize(5).contains("__proto__");
        BoundingBox west = page.locator(".target").nth(2).boundingBox();
        page.mouse().click(west.x + west.width / 2, west.y + west.height / 2);
        assertThat(page.locator(".detail").innerText()).contains("A cut of west", IMAGE + " – Genève");
        page.locator(".detail td button", new Page.LocatorOptions().setHasText("=1+1 – Genève"))
                .click();
        assertThat(page.locator(".detail").innerText())
                .contains("cut: Zürich › Bern › Genève", "Zürich › __proto__ › Genève");
        assertThat(page.locator(".trace").count()).isGreaterThanOrEqualTo(4);
        page.locator("#links th button").first().click();
        page.locator("#links th button").first().click();
        assertThat(page.locator("#links td").first().innerText()).isEqualTo("west");

        Trunkline.Result simulated = InProcess.run(
                        "simulate",
                        AWKWARD,
                        out.resolve("design.json"),
                        "--failures",
                        "all,node:Zürich,west+east",
                        "--repair-after",
                        "30m",
                        "--out",
                        out)
                .expect(0);
        page = report("simulation-4");
        assertModulesAlsoWorkApart();
        assertKeepsTheFieldsOf("simulation-1.json", "simulation.json");

        assertThat(simulated.out()).contains("The demand is changed by +10%", "in 9 failures");
        assertThat(simulated.err()).contains("node:Zürich leaves 3 pairs unprotected");
        assertThat(Files.readString(out.resolve("pairs.csv")))
                .contains("normal,'@day,'=1+1,Genève,66,")
                .doesNotContain(",=", ",@");
        assertThat(page.locator(".event text").allTextContents()).containsExactly("Failure", "Repair");
        chooser(page, "failure", "Failure").selectOption(new SelectOption().setLabel("node:Zürich"));
        assertThat(page.locator("#failure .verdict.unprotected").count()).isEqualTo(3);
    }

    @Test
    void leasesWithoutAMapHaveADiagramRoutesSurgesAndABill() throws IOException {
        InProcess.run(
                        "simulate",
                        AWKWARD.resolveSibling("leases.json"),
                        AWKWARD.resolveSibling("leases.design.json"),
                        "--failures",
                        "all,switches",
                        "--replications",
                        "2",
                        "--out",
                        out)
                .expect(0);
        Page page = report("simulation-leases");
        assertModulesAlsoWorkApart();

        assertThat(page.locator("h1").innerText())
                .startsWith("Calls of the class <b>112")
                .contains("switch:South leaves 100% of its traffic", "switch:<b>North leaves 95% of the traffic");
        assertThat(page.locator("#surges").innerText()).contains("<b>storm: ordinary × 5", "Callers who give up");
        assertThat(page.locator(".map").count()).isZero();
        assertThat(page.locator(".diagram .box text").allTextContents())
                .hasSize(7)
                .contains("Carrier </script>");
        page.locator(".diagram .box", new Page.LocatorOptions().setHasText("__proto__"))
                .click();
        assertThat(page.locator(".detail").innerText()).contains("switch:__proto__ takes 60 trunks from 3 groups");
        chooser(page, "map", "Demand").selectOption(new SelectOption().setLabel("<b>North – South"));
        assertThat(page.locator(".diagram .trace").count()).isEqualTo(4);
        assertThat(page.locator("#routing").innerText()).contains("<b>North › __proto__ › South");

        page.evaluate("window.print = () => dispatchEvent(new Event('beforeprint'))");
        page.getByText("Print the bill alone").click();
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(page.locator("body").innerText())
                .startsWith("The bill for <b>Leases")
                .contains("<b>Out1", "1,425.00 € per month", "Approved by");
    }

    @Test
    void anAuditOfAwkwardCircuits() {
        InProcess.run("design", AWKWARD, "--method", "cheapest", "--out", out).expect(0);
        InProcess.run("audit", AWKWARD, out.resolve("design.json"), "--suggest", "--out", out)
                .expect(0);
        Page page = report("audit-4");

        assertThat(page.locator("header").innerText()).contains("single points of failure", "no compliance");
        assertThat(page.locator("#points").innerText()).contains("</script><b>spur", "node:Bern");
        assertThat(page.locator("#diversity").innerText()).contains(IMAGE, "No: all meet in");
        assertThat(page.locator("#about").innerText()).contains("without coordinates");
    }

    @Test
    void anAuditOfAHierarchyNamesWhereEmergencyRoutesMeet() {
        Path scenario = Trunkline.ROOT.resolve("itests/src/test/resources/sip/carrier.json");
        InProcess.run("audit", scenario, scenario.resolveSibling("carrier.design.json"), "--out", out)
                .expect(0);
        Page page = report("audit-hierarchy");

        assertThat(page.locator("#emergency").innerText()).contains("No: all meet in Telco", "Not known");
        page.locator("#points td button:text-is('switch:T3')").click();
        assertThat(page.locator("#hierarchy .box.down").allTextContents())
                .singleElement()
                .asString()
                .startsWith("T3");
    }

    @Test
    void anAuditWithoutAMapShowsTheDiagramAlone() {
        InProcess.run("audit", Trunkline.ROOT.resolve("itests/src/test/resources/sip/dual-homed.json"), "--out", out)
                .expect(0);
        Page page = report("audit-leases");

        assertThat(page.locator("#hierarchy svg.diagram").count()).isEqualTo(1);
        assertThat(page.locator("#map, #availability").count()).isZero();
    }

    @Test
    void anAuditShowsEachBudgetOnTheMapAndPrintsEveryRow() throws IOException {
        Trunkline.run("audit", Trunkline.example("regional-spurs.json"), "--suggest", "--out", out)
                .expect(0);
        Page page = report("audit-12");
        assertModulesAlsoWorkApart();
        Locator links = page.locator("#map .fibre:visible");
        assertThat(links.count())
                .isEqualTo(12
                        + Trunkline.json(out.resolve("audit.json"))
                                .at("/suggestion/spans")
                                .size());
        page.locator("#build .halves td button").first().click();
        assertThat(links.count()).isEqualTo(12);
        page.locator("#shared td button").click();
        assertThat(page.locator("#map .cut").count()).isEqualTo(2);

        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        page.evaluate("dispatchEvent(new Event('beforeprint'))");
        assertThat(page.locator("#build .halves tbody tr").count())
                .isEqualTo(Trunkline.json(out.resolve("audit.json"))
                        .at("/suggestion/curve")
                        .size());
        assertThat(page.locator(".signatures").isVisible()).isTrue();
    }

    @Test
    void aComparisonOnFourSwitches() throws IOException {
        Trunkline.Result result = InProcess.run("compare", AWKWARD, "--time-limit", "1", "--out", out)
                .expect(0);
        JsonNode designs = Trunkline.json(out.resolve("comparison.json")).get("designs");
        Page page = report("comparison-4");
        assertModulesAlsoWorkApart();
        assertKeepsTheFieldsOf("comparison-1.json", "comparison.json");

        assertThat(result.out())
                .contains("cheapest", "diverse", "sequential (flow-descending)", "sequential-relaxed (input)");
        for (JsonNode design : designs) {
            assertThat(Trunkline.json(out.resolve(design.get("file").asText())).get("trunks"))
                    .isEqualTo(design.get("trunks"));
            assertThat(design.at("/simulation/cases")).hasSize(8 * 2);
        }
        assertThat(designs.get(0).has("order")).isFalse();
        assertThat(Files.readAllLines(out.resolve("cases.csv"))).hasSize(1 + designs.size() * 8 * 2);
        assertThat(page.locator("#designs tbody tr").count()).isEqualTo(designs.size());
        assertThat(page.locator("#trade-off .mark").count()).isEqualTo(3 * designs.size());
        chooser(page, "map", "Design").selectOption(new SelectOption().setLabel("cheapest"));
        assertThat(page.locator(".fibre").count()).isEqualTo(6);
    }

    @Test
    void aSimulationOnFiftySwitches() throws IOException {
        Path scenario = Shared.scenario("germany-50");
        Path design = out.resolve("design.json");
        Trunkline.JSON.writeValue(design.toFile(), fewestHops(Trunkline.json(scenario)));

        InProcess.run(
                        "simulate",
                        scenario,
                        design,
                        "--periods",
                        "morning",
                        "--replications",
                        "2",
                        "--warm-up",
                        "10m",
                        "--before",
                        "5m",
                        "--after",
                        "5m",
                        "--statistics-interval",
                        "1m",
                        "--out",
                        out)
                .expect(0);
        Page page = report("simulation-50");

        assertThat(page.locator("h1").innerText()).isEqualTo("The targets do not hold.");
        assertThat(page.locator(".land").getAttribute("d")).hasSizeGreaterThan(1000);
        assertThat(page.locator(".label").count()).isGreaterThanOrEqualTo(48);
        page.getByLabel("Zoom in").click();
        assertThat(page.locator(".land").getAttribute("transform")).contains("scale(2)");
        chooser(page, "heat", "Show").selectOption(new SelectOption().setLabel("All 88 failures and 662 pairs"));
        page.locator(".heat").hover();
        assertThat(page.locator(".readout").innerText()).contains("morning", "against");
        assertThat((List<?>) page.evaluate(CLASHES)).isEmpty();
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        page.setViewportSize(700, 1000);
        assertThat(page.evaluate("document.documentElement.scrollWidth"))
                .as("the width on paper")
                .isEqualTo(700);
    }

    /** A design that takes no solver: each demand's peak in trunks, on a path of fewest links. */
    private static ObjectNode fewestHops(JsonNode scenario) {
        ObjectNode design = Trunkline.JSON
                .createObjectNode()
                .put("format", "trunkline-design/1")
                .put("scenario", scenario.get("name").asText())
                .put("method", "fewest-hops");
        design.putObject("cost").put("total", 1);
        ArrayNode groups = design.putArray("groups");
        for (JsonNode demand : scenario.get("demands")) {
            int trunks = (int) (1.3 * demand.at("/erlangs/0").asDouble()) + 5;
            ObjectNode group = groups.addObject()
                    .put("a", demand.get("a").asText())
                    .put("b", demand.get("b").asText())
                    .put("trunks", trunks);
            ArrayNode links =
                    group.putArray("circuits").addObject().put("count", trunks).putArray("links");
            pathsFrom(demand.get("a").asText(), scenario.get("links"))
                    .get(demand.get("b").asText())
                    .forEach(links::add);
        }
        return design;
    }

    private static Map<String, List<String>> pathsFrom(String start, JsonNode links) {
        Map<String, List<String>> paths = new HashMap<>(Map.of(start, List.of()));
        for (Deque<String> waiting = new ArrayDeque<>(List.of(start)); !waiting.isEmpty(); ) {
            String at = waiting.remove();
            for (JsonNode link : links) {
                List<String> ends =
                        List.of(link.get("a").asText(), link.get("b").asText());
                String next = ends.get(ends.get(0).equals(at) ? 1 : 0);
                if (ends.contains(at) && !paths.containsKey(next)) {
                    paths.put(
                            next,
                            Stream.concat(
                                            paths.get(at).stream(),
                                            Stream.of(link.get("id").asText()))
                                    .toList());
                    waiting.add(next);
                }
            }
        }
        return paths;
    }
}
