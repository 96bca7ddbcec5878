package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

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

/** Prints how long edits take to show on a large map. {@code itests/benchmarks/editor} runs it. */
@EnabledIfSystemProperty(named = "editor.nodes", matches = "\\d+")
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
        int nodes = Integer.getInteger("editor.nodes");
        ServerProcess.configure(folder, "workers = 1", "shortWorkers = 0");
        try (Browser browser = new Browser();
                ServerProcess server = new ServerProcess(folder)) {
            PlannerPage ui = PlannerPage.open(browser, server, server.planner);
            Path file = Files.writeString(folder.resolve("map.json"), SyntheticNetwork.scenario(nodes, 1));
            ui.goTo("/scenarios/" + server.upload(file));
            ui.see("No faults");
            for (int round = 0; round < ROUNDS; round++) {
                editAndUndo(ui, ui.node("N" + (nodes - 1)), round);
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

    private void editAndUndo(PlannerPage ui, Locator node, int round) {
        Mouse mouse = ui.page().mouse();
        time(ui, "select a node", "click", node::click);
        double x = node.boundingBox().x;
        double y = node.boundingBox().y;
        mouse.down();
        time(ui, "drag it", "mousemove", () -> mouse.move(x + 30, y + 30));
        time(ui, "drop it", "mouseup", mouse::up);
        ui.see("No faults");
        ui.field("Name").fill("Renamed " + round);
        time(ui, "rename it", "keydown", () -> ui.field("Name").press("Enter"));
        ui.see("No faults");
        time(ui, "remove it", "click", () -> ui.button("Remove").click());
        long removed = System.nanoTime();
        ui.see("No faults");
        keep("the server's check", (int) ((System.nanoTime() - removed) / 1_000_000));
        for (int step = 0; step < 3; step++) {
            time(ui, "undo", "click", () -> ui.button("Undo").click());
            ui.see("No faults");
        }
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
