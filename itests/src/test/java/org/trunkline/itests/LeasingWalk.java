package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trunkline.itests.PlannerPage.MARKUP;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** On the page alone: one site and two carriers, without a map, up to the bill. No view on the way speaks of a link. */
record LeasingWalk(PlannerPage ui, Path folder) {
    private static final String BIRCH = "Birch" + MARKUP;
    private static final String RISK = "Outage" + MARKUP;

    void run() throws IOException {
        statesTheOffers();
        statesTheLoad();
        ui.saveAndOpenForm("Name of the network", "Centre " + MARKUP);
        ui.page().getByText("Advanced").press("Enter");
        inspect("leasing-form");
        ui.design();
        readsTheBill();
        failsWhatIsLeased();
    }

    private void inspect(String name) {
        assertThat(ui.page().locator("main").innerText()).doesNotContainPattern("(?i)\\blinks?\\b");
        ui.inspect(name);
    }

    private void statesTheOffers() {
        ui.follow("Networks");
        ui.follow("Start with sites and carriers");
        ui.press("Add a site");
        ui.type("Name of the site Site 1", "Lisbon");
        ui.openTable("Carriers");
        for (String carrier : List.of("Alder", BIRCH)) {
            ui.press("Add a carrier");
            ui.type("Name of the carrier Carrier 1", carrier);
        }
        ui.openTable("Risk groups");
        ui.press("Add a risk group");
        ui.type("Name of the risk group R1", RISK);
        ui.openTable("Prices");
        ui.see("have no price");
        inspect("leasing-faults");
        ui.type("Price of a channel of the offer Lisbon – Alder", "14");
        ui.type("Price of a minute of the offer Lisbon – Alder", "0,009");
        ui.type("Price of a minute of the offer Lisbon – " + BIRCH, "0.018");
        ui.type("Price of a channel of the offer Lisbon – " + BIRCH, "5");
        ui.field("In the risk group " + RISK).check();
        ui.type("Name of the offer Lisbon – " + BIRCH, "cheap");
        ui.see("No faults");
    }

    private void statesTheLoad() {
        ui.openTable("Loads");
        ui.press("Add a load");
        ui.type("busy hour (erlangs) of the load Lisbon – Outside", "8");
        ui.press("Billed minutes for an erlang");
        ui.type("Billed minutes for an erlang", "7400");
        ui.type("Currency", "€");
        ui.see("No faults");
        inspect("leasing-settings");
        ui.openTable("Prices");
        ui.inspectOnPhone("leasing", ".tables .tabs", ui.button("Save and design…"));
    }

    /** By Erlang B, either carrier alone needs 11 channels to block under 10% of 8 erlangs. */
    private void readsTheBill() {
        List<Integer> channels = ui.rows("#channels").stream()
                .map(row -> Integer.valueOf(row.get(row.size() - 1)))
                .toList();
        assertThat(channels).hasSize(2).allMatch(count -> count >= 11);
        assertThat(ui.rows("#bill"))
                .contains(List.of("Channels", "cheap", BIRCH, "11", "channel", "5.00", "55.00"))
                .anyMatch(line -> line.get(0).equals("Minutes") && line.contains("0.009"));
        assertThat(ui.page().locator("#bill .total").textContent()).endsWith(" € per month");
        inspect("bill");
        ui.inspectOnPhone("bill", ".answer h2");
    }

    private void failsWhatIsLeased() {
        ui.box("Alder").click();
        ui.see("Lisbon – " + BIRCH);
        ui.press("Fail " + RISK);
        ui.see("1 pair without any route");
        ui.press("Repair all");
        ui.page().locator(".diagram-layer .target:has-text('cheap')").dispatchEvent("click");
        ui.see("Full report");
        assertThat(ui.page().locator(".ways").textContent()).contains("Alder").doesNotContain(BIRCH);
        ui.see("Failure of group cheap");
        inspect("lease-down");
    }
}
