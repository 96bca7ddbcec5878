package org.trunkline.audit.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.Run;
import org.trunkline.api.format.AuditReport;
import org.trunkline.api.format.DocumentFormat;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.TableFormat;
import org.trunkline.api.format.Value;
import org.trunkline.api.host.Documents;
import org.trunkline.audit.internal.findings.SinglePoints;
import org.trunkline.audit.internal.map.IndexedNetwork;
import org.trunkline.model.Link;
import org.trunkline.model.Scenario;
import org.trunkline.model.audit.Audit;
import org.trunkline.model.audit.SharedRoute;
import org.trunkline.model.audit.Suggestion;

/** The files of an audit: its document, tables and reports, and scenarios that take up what it offers. */
public record AuditFiles(Audit audit, Documents documents, Run run) {
    static final String WITH_RISK_GROUPS = "with-risk-groups.json";
    static final String WITH_SPANS = "with-spans.json";

    /** With the scenario as the user gave it, and with the demand and the links of the design. */
    public List<ResultFile> files(Scenario given, Scenario audited, String tableFormat) {
        DocumentFormat json = run.plugin(DocumentFormat.class, DocumentFormat.JSON);
        Value document = AuditDocument.describe(audit, remaining(audited), documents.describe(audit.provenance()));
        List<ResultFile> files = new ArrayList<>();
        files.add(new ResultFile("audit.json", out -> json.write(document, out)));
        files.addAll(run.plugin(TableFormat.class, tableFormat).files(AuditTables.of(document, audited.hasMap())));
        if (!audit.sharedRoutes().isEmpty()) {
            Scenario accepted = given.withRiskGroups(Stream.concat(
                            given.riskGroups().stream(),
                            audit.sharedRoutes().stream().map(SharedRoute::riskGroup))
                    .toList());
            files.add(new ResultFile(WITH_RISK_GROUPS, out -> json.write(documents.describe(accepted), out)));
        }
        List<Link> spans = audit.suggestion().map(Suggestion::spans).orElse(List.of());
        if (!spans.isEmpty()) {
            Set<String> known = given.links().stream().map(Link::id).collect(Collectors.toSet());
            Scenario proposed = given.withLinks(Stream.concat(
                            given.links().stream(), spans.stream().filter(span -> !known.contains(span.id())))
                    .toList());
            files.add(new ResultFile(WITH_SPANS, out -> json.write(documents.describe(proposed), out)));
        }
        run.plugins(AuditReport.class).forEach(report -> files.addAll(report.files(audited, audit, document, run)));
        return files;
    }

    /** The single points that the suggested spans leave, also among failures that they were not chosen against. */
    private List<String> remaining(Scenario audited) {
        return audit.suggestion().stream()
                .flatMap(suggestion -> {
                    List<String> built = suggestion.chosen().links();
                    Stream<Link> others = audited.links().stream().filter(link -> !built.contains(link.id()));
                    Scenario improved = audited.withLinks(Stream.concat(others, suggestion.spans().stream())
                                    .toList())
                            .withBuilt(built);
                    return SinglePoints.of(IndexedNetwork.of(improved.inService())).stream();
                })
                .filter(point -> point.pairs() > 0 || audit.erlangs() == 0)
                .map(point -> point.failure().id())
                .toList();
    }
}
