package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trunkline.itests.PlannerPage.MARKUP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** On the page alone: two offices and a control room on two tandems, with emergency calls, from an empty map to Kamailio's files. */
record DualHomedWalk(PlannerPage ui, Path folder) {
    private static final String KAMAILIO = "/usr/sbin/kamailio";
    private static final String TANDEM = "T" + MARKUP;
    private static final String CLASS = "sos" + MARKUP;
    private static final String SURGE = "storm" + MARKUP;
    private static final List<String> SWITCHES = List.of("York", "Hull", "Control", TANDEM, "Leeds");

    void run() throws IOException {
        drawsAndHomes();
        addsEmergencyCalls();
        ui.saveAndOpenForm("Name of the network", "Dual-homed");
        ui.field("Failures to survive").selectOption("switches");
        ui.design();
        ui.see("The design keeps its targets");
        failsATandem();
        startsASurge();
        exports();
    }

    private void drawsAndHomes() {
        ui.follow("Networks");
        ui.placeSwitches(new int[][] {{350, 120}, {350, 300}, {750, 210}, {550, 110}, {550, 310}});
        for (String office : List.of("N1", "N2", "N3")) {
            ui.join(office, "N4");
            ui.join(office, "N5");
        }
        ui.openTable("Nodes");
        for (String name : SWITCHES) {
            ui.type("Name of the node N" + (SWITCHES.indexOf(name) + 1), name);
        }
        ui.openTable("Switches");
        for (String name : SWITCHES) {
            ui.type("SIP address of the switch " + name, "127.0.52." + (SWITCHES.indexOf(name) + 1) + ":5060");
        }
        for (String name : SWITCHES.subList(0, 3)) {
            ui.type("Number prefixes of the switch " + name, "44" + SWITCHES.indexOf(name));
        }
        ui.openTable("Allowed groups");
        ui.press("Home offices on tandems…");
        ui.field("First tandem").selectOption(TANDEM);
        ui.field("Second tandem").selectOption("Leeds");
        ui.press("Tick all");
        ui.press("Home them");
        ui.see("Homed 3 offices");
    }

    private void addsEmergencyCalls() {
        ui.openTable("Targets");
        ui.type("Normally (%)", "5");
        ui.type("For pairs that a cut hits (%)", "20");
        ui.openTable("Classes");
        ui.press("Add a class");
        ui.type("Normal target (%) of the class emergency", "1");
        ui.type("Target if hit (%) of the class emergency", "2");
        ui.type("Number prefixes of the class emergency", "112");
        ui.openTable("Surges");
        ui.press("Add a surge");
        ui.type("Times the usual load of the surge S1", "4");
        ui.type("Name of the surge S1", SURGE);
        ui.openTable("Demands");
        ui.press("Paste from a spreadsheet…");
        ui.field("Cells")
                .fill(
                        "a\tb\tclass\tday\nYork\tHull\t\t6\nYork\tControl\temergency\t0.5\nHull\tControl\temergency\t0.4");
        ui.see("3 pairs: 6.9 erlangs");
        ui.press("Use these demands");
        ui.openTable("Classes");
        ui.type("Name of the class emergency", CLASS);
        ui.openTable("Demands");
        ui.press("Diagram");
        ui.see("No faults");
        ui.inspect("dual-homed");
    }

    private void failsATandem() {
        ui.press("Diagram");
        ui.box(TANDEM).click();
        ui.see("Full report");
        assertThat(ui.rows(".cut-classes"))
                .extracting(row -> row.get(0) + " " + row.get(2))
                .containsExactly(CLASS + " 2%", "ordinary 20%");
        assertThat(ui.page().locator(".ways").textContent()).contains("Leeds").doesNotContain(TANDEM);
        ui.see("Failure of switch " + TANDEM);
        ui.inspect("tandem-down");
    }

    private void startsASurge() {
        ui.press("Surge " + SURGE);
        ui.see("meets only the intact network");
        ui.press("Repair Switch " + TANDEM);
        ui.see("Full report");
        List<List<String>> classes = ui.rows(".cut-classes");
        assertThat(classes.get(0)).startsWith(CLASS).contains("1%");
        assertThat(classes.get(1)).startsWith("ordinary").endsWith("", "Not promised: 1");
        assertThat(Double.parseDouble(classes.get(1).get(1).replace("%", "")))
                .as("the per cent blocked of four times the ordinary load")
                .isGreaterThan(20);
        ui.inspect("surge");
        ui.inspectOnPhone("surge", ".answer h2", ui.button("Surge " + SURGE));
    }

    private void exports() throws IOException {
        Shared.require(Files.isExecutable(Path.of(KAMAILIO)), "Debian's kamailio");
        ui.press("Export to equipment…");
        ui.field("Write for").selectOption("kamailio");
        ui.press("Export");
        ui.see("proxies.csv");
        Path archive = ui.page().waitForDownload(() -> ui.follow("Download")).path();
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            List<? extends ZipEntry> proxies = zip.stream()
                    .filter(entry -> entry.getName().endsWith(".cfg"))
                    .toList();
            assertThat(proxies).hasSameSizeAs(SWITCHES);
            for (ZipEntry proxy : proxies) {
                Path file = Files.write(
                        folder.resolve("proxy.cfg"), zip.getInputStream(proxy).readAllBytes());
                Trunkline.finish(new ProcessBuilder(
                                KAMAILIO, "-c", "-E", "-Y", folder.toString(), "-f", file.toString()))
                        .expect(0);
            }
        }
    }
}
