package org.trunkline.tables.internal;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.format.DesignTables;
import org.trunkline.api.format.Table;
import org.trunkline.model.Bill;
import org.trunkline.model.Design;
import org.trunkline.model.Feature;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.loss.CompiledDesign;

/** The bill. It has no row of totals, so that its column of amounts adds up to the design's cost. */
@Component
public final class BillTable implements DesignTables {
    /** Of quantities and unit prices: enough for their product to give the amount. */
    private static final int DECIMALS = 6;

    @Override
    public String id() {
        return "bill";
    }

    @Override
    public String description() {
        return "A design's cost line by line";
    }

    @Override
    public Set<Feature> features() {
        return Feature.ALL;
    }

    @Override
    public List<Table> tables(Scenario scenario, Design design) {
        String term = scenario.costs().per().map(per -> "per " + per).orElse("");
        Columns<Bill.Line> columns = new Columns<Bill.Line>()
                .text("item", line -> line.item().toString())
                .text("name", Bill.Line::name)
                .text("supplier", Bill.Line::supplier)
                .add("links", line -> Cells.path(line.path()))
                .add("quantity", line -> Cells.rounded(line.quantity(), DECIMALS))
                .text("unit", Bill.Line::unit)
                .add("unitPrice", line -> Cells.rounded(line.unitPrice(), DECIMALS))
                .number("amount", Bill.Line::amount)
                .text("currency", line -> scenario.displayUnits().currency())
                .text("term", line -> line.isOneOff() ? "one-off" : term);
        if (design.workOrder().isPresent()) {
            columns.add("before", line -> Cells.rounded(line.before(), DECIMALS))
                    .add("change", line -> Cells.rounded(line.change(), DECIMALS))
                    .add("changeInAmount", line -> Cells.rounded(line.changeInAmount(), 2));
        }
        return List.of(columns.table("bill", CompiledDesign.bill(scenario, design).lines().stream()));
    }
}
