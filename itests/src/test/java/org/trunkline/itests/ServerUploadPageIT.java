package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trunkline.itests.PlannerPage.MARKUP;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uploads that need correcting: the page must offer a way to mend each fault, and store the right figures. */
class ServerUploadPageIT extends PageTest {
    private static final String LINKS = "a,b,length (km)/A,B,100/B,C,200/C,A,300";

    @TempDir
    Path tables;

    /** Lines are set off by slashes. */
    private Path file(String name, String lines) throws IOException {
        return Files.writeString(tables.resolve(name), lines.replace('/', '\n'));
    }

    private static JsonNode added() {
        ui.press("Add this network");
        return stored();
    }

    private static JsonNode stored() {
        ui.see("Drag a node");
        return server.get("scenarios/" + ui.id() + "/document").json();
    }

    @Test
    void anUploadIsCorrectedWhereItIsShown() throws IOException {
        ui.upload(
                Files.writeString(
                        tables.resolve("Strecken.csv"), "from;to;" + MARKUP + "\nBonn;Köln;25\nKöln;Essen;75\n"),
                Files.writeString(tables.resolve("demands.csv"), "a;b;evening\nBonn;Köln;360\nKöln;Essen;720\n"));
        ui.field("Meaning of Strecken").selectOption("links");
        ui.see("The link has no length");
        ui.field("Meaning of Strecken, " + MARKUP).selectOption("length");
        ui.field("Unit of Strecken, " + MARKUP).selectOption("mi");
        ui.see("100 mi in all. Traffic: 1,080 erlangs in evening");
        ui.field("Unit of demands, evening").selectOption("ccs");
        ui.see("Traffic: 30 erlangs in evening");
        ui.inspect("upload");
        assertThat(added().at("/demands/0/erlangs/0").asInt()).isEqualTo(10);

        String faulty = Files.readString(Trunkline.example("four-node.json"))
                .replace("\"b\": \"D\"", "\"b\": \"X\", \"tint\": 3");
        ui.upload(Files.writeString(tables.resolve("faulty.json"), faulty));
        ui.press("Mend it in the editor");
        ui.press("Remove this value");
        ui.see("1 fault");
        ui.press("link CD");
        ui.page().keyboard().press("Control+a");
        ui.page().keyboard().type("D\n");
        ui.see("No faults");
        ui.press("Discard");
    }

    @Test
    void aUnitChangesNothingButTheUnit() throws IOException {
        ui.upload(
                file("links.csv", LINKS),
                file("Mañana.csv", ",A,B,C/A,,360,720/B,,,1080/C,,,"),
                file("Tarde.csv", ",A,B,C/A,,36,72/B,,,108/C,,,"));
        ui.field("Unit of Mañana").selectOption("ccs");
        ui.see("Traffic: 60 erlangs in Mañana");
        ui.see("216 erlangs in Tarde");

        ui.upload(
                file("links.csv", LINKS),
                file("demands.csv", "a,b,morning (thousand minutes),evening (Gespr)/A,B,6,720"));
        ui.field("Unit of demands, morning (thousand minutes)").selectOption("minutes per hour");
        ui.field("Unit of demands, evening (Gespr)").selectOption("Other…");
        ui.type("In English", "CCS");
        ui.field("Meaning of demands, evening (Gespr)").selectOption("Other…");
        ui.type("In English", "night");
        assertThat(added().at("/demands/0/erlangs").valueStream().map(JsonNode::asDouble))
                .containsExactly(100.0, 20.0);
    }

    @Test
    void wordsSettingsAndAttributesHaveTheirOwnMeanings() throws IOException {
        ui.upload(
                file("links.csv", LINKS),
                file("switches.csv", "id,transit/A,tak/B,nie/C,tak"),
                file("settings.csv", "setting,value/Portkosten,120"),
                file("demands.csv", "a,b,erlangs/A,B,10"));
        ui.field("Meaning of settings, Portkosten").selectOption("port cost");
        ui.field("Meaning of switches, transit, tak").selectOption("yes");
        ui.field("Meaning of switches, transit, nie").selectOption("no");
        JsonNode network = added();
        assertThat(network.at("/costs/port").asInt()).isEqualTo(120);
        assertThat(network.at("/switches/1/transit").asBoolean(true)).isFalse();

        ui.upload(file(
                "map.gml",
                "graph [ node [ id 0 nom \"Paris\" ] node [ id 1 nom \"Lyon\" ] edge [ source 0 target 1 weg 10 ] ]"));
        ui.field("Meaning of nodes, nom").selectOption("name");
        ui.field("Meaning of links, weg").selectOption("length");
        ui.field("Unit of links, weg").selectOption("mi");
        ui.field("Make up traffic (erlangs)").fill("100");
        ui.button("Add this network").click();
        JsonNode graph = stored();
        assertThat(graph.get("nodes").findValuesAsText("id")).containsExactly("Paris", "Lyon");
        assertThat(graph.at("/links/0/length").asDouble()).isBetween(16.09, 16.1);
        assertThat(graph.get("demands")).hasSize(1);
    }

    @Test
    void theEditorMendsWhatWasReadWithThePlannersCorrections() throws IOException {
        Path links = file("links.csv", LINKS);
        ui.upload(
                links,
                file("demands.csv", "a,b,morning,evening/A,B,360,36/B,C,720,72"),
                file("trunk groups.csv", "a,b/A,B/B,Cc"));
        ui.page().getByText("Units and ambiguities").press("Enter");
        ui.field("Loads are in").selectOption("ccs");
        ui.press("Mend it in the editor");
        ui.press("allowed group B – Cc");
        ui.type("And of the allowed group B – Cc", "C");
        ui.press("Save…");
        assertThat(ui.field("Name of the network").inputValue()).isEqualTo("A, B, C");
        ui.type("Name of the network", "Mine");
        ui.see("Version 1");
        assertThat(stored().at("/demands/0/erlangs/0").asInt()).isEqualTo(10);

        ui.follow("History");
        ui.see("The first version");
        ui.page().locator("input[type=file]").setInputFiles(new Path[] {links, file("demands.csv", "a,b,erlangs/A,B,5")
        });
        ui.press("Save as a new version");
        assertThat(stored().get("name").asText()).isEqualTo("Mine");
    }
}
