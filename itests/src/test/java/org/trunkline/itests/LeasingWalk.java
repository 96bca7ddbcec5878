package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trunkline.itests.PlannerPage.MARKUP;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * On the page alone: one site and two carriers, without a map, up to the bill, and then a month's counters and a plan by year. No
 * view on the way speaks of a link.
 */
record LeasingWalk(PlannerPage ui, Path folder) {
    private static final String BIRCH = "Birch" + MARKUP;
    private static final String RESELLER = "Cedar" + MARKUP;
    private static final String RISK = "Outage" + MARKUP;

    void run() throws IOException {
        statesTheOffers();
        statesTheLoad();
        ui.saveAndOpenForm("Name of the network", "Centre " + MARKUP);
        ui.page().getByText("Advanced").press("Enter");
        inspect("leasing-form");
        String design = ui.design();
        readsTheBill();
        failsWhatIsLeased();
        ui.goTo("/jobs/" + design);
        checksTheCounters();
        takesTheAdvice();
        plansByYear();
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
        ui.type("Supplier of the offer Lisbon – " + BIRCH, RESELLER);
        ui.type("Name of the offer Lisbon – " + BIRCH, "cheap");
        ui.see("No faults");
    }

    private void statesTheLoad() {
        ui.openTable("Loads");
        ui.press("Add a load");
        ui.type("busy hour (erlangs) of the load Lisbon – Outside", "8");
        ui.type("Own growth a year of the load Lisbon – Outside", "50");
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
        assertThat(channels()).hasSize(2).allMatch(count -> count >= 11);
        assertThat(ui.rows("#bill"))
                .contains(List.of("Channels", "cheap", RESELLER, "11", "channel", "5.00", "55.00"))
                .anyMatch(line -> line.get(0).equals("Minutes") && line.contains("0.009"));
        assertThat(ui.page().locator("#bill .total").textContent()).endsWith(" € per month");
        inspect("bill");
        ui.inspectOnPhone("bill", ".answer h2");
    }

    private List<Integer> channels() {
        ui.see("The channels to buy");
        return ui.rows("#channels").stream()
                .map(row -> Integer.valueOf(row.get(2)))
                .toList();
    }

    private void failsWhatIsLeased() {
        ui.box("Alder").click();
        ui.see("Lisbon – " + BIRCH);
        ui.press("Fail " + RISK);
        ui.see("1 pair without any route");
        ui.press("Repair all");
        ui.field("What fails").selectOption("Lisbon-Alder");
        ui.press("Fail");
        ui.see("Lisbon – " + BIRCH);
        ui.press("Repair Lisbon-Alder");
        ui.page().locator(".diagram-layer .target:has-text('cheap')").dispatchEvent("click");
        ui.see("Full report");
        assertThat(ui.page().locator(".ways").textContent()).contains("Alder").doesNotContain(BIRCH);
        ui.see("Failure of group cheap");
        inspect("lease-down");
    }

    /** Five days on which 16 erlangs came, and not 8. Alder's minutes are the cheaper, so Birch gets what overflows. */
    private Path counters() throws IOException {
        List<Integer> channels = channels();
        double refused = 1;
        for (int channel = 1; channel <= channels.get(0); channel++) {
            refused = 16 * refused / (channel + 16 * refused);
        }
        long overflow = Math.round(360 * refused);
        StringBuilder rows = new StringBuilder("Date,Hour,From,To,Trunks,Peg Count,Overflow,Usage (CCS)\n");
        for (int day = 2; day <= 6; day++) {
            String start = "2026-11-0" + day + ",10:00,Lisbon,";
            rows.append(start + "Alder," + channels.get(0) + ",360," + overflow + "," + 1.6 * (360 - overflow) + "\n");
            rows.append(start + BIRCH + "," + channels.get(1) + "," + overflow + ",0," + 1.6 * overflow + "\n");
        }
        return Files.writeString(folder.resolve("<img src=x>november.csv"), rows);
    }

    private void checksTheCounters() throws IOException {
        Path counters = counters();
        ui.follow("Check counters…");
        ui.field("Files of counters").setInputFiles(counters);
        ui.page().getByText("Advanced").press("Enter");
        inspect("counters-form");
        ui.press("Check");
        ui.see("What the network needs");
        assertThat(Double.parseDouble(ui.rows("#demands").get(0).get(3)))
                .as("the corrected erlangs")
                .isBetween(15.0, 17.0);
        assertThat(ui.rows("#actions")).hasSize(2).allMatch(row -> row.contains("augment"));
        inspect("counters");
        ui.inspectOnPhone("counters", ".answer h2");
    }

    /** By Erlang B, 18 channels are the fewest that block under 10% of 15 erlangs. */
    private void takesTheAdvice() {
        ui.press("Design on the advised network…");
        ui.see("This builds on “As advised”");
        inspect("advised-form");
        ui.design();
        ui.see("Version 2: Corrected by the counters");
        assertThat(channels()).allMatch(count -> count >= 18);
        assertThat(ui.rows("#channels")).allMatch(row -> row.get(3).equals("same"));
    }

    private void plansByYear() {
        ui.page().locator(".side a:has-text('Version 1')").press("Enter");
        ui.see("Version 1 ·");
        ui.follow("Plan by year");
        ui.field("Years").selectOption("2");
        ui.field("Growth a year").selectOption("5%");
        ui.field("First month").fill("2027-01");
        ui.page().getByText("Advanced").press("Enter");
        inspect("plan-form");
        ui.press("Plan");
        ui.press("Year 2");
        ui.see("The bill for Centre " + MARKUP);
        assertThat(ui.rows("#stages"))
                .as("the month and the erlangs, which grow by the load's own 50%")
                .extracting(row -> row.get(2) + " " + row.get(4))
                .containsExactly("2027-01 12.0", "2028-01 18.0");
        DoubleSummaryStatistics feet = ui.page().locator("#spending .bar").all().stream()
                .map(Locator::boundingBox)
                .mapToDouble(bar -> bar.y + bar.height)
                .summaryStatistics();
        assertThat(feet.getCount()).isEqualTo(6);
        assertThat(feet.getMax() - feet.getMin())
                .as("how far the bars are from one axis")
                .isLessThan(1);
        inspect("plan");
        ui.inspectOnPhone("plan", ".answer h2 >> nth=0", ui.button("Year 2"));
        ui.press("Design on this year’s network…");
        ui.see("Version 3: Year 2 of a plan");
        assertThat(ui.field("Build on").inputValue()).endsWith("/year-2.design.json");
        assertThat(ui.field("Traffic").inputValue()).isEmpty();
    }
}
