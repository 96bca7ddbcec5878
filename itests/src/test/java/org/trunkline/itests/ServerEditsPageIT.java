package org.trunkline.itests;

import static com.microsoft.playwright.options.WaitForSelectorState.ATTACHED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trunkline.itests.PlannerPage.MARKUP;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The editor loses and changes nothing that was typed: not in a merge, a reload, a paste or a double-click. */
class ServerEditsPageIT extends PageTest {
    private static final String LENGTH = "Length (km) of the link AB";

    /** Opens a new network in the editor, and returns its id. */
    private static String open(Consumer<ObjectNode> change) throws IOException {
        ObjectNode network = (ObjectNode) Trunkline.json(Trunkline.example("four-switch.json"));
        change.accept(network);
        String id =
                server.call("POST", "scenarios", network.toString()).expect(201).id();
        ui.goTo("/scenarios/" + id);
        return id;
    }

    private static String open() throws IOException {
        return open(network -> {});
    }

    private static ObjectNode document(String id) {
        return (ObjectNode) server.get("scenarios/" + id + "/document").json();
    }

    private static String colleagueSaves(String parent, String document) {
        return server.call("POST", "scenarios?parent=" + parent, document)
                .expect(201)
                .id();
    }

    private static String colleagueSaves(String parent, Consumer<ObjectNode> change) {
        ObjectNode network = document(parent);
        change.accept(network);
        return colleagueSaves(parent, network.toString());
    }

    private static void takeIn(int version) {
        ui.page().locator(".banner").getByText("Version " + version).waitFor();
        ui.press("Take in its changes");
        ui.see("Took in the changes of version " + version);
    }

    private static JsonNode save(String label) {
        ui.press("Save…");
        ui.type("Name of the version", label);
        ui.see(": " + label + " · ");
        return document(ui.id());
    }

    private static void paste(String cells) {
        ui.openTable("Demands");
        ui.press("Paste from a spreadsheet…");
        ui.field("Cells").fill(cells);
    }

    @Test
    void aLengthKeepsItsMeaningInAColleaguesUnit() throws IOException {
        String id = open();
        ui.openTable("Targets");
        ui.field("Distances in").selectOption("mi");
        save("Miles");
        ui.goTo("/scenarios/" + id);
        ui.type(LENGTH, "200");
        takeIn(2);
        assertThat(ui.field("Length (mi) of the link AB").inputValue()).startsWith("124.27");
    }

    @Test
    void twoPeriodsOfOneDemandAreMergedThroughARenaming() throws IOException {
        String id = open();
        ui.openTable("Demands");
        ui.type("day (erlangs) of the demand Amsterdam – Brussels", "23");
        ObjectNode theirs = document(id);
        theirs.withArray("/demands/0/erlangs").set(1, 11);
        colleagueSaves(id, theirs.toString().replace("Brussels", MARKUP));
        takeIn(2);
        ui.see("They renamed the node Brussels to " + MARKUP);
        ui.see("No faults");
        ui.inspect("merged");
        JsonNode demands = save("Both").get("demands");
        assertThat(demands).hasSize(6);
        assertThat(demands.get(0).toString()).contains("Amsterdam", MARKUP);
        assertThat(demands.at("/0/erlangs").valueStream().map(JsonNode::asInt)).containsExactly(23, 11);
    }

    @Test
    void aColleaguesLatestVersionIsOffered() throws IOException {
        String id = open();
        ui.type(LENGTH, "200");
        String second =
                colleagueSaves(id, network -> network.withObject("/links/1").put("capacity", 100));
        String third =
                colleagueSaves(second, network -> network.withObject("/links/1").put("capacity", 200));
        takeIn(3);
        assertThat(save("Both").at("/links/1/capacity").asInt()).isEqualTo(200);
        assertThat(ui.button("Take in its changes").count()).isZero();

        colleagueSaves(third, network -> network.withObject("/links/1").put("capacity", 300));
        takeIn(5);
        assertThat(ui.field("Capacity (circuits) of the link BC").inputValue()).isEqualTo("300");
        assertThat(ui.field(LENGTH).inputValue()).isEqualTo("200");
    }

    @Test
    void eachTabKeepsItsDraft() throws IOException {
        String id = open();
        ui.type(LENGTH, "201");
        PlannerPage second = ui.openTab(browser);
        second.goTo("/scenarios/" + id);
        second.type("Length (km) of the link BC", "202");
        second.page().navigate(server.link.resolve("/health").toString());
        second.page().close();
        ui.page().reload();
        assertThat(ui.field(LENGTH).inputValue()).isEqualTo("201");
        ui.press("Take them in");
        assertThat(ui.field("Length (km) of the link BC").inputValue()).isEqualTo("202");
    }

    @Test
    void anotherSignInIsShownAndGetsNoDraft() throws IOException {
        String id = open();
        ui.type(LENGTH, "203");
        String token = server.as(server.operator, "POST", "tokens", "{'name': 'Zoë + Bo'}")
                .json()
                .get("token")
                .asText();
        mayBeRefused(401, () -> ui.signInElsewhere(token, "Zoë + Bo"));
        ui.see("What planner has not saved is kept");
        assertThat(ui.field(LENGTH).inputValue()).isEmpty();
        assertThat(ui.button("Take them in").count()).isZero();
        server.send(server.request("POST", "scenarios?parent=" + id, new byte[0])
                        .header("Authorization", "Bearer " + token)
                        .header("Trunkline-Person", "name=planner"))
                .expect(401);

        ui.type(LENGTH, "303");
        // No tab tells this one of the sign-in, so it learns from the refusal of its next request.
        mayBeRefused(401, () -> {
            ui.signInUnseen(server.planner);
            server.call("POST", "scenarios", document(id).toString()).expect(201);
            ui.see("Signed in as planner");
        });
        ui.see("What Zoë + Bo has not saved is kept");
        assertThat(ui.field(LENGTH).inputValue()).isEqualTo("203");
    }

    @Test
    void textOutlastsAReloadInTheEditorAndInAJobsForm() throws IOException {
        open();
        ui.field(LENGTH).pressSequentially("204");
        ui.page().reload();
        assertThat(ui.field(LENGTH).inputValue()).isEqualTo("204");

        ui.follow("Design");
        ui.field("Trunks come").selectOption("Other…");
        ui.field("Trunks come: other").fill("12");
        ui.field("Calls blocked if hit (%)").fill("25");
        ui.page().reload();
        assertThat(ui.field("Trunks come: other").inputValue()).isEqualTo("12");
        assertThat(ui.field("Calls blocked if hit (%)").inputValue()).isEqualTo("25");

        ui.follow("Network");
        paste("Amsterdam");
        assertThat(ui.page().evaluate("dispatchEvent(new Event('beforeunload', {cancelable: true}))"))
                .as("whether a dialog's text may be lost without a question")
                .isEqualTo(false);
        assertThat(ui.button("Cancel").evaluate("""
                        cancel => {
                          cancel.click();
                          return dispatchEvent(new Event('beforeunload', {cancelable: true}));
                        }"""))
                .as("whether the page may be left as soon as the dialog is closed")
                .isEqualTo(true);
    }

    @Test
    void theFirstDemandsKeepThePeriodsAndNameTheirFaults() throws IOException {
        open(network -> network.putArray("demands"));
        paste("Amsterdam\tBrusels\t5\t6\nAmsterdam\tCologne\t7\t8");
        ui.see("Brusels");
        assertThat(ui.page().locator("dialog .trouble li").textContent()).containsPattern("(row |cell B)1\\b.*Brusels");
        ui.field("Cells").fill("\tAmsterdam\tBrussels\nAmsterdam\t\t5");
        ui.see("1 pair: 5 erlangs");
        ui.press("Use these demands");
        JsonNode saved = save("Loads");
        assertThat(saved.at("/demands/0/erlangs").valueStream().map(JsonNode::asInt))
                .containsExactly(5, 0);
        assertThat(saved.get("periodHours").findValuesAsText("period")).containsExactly("day", "evening");
    }

    @Test
    void aTargetIsAPercentageAndAPairKeepsOnlyItsOwn() throws IOException {
        open();
        ui.openTable("Demands");
        ui.type("Own normal target (%) of the demand Amsterdam – Brussels", "2");
        save("Own");
        ui.openTable("Targets");
        ui.type("For pairs that a cut hits (%)", "150");
        ui.see("1 fault");
        assertThat(ui.page().locator(".fault-list li").textContent())
                .startsWith("For pairs that a cut hits (%) “150” is no target. Give a percentage");
        ui.type("For pairs that a cut hits (%)", "10");
        JsonNode saved = save("Tighter");
        assertThat(saved.at("/gos/failure").asDouble()).isEqualTo(0.1);
        assertThat(saved.at("/demands/0/gos").fieldNames()).toIterable().containsExactly("normal");
    }

    @Test
    void aHierarchyIsBuiltAndKeptThroughAMerge() throws IOException {
        String id = open();
        ui.openTable("Allowed groups");
        ui.press("Home offices on tandems…");
        ui.field("First tandem").selectOption("Amsterdam");
        ui.field("Second tandem").selectOption("Cologne");
        ui.press("Tick all");
        ui.inspect("homing");
        ui.press("Home them");
        ui.type("Price of a trunk of the allowed group Brussels – Cologne", "700");
        ui.openTable("Destinations");
        ui.press("Add a destination");
        ui.type("Switches that serve it of the destination D1", "Amsterdam; Cologne");
        paste("Brussels\tD1\t3\t4");
        ui.see("1 pair: 3 erlangs");
        ui.press("Use these demands");
        ui.openTable("Switches");
        ui.type("Most sessions of the switch Cologne", "90");
        colleagueSaves(id, document(id).toString().replace("Cologne", MARKUP));
        takeIn(2);
        ui.see("No faults");
        ui.press("Diagram");
        ui.press("Join");
        ui.box("Brussels").click();
        ui.box("Dortmund").click();
        ui.see("Added the allowed group Brussels – Dortmund");
        ui.box("D1").click();
        ui.box("Dortmund").click();
        ui.see("Let Dortmund serve the destination D1");
        ui.inspect("hierarchy");

        JsonNode saved = save("Homed");
        assertThat(saved.get("trunkGroups")).hasSize(6);
        assertThat(saved.get("trunkGroups").findParent("price").toString()).contains(MARKUP, "Brussels", "700");
        assertThat(saved.at("/destinations/0/switches/1").asText()).isEqualTo(MARKUP);
        assertThat(saved.at("/demands/6").toString()).contains("D1");
        assertThat(saved.at("/switches/2/sessions").asInt()).isEqualTo(90);
        assertThat(saved.at("/gos/failureFor").asText()).isEqualTo("all");
    }

    @Test
    void aRowStaysWithItsEntry() throws IOException {
        open();
        ui.openTable("Nodes");
        ui.field("Filter the nodes").fill("d");
        ui.field("Name of the node Amsterdam").fill("Leuven");
        ui.page().keyboard().press("Tab");
        ui.page().keyboard().type("4.7\n");
        assertThat(ui.field("Longitude of the node Leuven").inputValue()).isEqualTo("4.7");
        assertThat(ui.field("Longitude of the node Dortmund").inputValue()).isEqualTo("7.47");

        ui.openTable("Links");
        ui.button("Remove the link AB").dblclick();
        assertThat(ui.page().locator(".grid.links tbody tr").count()).isEqualTo(4);
    }

    @Test
    void aDoubleClickDeletesOneNetworkAndThatCanBeUndone() throws IOException {
        String kept = open(network -> network.put("name", "Kept"));
        String deleted = open(network -> network.put("name", "Deleted"));
        ui.follow("Networks");
        Locator delete = ui.button("Delete Deleted");
        delete.click();
        ui.see("“Deleted” is now in the bin");
        // The second click of a slow double-click, when the next network has moved under the pointer.
        ui.button("Delete Kept").dispatchEvent("click", Map.of("detail", 2));
        ui.inspect("deleted");
        ui.press("Undo the deletion");
        delete.waitFor();
        server.get("scenarios/" + kept).expect(200);

        server.call("DELETE", "scenarios/" + deleted, "").expect(204);
        ui.follow("Bin");
        Locator restore = ui.button("Restore Deleted, version 1");
        restore.waitFor();
        ui.inspectOnPhone("bin", "h1", restore);
        ui.goTo("/scenarios/" + deleted);
        ui.see("has been deleted");
        String entry =
                server.get("bin?holding=" + deleted).json().at("/items/0/id").asText();
        server.call("POST", "bin/" + entry + "/restore", "").expect(204);
        ui.see("Drag a node");
    }

    @Test
    void aReadingThatGotNoAnswerCanBeTriedAgain() throws IOException {
        ui.upload(
                Files.writeString(folder.resolve("links.csv"), "a,b,length (km)\nA,B,100"),
                Files.writeString(folder.resolve("demands.csv"), "a,b,evening\nA,B,360"));
        ui.see("360 erlangs");
        ui.page().route("**/readings", Route::abort);
        ui.field("Unit of demands, evening").selectOption("ccs");
        ui.see("The server does not answer");
        ui.page().unroute("**/readings");
        ui.press("Read again");
        ui.see("10 erlangs");

        ui.page().route("**/scenarios?*", Route::abort);
        ui.press("Add this network");
        ui.see("The server does not answer");
        ui.page().unroute("**/scenarios?*");
        ui.field("Search").fill("version 1");
        ui.page().locator("#notice:empty").waitFor(new Locator.WaitForOptions().setState(ATTACHED));
        assertThat(browser.takeComplaints()).allMatch(complaint -> complaint.contains("ERR_FAILED"));
        ui.follow("Bin");
    }
}
