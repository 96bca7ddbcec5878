package org.trunkline.host.internal;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignMethod;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.format.DesignReport;
import org.trunkline.api.format.DesignTables;
import org.trunkline.api.format.DocumentFormat;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.TableFormat;
import org.trunkline.api.host.Documents;
import org.trunkline.api.host.Planner;
import org.trunkline.model.Design;
import org.trunkline.model.Provenance;
import org.trunkline.model.Scenario;

/** Does the main job with whichever plugins the run has. */
@Component
public final class PluginPlanner implements Planner {
    private final Documents documents;

    @Activate
    public PluginPlanner(@Reference Documents documents) {
        this.documents = documents;
    }

    @Override
    public Design design(Scenario scenario, DesignOptions options, Run run) {
        DesignMethod method = run.plugin(DesignMethod.class, options.method());
        Design design = method.design(scenario, options, run);
        return design.withProvenance(
                new Provenance(options.withMethod(method.id()).describe(), documents.digest(scenario), run.used()));
    }

    @Override
    public List<ResultFile> files(Scenario scenario, Design design, String tableFormat, Run run) {
        DocumentFormat json = run.plugin(DocumentFormat.class, DocumentFormat.JSON);
        List<Table> tables = run.plugins(DesignTables.class).stream()
                .flatMap(plugin -> plugin.tables(scenario, design).stream())
                .toList();
        List<ResultFile> files = new ArrayList<>();
        files.add(new ResultFile("design.json", out -> json.write(documents.describe(design), out)));
        files.addAll(run.plugin(TableFormat.class, tableFormat).files(tables));
        run.plugins(DesignReport.class).forEach(report -> files.addAll(report.files(scenario, design, run)));
        return files;
    }
}
