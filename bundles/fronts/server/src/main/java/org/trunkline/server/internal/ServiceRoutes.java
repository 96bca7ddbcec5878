package org.trunkline.server.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.trunkline.api.host.PluginHost;
import org.trunkline.api.host.server.Store;

/** What the server says about itself. */
record ServiceRoutes(
        PluginHost host, Store store, JobQueue queue, JobOptions options, Metrics metrics, OpenApi openApi) {

    List<Route> routes() {
        return List.of(
                new Route("GET", "/health", Role.ANYONE, "getHealth", this::health),
                Route.planner(
                        "GET",
                        "/metrics",
                        "getMetrics",
                        exchange -> exchange.send(
                                200,
                                "text/plain;version=0.0.4;charset=utf-8",
                                metrics.text().getBytes(StandardCharsets.UTF_8))),
                Route.planner(
                        "GET",
                        "/session",
                        "getSession",
                        exchange -> exchange.send(
                                200,
                                Json.object()
                                        .put("role", exchange.caller().role().word())
                                        .put("name", exchange.caller().name())
                                        .put("uploadBytes", exchange.mostBytes()))),
                Route.planner(
                        "GET",
                        "/plugins",
                        "listPlugins",
                        exchange -> exchange.sendList(host.list().stream()
                                .map(ServiceRoutes::describe)
                                .toList())),
                Route.planner("GET", "/options", "listOptions", this::options),
                Route.planner(
                        "GET", "/openapi.json", "getOpenApi", exchange -> exchange.send(200, openApi.document())));
    }

    private void health(Exchange exchange) throws IOException {
        try {
            store.count(Store.State.RUNNING);
        } catch (IllegalStateException e) {
            throw new Problem(503, "The server cannot read its data.");
        }
        QueueStatus now = queue.status();
        WorkerPool.Status workers = now.workers();
        ObjectNode figures = Json.object();
        figures.putObject("workers")
                .put("busy", workers.busy())
                .put("idle", workers.idle())
                .put("starting", workers.starting());
        figures.putObject("queue")
                .put("waiting", now.places().size())
                .put("longestWaitSeconds", now.longestWaitSeconds());
        if (workers.failing() || now.heldUp()) {
            Problem problem = new Problem(
                    503,
                    (now.heldUp() ? "The queue is held up" : "Workers do not start") + ". The server's log says why.");
            problem.document().setAll(figures);
            throw problem;
        }
        exchange.send(200, Json.object().put("status", "up").setAll(figures));
    }

    private static ObjectNode describe(PluginHost.Entry entry) {
        ObjectNode document = (ObjectNode) Json.tree(entry.plugin());
        document.put("description", entry.description())
                .put("state", entry.state().name().toLowerCase(Locale.ROOT));
        entry.explanation().ifPresent(explanation -> document.put("explanation", explanation));
        return document;
    }

    private void options(Exchange exchange) throws IOException {
        ObjectNode document = Json.object();
        options.commands().forEach(command -> {
            ArrayNode list = document.putArray(command);
            options.offeredBy(command)
                    .forEach(option -> list.addObject()
                            .put("name", option.name())
                            .put("type", option.type().name().toLowerCase(Locale.ROOT))
                            .put("label", option.label())
                            .put("description", option.description()));
        });
        exchange.send(200, document);
    }
}
