package org.trunkline.sheets.internal;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.format.SheetLayout;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.Value;
import org.trunkline.model.Feature;
import org.trunkline.model.Scenario;

/** Tables of nodes, links, switches and demands, as planners keep them. */
@Component
public final class StandardLayout implements SheetLayout {

    @Override
    public String id() {
        return DEFAULT;
    }

    @Override
    public String description() {
        return "Tables of nodes, links, switches and demands";
    }

    @Override
    public Set<Feature> features() {
        return Feature.ALL;
    }

    @Override
    public Value scenario(Source source) {
        return new TableSet(source).read(tables -> new ScenarioSheets(tables).document());
    }

    @Override
    public Value design(Source source, Scenario scenario) {
        return new TableSet(source).read(tables -> new CircuitSheet(tables, scenario).document());
    }

    @Override
    public List<Table> tables(Scenario scenario) {
        return ScenarioTables.of(scenario);
    }

    @Override
    public List<Table> template() {
        return Template.tables();
    }

    @Override
    public List<Table> leasedTemplate() {
        return CarrierTemplate.tables();
    }
}
