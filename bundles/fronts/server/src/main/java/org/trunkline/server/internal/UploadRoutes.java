package org.trunkline.server.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.trunkline.api.host.server.Store;
import org.trunkline.api.host.server.Store.StoredScenario;

/** The routes that take a scenario's files: to store it, to judge it, to say how it reads, or to convert it. */
record UploadRoutes(Store store, Uploads uploads, EventStreams events) {
    /** The editor asks here after every change, and nothing is stored. */
    static final String READINGS = "/readings";

    List<Route> routes() {
        return List.of(
                Route.planner("POST", "/scenarios", "addScenario", this::add),
                Route.planner(
                        "POST",
                        "/validation",
                        "validateScenario",
                        exchange -> exchange.send(200, read(exchange).valid().description())),
                Route.planner(
                        "POST",
                        READINGS,
                        "readScenario",
                        exchange -> exchange.send(200, read(exchange).inFull())),
                Route.planner(
                        "POST",
                        "/workbook",
                        "makeWorkbook",
                        exchange -> exchange.sendFile(
                                Uploads.WORKBOOK,
                                uploads.workbook(read(exchange).valid().document()))));
    }

    private Reading read(Exchange exchange) throws IOException {
        Map<String, String> options = exchange.query();
        String name = options.remove("name");
        options.keySet().removeAll(Set.of("parent", "label", "merged"));
        Map<String, byte[]> files = new LinkedHashMap<>();
        if (exchange.isForm()) {
            exchange.readForm(files, options);
        } else {
            files.put(Objects.requireNonNullElse(name, "scenario.json"), exchange.body());
        }
        Optional<String> network = exchange.query("parent")
                .map(parent -> Json.read(ScenarioRoutes.document(store, parent))
                        .path("name")
                        .asText());
        return uploads.read(files, options, name != null || exchange.isForm(), network);
    }

    private void add(Exchange exchange) throws IOException {
        Reading.Valid upload = read(exchange).valid();
        ObjectNode description =
                upload.description().put("author", exchange.caller().name());
        exchange.query("label")
                .filter(label -> !label.isBlank())
                .map(Annotations::requireLabel)
                .ifPresent(label -> description.put("label", label));
        exchange.query("merged").ifPresent(ids -> description.set("merged", Json.tree(List.of(ids.split(",")))));
        StoredScenario scenario = exchange.query("parent")
                .map(parent -> addVersion(parent, description, upload.document()))
                .orElseGet(() -> store.addScenario(description.toString(), upload.document()));
        events.publish(EventStreams.SCENARIOS);
        exchange.created(201, "/scenarios/" + scenario.id(), ScenarioRoutes.describe(scenario));
    }

    /** A parent may have any number of versions made from it, so no save ever replaces another. */
    private StoredScenario addVersion(String parent, ObjectNode description, byte[] document) {
        description.set(
                "changes",
                Json.tree(ScenarioChanges.between(
                        Json.read(ScenarioRoutes.document(store, parent)), Json.read(document))));
        return store.addVersion(parent, description.toString(), document)
                .orElseThrow(() -> Problem.missing("scenario", parent, store.bin()));
    }
}
