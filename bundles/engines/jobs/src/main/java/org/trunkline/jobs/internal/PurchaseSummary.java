package org.trunkline.jobs.internal;

import java.util.ArrayList;
import java.util.List;
import org.trunkline.model.Design;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Scenario;
import org.trunkline.model.TrunkGroup;
import org.trunkline.toolkit.job.Words;

/** The channels that a design leases and the sessions that it buys, which are what many planners ask for. */
final class PurchaseSummary {
    private static final int MOST_SHOWN = 20;

    private PurchaseSummary() {}

    static List<String> lines(Scenario scenario, Design design) {
        List<List<String>> rows = new ArrayList<>();
        for (TrunkGroup group : design.groups()) {
            GroupTerms terms = scenario.hierarchy().terms(group.pair());
            if (terms.isLeased() && group.trunks() > 0) {
                rows.add(row(
                        terms.name(), group.trunks(), "channels", terms.price().orElse(0)));
            }
        }
        design.switches()
                .forEach(bought -> scenario.switches().stream()
                        .filter(each -> each.id().equals(bought.id())
                                && bought.sessions().orElse(0) > 0)
                        .flatMapToDouble(each -> each.sessionPrice().stream())
                        .forEach(price ->
                                rows.add(row(bought.id(), bought.sessions().orElse(0), "sessions", price))));
        if (rows.isEmpty()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>(List.of(""));
        Words.table("lrlr", rows.subList(0, Math.min(MOST_SHOWN, rows.size()))).forEach(line -> lines.add("  " + line));
        if (rows.size() > MOST_SHOWN) {
            lines.add("  and " + (rows.size() - MOST_SHOWN) + " more, which the bill lists");
        }
        return lines;
    }

    private static List<String> row(String name, int count, String unit, double price) {
        return List.of(name, Words.whole(count), unit, Words.money(count * price));
    }
}
