package org.trunkline.report.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.Run;
import org.trunkline.api.format.AuditReport;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Value;
import org.trunkline.api.host.Documents;
import org.trunkline.model.Feature;
import org.trunkline.model.Scenario;
import org.trunkline.model.audit.Audit;

/** {@code report.html} for an audit. */
@Component
public final class HtmlAuditReport implements AuditReport {
    /** The worst ones, so that a page stays small. */
    private static final int MOST_PAIRS = 1000;

    private final Documents documents;

    @Activate
    public HtmlAuditReport(@Reference Documents documents) {
        this.documents = documents;
    }

    @Override
    public String id() {
        return "html";
    }

    @Override
    public String description() {
        return "One page with a map and tables, which works offline and prints for filing";
    }

    @Override
    public Set<Feature> features() {
        return Feature.ALL;
    }

    @Override
    public List<ResultFile> files(Scenario scenario, Audit audit, Value document, Run run) {
        Scenario network = scenario.inService().withDemands(List.of());
        return new Page(
                        "Audit",
                        network,
                        AuditAnswer.of(network, audit),
                        () -> Value.object()
                                .put("scenario", documents.describe(network.withNodes(scenario.nodes())))
                                .put("audit", abridged((Value.Fields) document))
                                .build())
                .files(run);
    }

    private static Value abridged(Value.Fields document) {
        Map<String, Value> fields = new LinkedHashMap<>(document.fields());
        if (fields.get("pairs") instanceof Value.Items pairs) {
            fields.put(
                    "pairs",
                    new Value.Items(pairs.items().stream().limit(MOST_PAIRS).toList(), ""));
        }
        return new Value.Fields(fields, "");
    }
}
