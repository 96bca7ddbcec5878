package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trunkline.itests.PlannerPage.MARKUP;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Planners and an operator in Chromium, on one server that starts empty. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ServerPageIT extends PageTest {
    @Test
    @Order(1)
    void fromAnEmptyMapToAnExport() throws IOException {
        ui.see("None yet");
        ui.inspect("home");
        drawsARing();
        pastesDemands();
        ui.saveAndOpenForm("Name of the network", "Ring " + MARKUP);
        assertThat(ui.page().locator(".job-form > fieldset legend").allTextContents())
                .containsExactly("Targets", "Modules", "Routing", "Existing network", "Method");
        assertThat(ui.field("Method").inputValue()).isEqualTo("assured");
        assertThat(ui.field("Solver").isVisible()).isFalse();
        ui.field("Overflow calls take").selectOption("fixed");
        ui.inspect("form");
        ui.design();
        ui.see("The design keeps its targets intact and in 4 failures.");

        ui.node(MARKUP).click();
        ui.see("3 pairs without any route");
        ui.see("Full report");
        ui.see("Through N");
        assertThat(ui.page().locator("path.arc.unprotected").count()).isEqualTo(3);
        assertThat(ui.page().locator(".jobs li li").textContent()).isEqualTo("Cut of node " + MARKUP);
        ui.inspect("cut");
        ui.inspectOnPhone("cut", ".answer h2");
        ui.page()
                .locator(".answer h2")
                .getByText("The failure of node " + MARKUP + " leaves 3 pairs with no route")
                .waitFor();
        renamesAndDeletesTheCut();

        ui.follow("Network");
        ui.join("N1", "N3");
        ui.saveAndOpenForm("Name of the version", "Diagonal " + MARKUP);
        ui.design();
        ui.press("Compare…");
        ui.press("Compare");
        ui.see("Both keep their targets. B costs");
        ui.see("Added the link L5 between N1 and N3.");
        assertThat(ui.page().locator("path.link.added").count()).isOne();
        ui.inspect("two-designs");
        exports();
    }

    private static void renamesAndDeletesTheCut() {
        String design = ui.id();
        ui.follow("Cut of node " + MARKUP);
        ui.follow("Full report");
        ui.see("of the traffic with no route");
        ui.follow("Cut of node " + MARKUP);
        ui.press("Rename…");
        ui.type("Name", "Fire");
        ui.page().locator(".jobs li li").getByText("Fire").waitFor();
        ui.inspect("selected-cut");
        ui.press("Delete");
        ui.see("“Fire” is now in the bin");
        assertThat(ui.id()).isEqualTo(design);
        assertThat(server.job(design).has("label")).isFalse();
    }

    private static void drawsARing() {
        Locator map = ui.placeSwitches(new int[][] {{400, 120}, {650, 110}, {680, 300}, {420, 310}});
        ui.see("The fibre map is disconnected");
        IntStream.rangeClosed(1, 4).forEach(node -> ui.join("N" + node, "N" + (node % 4 + 1)));
        ui.type("To of the link L4", "Nowhere");
        ui.see("The scenario has no node \"Nowhere\"");
        assertThat(ui.page()
                        .locator(".node.unknown, path.link.faulty, .grid [aria-invalid]")
                        .count())
                .isEqualTo(3);
        ui.inspect("fault");
        ui.page().keyboard().press("Control+z");
        ui.see("No faults");

        ui.press("Select");
        ui.node("N2").click();
        String longitude = ui.field("Longitude").inputValue();
        ui.node("N2").dragTo(map, new Locator.DragToOptions().setTargetPosition(700, 90));
        assertThat(ui.field("Longitude").inputValue()).isNotEqualTo(longitude);
        ui.type("Name", MARKUP);
        assertThat(ui.field("To of the link L1").inputValue()).isEqualTo(MARKUP);
        ui.press("Remove");
        ui.see("Removed the node " + MARKUP + ", with 2 links and 1 switch");
        ui.press("Undo");
        ui.press("Redo");
        assertThat(ui.node(MARKUP).count()).isZero();
        ui.press("Undo");
    }

    private static void pastesDemands() {
        ui.openTable("Demands");
        ui.page()
                .evaluate(
                        """
                text => {
                  const clipboardData = new DataTransfer();
                  clipboardData.setData('text/plain', text);
                  document.dispatchEvent(new ClipboardEvent('paste', {clipboardData}));
                }""",
                        "\tN1\t%1$s\tN3\tN4\nN1\t\t20\t15,5\t10\n%1$s\t\t\t18\t12\nN3\t\t\t\t22\n".formatted(MARKUP));
        ui.see("6 pairs: 97.5 erlangs");
        ui.inspect("paste");
        ui.press("Use these demands");
        ui.press("Paste from a spreadsheet…");
        ui.field("Cells").fill("N3\tN1\t16");
        ui.see("1 pair: 16 erlangs");
        ui.press("Use these demands");
        ui.page().reload();
        ui.openTable("Demands");
        assertThat(ui.page()
                        .locator(".grid td:nth-child(3) input")
                        .evaluateAll("cells => cells.map(cell => cell.value).sort().join()"))
                .as("the loads of a draft that has outlived a reload")
                .isEqualTo("10,12,16,18,20,22");
    }

    private static void exports() throws IOException {
        ui.page().goBack();
        ui.press("Export to equipment…");
        ui.press("Export");
        ui.see("Routing fixed");
        try (ZipFile zip = new ZipFile(
                ui.page().waitForDownload(() -> ui.follow("Download")).path().toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName)).isNotEmpty().allMatch(name -> name.endsWith(".csv"));
        }
        ui.follow("Network");
        byte[] workbook = Files.readAllBytes(
                ui.page().waitForDownload(() -> ui.press("Download workbook")).path());
        assertThat(server.as(server.planner, "POST", "readings?name=ring.xlsx", workbook)
                        .json()
                        .get("document"))
                .isEqualTo(server.get("scenarios/" + ui.id() + "/document").json());
    }

    @Test
    void aRealFibreMapIsReadAndAudited() {
        ui.upload(Shared.file("formats/maps/camtel.ofds.json"));
        ui.see("49 nodes, 49 switches, 50 links");
        ui.press("Add this network");
        ui.see("Drag a node");
        ui.follow("Audit");
        ui.press("Audit");
        ui.see("The map is split by any one of 22 links");
        ui.inspect("audit");
        ui.press("Save a version with these risk groups");
        ui.see("Version 2: With the audit’s risk groups");
    }

    @Test
    void anAuditSaysWhichSinglePointsItsFibreLeaves() throws IOException {
        String scenario = server.upload(Trunkline.example("regional-spurs.json"));
        ui.goTo("/jobs/" + server.start("audit", scenario, "'options': {'suggest': true}"));
        ui.see("With the suggested fibre built");
        assertThat(ui.page().locator(".sheet .banner").textContent()).contains("no single point stays");
        assertThat(ui.page().locator(".sheet").textContent()).doesNotContain(" --");
        ui.inspect("suggestions");

        ui.follow("Networks");
        ui.field("Search").fill("suggestions spurs version 1");
        ui.see("Audit, with suggestions · regional-spurs, version 1");
    }

    @Test
    void anExportTakesWhatWasAddedAfterTheDesign() throws IOException {
        ObjectNode bare = (ObjectNode) Trunkline.json(Trunkline.example("four-switch.json"));
        bare.remove("periodHours");
        ((ObjectNode) bare.at("/switches/0")).remove("address");
        String scenario =
                server.call("POST", "scenarios", bare.toString()).expect(201).id();
        String design = server.start("design", scenario, "'options': {'method': 'direct-only'}");
        server.finish(design, "done");

        ui.goTo("/scenarios/" + scenario);
        ui.openTable("Switches");
        ui.type("SIP address of the switch Amsterdam", "127.0.51.1:5060");
        ui.openTable("Targets");
        ui.type("Hours of period 1", "07:00-12:00; 13:00-18:00");
        ui.press("Save…");
        ui.type("Name of the version", "For export");
        ui.see("Version 2: For export");
        assertThat(server.get("scenarios/" + ui.id() + "/document")
                        .json()
                        .get("periodHours")
                        .findValuesAsText("to"))
                .containsExactly("12:00", "18:00");

        bare.withArrayProperty("links").remove(0);
        server.call("POST", "scenarios?label=Cut&parent=" + scenario, bare.toString())
                .expect(201);
        ui.see("Version 3: Cut");

        ui.goTo("/jobs/" + design + "/export");
        ui.field("Hours and addresses from").selectOption("Version 3: Cut");
        ui.press("Export");
        ui.see("That version differs from the design’s");
        ui.field("Hours and addresses from").selectOption("Version 2: For export");
        ui.field("Write for").selectOption("kamailio");
        ui.press("Export");
        ui.see("time band");
    }

    @Test
    void aDualHomedNetworkWithEmergencyCallsIsBuiltFailedAndExported() throws IOException {
        new DualHomedWalk(ui, folder).run();
    }

    @Test
    void sitesAndCarriersLeadToTheBill() throws IOException {
        new LeasingWalk(ui, folder).run();
    }

    @Test
    void aRefusedJobLeavesNoVersion() throws IOException {
        String scenario = server.upload(Trunkline.example("four-node.json"));
        ui.goTo("/scenarios/" + scenario + "/design");
        ui.field("Calls blocked if hit (%)").fill("30");
        ui.field("Build on").selectOption("upload");
        ui.field("File")
                .first()
                .setInputFiles(Files.writeString(folder.resolve("circuits.csv"), "von,nach,Anzahl\nA,B,24\n"));
        ui.press("Design");
        ui.see("give “Mapping”");
        assertThat(server.get("scenarios/" + scenario + "/versions").json().get("items"))
                .hasSize(1);
        // Chromium reports each refused request.
        assertThat(browser.takeComplaints()).singleElement().asString().contains("status of 422");
    }

    @Test
    void aHeadlineFollowsTheEvidence() throws IOException {
        String scenario = server.upload(Trunkline.example("four-switch.json"));
        String proved = server.start("design", scenario, "'options': {'method': 'direct-only'}");
        ui.goTo("/scenarios/" + scenario + "/design");
        ui.field("Method").selectOption("cheapest");
        String cheapest = ui.design();
        ui.press("Cut");
        ui.see("Full report");
        ui.see("Missed in simulation");
        String over = ui.page().locator(".cut-summary strong").textContent().replaceFirst("(\\d+ pairs?) over.*", "$1");
        assertThat(ui.page().locator(".answer h2").textContent()).startsWith("The design misses its targets: " + over);
        ui.follow("Full report");
        ui.see("Who suffers in which failure");
        try (Page report = ui.page().waitForPopup(() -> ui.follow("Report"))) {
            report.locator("svg.map").waitFor();
        }

        server.finish(proved, "done");
        ui.goTo("/jobs/" + cheapest + "/versus/" + proved);
        ui.press("Simulate both");
        ui.see("Pairs over target in B");
        assertThat(ui.page().locator(".answer.bad h2").textContent())
                .matches("B misses its targets, and A keeps its targets\\. B was not made for .* less\\.");

        ui.goTo("/jobs/" + proved);
        ui.see("What if it is cut?");
        ui.page().locator("[data-link]").nth(0).dispatchEvent("click");
        ui.page().locator("[data-link]").nth(1).dispatchEvent("click");
        ui.see("Repair all");
        ui.see("Full report");
    }

    @Test
    void pairsThatAFailureCutsOffAreInTheHeadline() throws IOException {
        String ring = server.upload(Trunkline.example("four-node.json"));
        JsonNode document = server.get("scenarios/" + ring + "/document").json();
        document.withArrayProperty("links").remove(0);
        String chain = server.call("POST", "scenarios?parent=" + ring, document.toString())
                .expect(201)
                .id();
        String options = "'options': {'method': 'direct-only'}";
        String ofChain = server.start("design", chain, options);
        String ofRing = server.start("design", ring, options);

        ui.goTo("/jobs/" + ofChain);
        ui.see("with no route at all");
        assertThat(ui.page().locator(".answer.open").count()).isOne();
        server.finish(ofRing, "done");
        ui.goTo("/jobs/" + ofRing + "/versus/" + ofChain);
        ui.see("Both keep their targets. Failures cut off 0 pairs in B, and 3 in A.");
        assertThat(ui.page().locator(".answer h2").textContent())
                .contains("Only B has AB as built")
                .doesNotContain("would serve there too");
    }

    @Test
    void twoPeopleSaveAtOnceAndOneDeletes() throws IOException {
        String scenario = server.upload(Trunkline.example("four-node.json"));
        String token = server.as(server.operator, "POST", "tokens", "{'name': 'Ana " + MARKUP + "'}")
                .json()
                .get("token")
                .asText();
        ui.goTo("/scenarios/" + scenario);
        ui.type("Length (mi) of the link AB", "120");
        JsonNode hers = server.get("scenarios/" + scenario + "/document").json();
        ((ObjectNode) hers.at("/links/1")).put("capacity", 900);
        server.as(token, "POST", "scenarios?parent=" + scenario, hers.toString())
                .expect(201);
        ui.see("(Ana " + MARKUP);
        ui.press("Take in its changes");
        ui.see("Took in the changes of version 2");
        ui.press("Save…");
        ui.withoutDocuments(() -> {
            ui.type("Name of the version", "Both");
            // Version 1 is still in sight, and must take no input that is meant for version 3.
            ui.page().locator("main[inert]").getByText("Version 1 · ").waitFor();
        });
        ui.see("Version 3: Both");
        ui.follow("History");
        ui.see("Changed the link AB: length from 100 to 120.");
        ui.see("Changed the link BC: capacity from none to 900.");
        ui.field("New note").fill("Ask Müller " + MARKUP);
        ui.press("Add the note");
        ui.page().locator(".note").waitFor();
        ui.inspect("history");

        ui.follow("Networks");
        ui.field("Search").fill("muller");
        ui.follow("four-node · Version 3: Both");
        ui.see("Made from");
        mayBeRefused(404, () -> {
            server.as(token, "DELETE", "scenarios/" + scenario + "?versions=true", "")
                    .expect(204);
            ui.see("This version has been deleted. Ana " + MARKUP);
        });
        ui.follow("Bin");
        ui.see("four-node, 3 versions");
        ui.inspect("bin");
        ui.page().goBack();
        ui.press("Restore it");
        ui.see("Ask Müller");
    }

    @Test
    void callRecordsPricesAndMethodsAreWithinReach() throws IOException {
        ui.goTo("/scenarios/" + server.upload(Trunkline.example("calls/network.json")) + "/traffic");
        ui.field("Files of call records").setInputFiles(Trunkline.example("calls/records/sevilla.csv.gz"));
        ui.press("Measure");
        ui.see("erlangs are offered");
        ui.press("Save the measured traffic as a version");
        ui.see("Version 2: Measured traffic");

        ui.goTo("/scenarios/" + server.upload(Trunkline.example("four-node.json")) + "/price");
        ui.field("Method").selectOption("direct-only");
        ui.type("Targets if hit", "20%");
        ui.see("Cost against the failure target");
        ui.follow("Compare methods");
        ui.field("Calls blocked if hit (%)").fill("30");
        ui.field("No failures, shortest paths").check();
        ui.field("Direct routes only: proved by Erlang B").check();
        ui.press("Compare the methods");
        ui.see("What each design delivers");
        assertThat(ui.page().locator("#verdicts .verdict").allTextContents())
                .containsExactlyInAnyOrder("Met by Erlang B", "Missed in simulation");
        ui.see("Version 2: Targets 1% and 30%");
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void anOperatorAddsAPluginAndAPerson() throws IOException {
        ui.goTo("/scenarios/" + server.upload(Trunkline.example("four-node.json")) + "/design");
        ui.field("Method").selectOption("sequential");
        ui.page().getByText("Advanced").press("Enter");
        server.drop("hanger.jar", PluginJar.fixture("hanger", 1).bytes());
        ui.field("Failure order").selectOption("hanger");
        ui.press("Design");
        ui.see("Started by planner");
        String hanging = ui.id();
        ui.follow("History");
        ui.press("Delete this version");
        ui.see("cancels 1 job");
        ui.press("Cancel");
        ui.goTo("/jobs/" + hanging);
        ui.press("Cancel");
        ui.see("Cancelled by planner");

        ui.follow("Operator");
        ui.type("Operator’s token", "mistyped");
        ui.see("not one of this server’s tokens");
        assertThat(ui.page().url()).doesNotContain("mistyped");
        ui.type("Operator’s token", server.planner);
        ui.see("That is a planner’s token");
        mayBeRefused(401, () -> {
            ui.type("Operator’s token", server.operator);
            ui.see("hanger.jar");
        });
        server.drop("torn.jar", PluginJar.fixture("torn", 1).half());
        ui.see("not a whole jar");
        Locator ofAnotherGroup = ui.page()
                .locator(".settings form:not(:has-text('queueLength')) input:enabled")
                .first();
        ofAnotherGroup.fill("123");
        ui.type("queueLength", "7");
        ui.see("are in force");
        assertThat(ofAnotherGroup.inputValue()).isEqualTo("123");
        assertThat(folder.resolve("etc/org.trunkline.server.cfg")).content().contains("queueLength");

        ui.type("Name", "Bo " + MARKUP);
        String token = ui.field("Sign-in link for Bo " + MARKUP).inputValue().replaceFirst(".*token=", "");
        server.as(token, "GET", "session", "").expect(200);
        ui.inspect("operator");
        ui.press("Revoke the token of Bo " + MARKUP);
        ui.press("Revoke");
        ui.see("Revoked ");
        server.as(token, "GET", "session", "").expect(401);
    }
}
