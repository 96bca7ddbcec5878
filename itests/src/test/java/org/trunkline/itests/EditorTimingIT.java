package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.trunkline.itests.benchmark.SyntheticNetwork;

/** Prints how long edits take to show on a large network. {@code itests/benchmarks/editor} runs it. */
@EnabledIfSystemProperty(named = "editor.network", matches = ".+")
class EditorTimingIT {
    private static final int ROUNDS = 5;

    /** From the next such event to the end of the frame that follows it, in milliseconds. */
    private static final String TIME_NEXT = """
            name => {
              window.taken = new Promise(done => addEventListener(name, ({timeStamp}) =>
                requestAnimationFrame(() => setTimeout(() => done(Math.round(performance.now() - timeStamp)))),
                {capture: true, once: true}));
            }""";

    private final Map<String, List<Integer>> times = new TreeMap<>();

    @Test
    void edits(@TempDir Path folder) throws IOException {
        String network = System.getProperty("editor.network");
        Path file = network.matches("\\d+")
                ? Files.writeString(folder.resolve("map.json"), SyntheticNetwork.scenario(Integer.parseInt(network), 1))
                : Trunkline.ROOT.resolve(network);
        JsonNode scenario = Trunkline.json(file);
        ServerProcess.configure(folder, "workers = 1", "shortWorkers = 0");
        try (Browser browser = new Browser();
                ServerProcess server = new ServerProcess(folder)) {
            PlannerPage ui = PlannerPage.open(browser, server, server.planner);
            ui.goTo("/scenarios/" + server.upload(file));
            awaitCheck(ui);
            for (int round = 0; round < ROUNDS; round++) {
                editOnTheMap(
                        ui,
                        ui.node(scenario.get("nodes")
                                .findValuesAsText("id")
                                .get(scenario.get("nodes").size() - 1)),
                        round);
            }
            ui.openTable("Demands");
            if (scenario.has("trunkGroups")) {
                ui.press("Diagram");
            }
            for (int round = 0; round < ROUNDS; round++) {
                typeALoad(ui, round);
                if (scenario.has("trunkGroups")) {
                    editInTheDiagram(ui, round);
                }
            }
            assertThat(ui.button("Undo").getAttribute("aria-disabled")).isEqualTo("true");
            assertThat(browser.takeComplaints()).isEmpty();
        }
        times.forEach((edit, taken) -> {
            taken.sort(null);
            System.out.printf(
                    "%-24s median %4d ms, longest %4d ms%n",
                    edit, taken.get(taken.size() / 2), taken.get(taken.size() - 1));
        });
    }

    private void editOnTheMap(PlannerPage ui, Locator node, int round) {
        Mouse mouse = ui.page().mouse();
        time(ui, "select a node", "click", node::click);
        double x = node.boundingBox().x;
        double y = node.boundingBox().y;
        mouse.down();
        time(ui, "drag it", "mousemove", () -> mouse.move(x + 30, y + 30));
        time(ui, "drop it", "mouseup", mouse::up);
        awaitCheck(ui);
        ui.field("Name").fill("Renamed " + round);
        time(ui, "rename it", "keydown", () -> ui.field("Name").press("Enter"));
        awaitCheck(ui);
        time(ui, "remove it", "click", () -> ui.button("Remove").click());
        long removed = System.nanoTime();
        awaitCheck(ui);
        keep("the server's check", (int) ((System.nanoTime() - removed) / 1_000_000));
        undo(ui, 3);
    }

    private void typeALoad(PlannerPage ui, int round) {
        Locator load = ui.page().locator(".grid.demands input.number").first();
        load.fill("1.0" + round + "7");
        time(ui, "type a load", "keydown", () -> load.press("Enter"));
        undo(ui, 1);
    }

    private void editInTheDiagram(PlannerPage ui, int round) {
        time(ui, "diagram: select a switch", "click", () -> ui.box("").first().click());
        ui.field("Name").fill("Renamed " + round);
        time(ui, "diagram: rename it", "keydown", () -> ui.field("Name").press("Enter"));
        undo(ui, 1);
    }

    private void undo(PlannerPage ui, int steps) {
        awaitCheck(ui);
        for (int step = 0; step < steps; step++) {
            time(ui, "undo", "click", () -> ui.button("Undo").click());
            awaitCheck(ui);
        }
    }

    private static void awaitCheck(PlannerPage ui) {
        ui.page().locator(".fault-list h2:has-text('fault')").waitFor();
    }

    private void time(PlannerPage ui, String edit, String event, Runnable action) {
        ui.page().evaluate(TIME_NEXT, event);
        action.run();
        keep(edit, (Integer) ui.page().evaluate("window.taken"));
    }

    private void keep(String edit, int millis) {
        times.computeIfAbsent(edit, first -> new ArrayList<>()).add(millis);
    }
}
