package org.trunkline.server.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.host.server.Store;
import org.trunkline.api.host.server.Store.StoredScenario;

/** {@code /scenarios} and {@code /examples}. */
record ScenarioRoutes(Store store, EventStreams events, Path examples) {
    List<Route> routes() {
        return List.of(
                Route.planner(
                        "GET",
                        "/scenarios",
                        "listScenarios",
                        exchange -> exchange.sendPage((before, limit) -> store.scenarios(before, limit).stream()
                                .map(ScenarioRoutes::describe)
                                .toList())),
                Route.planner(
                        "GET",
                        "/scenarios/{id}",
                        "getScenario",
                        exchange -> exchange.send(200, describe(scenario(exchange)))),
                Route.planner(
                        "GET",
                        "/scenarios/{id}/document",
                        "getScenarioDocument",
                        exchange -> exchange.sendFile("scenario.json", document(store, exchange.parameter("id")))),
                Route.planner("GET", "/scenarios/{id}/versions", "listVersions", this::versions),
                Route.planner("GET", "/scenarios/{id}/changes", "listChanges", this::changes),
                Route.planner(
                        "PATCH",
                        "/scenarios/{id}",
                        "labelScenario",
                        exchange -> revise(exchange, Annotations.relabel(exchange))),
                Route.planner(
                        "POST",
                        "/scenarios/{id}/notes",
                        "addScenarioNote",
                        exchange -> revise(exchange, Annotations.addNote(exchange))),
                Route.planner("GET", "/examples", "listExamples", exchange -> exchange.sendList(exampleNames())),
                Route.planner("GET", "/examples/{name}", "getExample", this::example));
    }

    static StoredScenario find(Store store, String id) {
        return store.scenario(id).orElseThrow(() -> Problem.missing("scenario", id, store.bin()));
    }

    static byte[] document(Store store, String id) {
        return store.scenarioDocument(id).orElseThrow(() -> Problem.missing("scenario", id, store.bin()));
    }

    static ObjectNode describe(StoredScenario scenario) {
        ObjectNode document = Json.object()
                .put("id", scenario.id())
                .put("created", scenario.created().toString())
                .put("network", scenario.network())
                .put("version", scenario.version());
        scenario.parent().ifPresent(parent -> document.put("parent", parent));
        return document.setAll(Json.own(scenario.description()));
    }

    private StoredScenario scenario(Exchange exchange) {
        return find(store, exchange.parameter("id"));
    }

    private void versions(Exchange exchange) throws IOException {
        exchange.sendList(store.versions(scenario(exchange).network()).stream()
                .map(ScenarioRoutes::describe)
                .toList());
    }

    private void changes(Exchange exchange) throws IOException {
        String from = exchange.query("from")
                .orElseThrow(() -> new BadInputException(
                        "from", "This is missing.", "Give the id of the scenario to compare with."));
        exchange.sendList(ScenarioChanges.between(
                Json.read(document(store, from)), Json.read(document(store, exchange.parameter("id")))));
    }

    private void revise(Exchange exchange, UnaryOperator<String> revision) throws IOException {
        store.reviseScenario(scenario(exchange).id(), revision);
        events.publish(EventStreams.SCENARIOS);
        exchange.send(200, describe(scenario(exchange)));
    }

    private List<String> exampleNames() {
        return Stream.ofNullable(examples.toFile().list())
                .flatMap(Arrays::stream)
                .filter(name -> name.endsWith(".json"))
                .sorted()
                .toList();
    }

    private void example(Exchange exchange) throws IOException {
        String wanted = exchange.parameter("name");
        String name = exampleNames().stream()
                .filter(wanted::equals)
                .findFirst()
                .orElseThrow(() -> Problem.missing("example", wanted));
        exchange.sendFile(name, Files.readAllBytes(examples.resolve(name)));
    }
}
