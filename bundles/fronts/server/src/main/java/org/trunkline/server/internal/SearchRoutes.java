package org.trunkline.server.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.trunkline.api.host.server.Store;

/** {@code /search}. */
record SearchRoutes(Store store) {
    private static final int MOST_FOUND = 100;
    private static final int BATCH = 500;

    List<Route> routes() {
        return List.of(Route.planner("GET", "/search", "search", this::search));
    }

    private void search(Exchange exchange) throws IOException {
        SearchWords words = SearchWords.of(exchange.query("q").orElse(""));
        ObjectNode found = Json.object();
        found.putArray("scenarios")
                .addAll(newest(
                        words,
                        before -> store.scenarios(before, BATCH).stream()
                                .map(ScenarioRoutes::describe)
                                .toList()));
        found.putArray("jobs")
                .addAll(newest(
                        words,
                        before -> store.jobs(Optional.empty(), Optional.empty(), before, BATCH).stream()
                                .map(JobRoutes::outline)
                                .toList()));
        exchange.send(200, found);
    }

    /** In batches, so that the store is never held for long. */
    private static List<ObjectNode> newest(SearchWords words, Function<Optional<String>, List<ObjectNode>> older) {
        List<ObjectNode> found = new ArrayList<>();
        List<ObjectNode> batch = older.apply(Optional.empty());
        while (!batch.isEmpty() && found.size() < MOST_FOUND) {
            batch.stream().filter(words::match).limit(MOST_FOUND - found.size()).forEach(found::add);
            batch = older.apply(
                    Optional.of(batch.get(batch.size() - 1).path("id").asText()));
        }
        return found;
    }
}
