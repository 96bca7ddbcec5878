package org.trunkline.server.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.trunkline.api.host.server.Store;
import org.trunkline.api.host.server.Store.Job;
import org.trunkline.api.host.server.Store.StoredScenario;

/** Deleting, which moves to the bin, and {@code /bin}. */
record BinRoutes(Store store, JobQueue queue, EventStreams events) {
    List<Route> routes() {
        return List.of(
                Route.planner(
                        "DELETE",
                        "/scenarios/{id}",
                        "deleteScenario",
                        exchange -> queue.whileHeld(() -> deleteScenario(exchange))),
                Route.planner(
                        "DELETE", "/jobs/{id}", "deleteJob", exchange -> queue.whileHeld(() -> deleteJob(exchange))),
                Route.planner("GET", "/bin", "listBin", this::list),
                Route.planner("POST", "/bin/{id}/restore", "restore", this::restore),
                Route.operator("DELETE", "/bin/{id}", "purge", this::purge));
    }

    private void deleteScenario(Exchange exchange) {
        StoredScenario named = ScenarioRoutes.find(store, exchange.parameter("id"));
        List<StoredScenario> scenarios = exchange.flag("versions") ? store.versions(named.network()) : List.of(named);
        List<Job> jobs = scenarios.stream()
                .flatMap(each -> store.jobsOf(each.id()).stream())
                .toList();
        if (!jobs.isEmpty() && !exchange.flag("jobs")) {
            throw new Problem(
                    409, "This scenario has jobs. Delete them first, or add ?jobs=true to delete them with it.");
        }
        ObjectNode description = Json.object();
        description.set("scenario", ScenarioRoutes.describe(named).retain("id", "name", "version", "label"));
        moveToBin(exchange, scenarios, jobs, description);
    }

    private void deleteJob(Exchange exchange) {
        Job named = JobRoutes.find(store, exchange.parameter("id"));
        List<Job> jobs = new ArrayList<>(List.of(named));
        if (exchange.flag("dependents")) {
            jobs.addAll(JobRoutes.madeWith(store, named));
        }
        ObjectNode description = Json.object();
        description.set(
                "scenario",
                ScenarioRoutes.describe(ScenarioRoutes.find(store, named.scenario()))
                        .retain("id", "name", "version", "label"));
        description.set("job", JobRoutes.outline(named).retain("id", "kind", "label", "options"));
        moveToBin(exchange, List.of(), jobs, description);
    }

    private void moveToBin(Exchange exchange, List<StoredScenario> scenarios, List<Job> jobs, ObjectNode description) {
        List<String> ids = jobs.stream().map(Job::id).toList();
        jobs.stream().filter(job -> !job.state().isFinal()).forEach(job -> queue.cancel(job.id(), exchange.caller()));
        description
                .put("author", exchange.caller().name())
                .put("versions", scenarios.size())
                .put("jobs", jobs.size());
        store.bin().add(scenarios.stream().map(StoredScenario::id).toList(), ids, description.toString());
        events.publish(EventStreams.SCENARIOS);
        ids.forEach(events::publish);
        exchange.sendNothing();
    }

    private void list(Exchange exchange) throws IOException {
        exchange.sendList(exchange.query("holding")
                .map(id -> store.bin().holding(id).stream())
                .orElseGet(() -> store.bin().list().stream())
                .map(deletion -> Json.object()
                        .put("id", deletion.id())
                        .put("deleted", deletion.time().toString())
                        .<ObjectNode>setAll(Json.own(deletion.description())))
                .toList());
    }

    private String deletion(Exchange exchange) {
        String id = exchange.parameter("id");
        if (store.bin().list().stream().noneMatch(each -> each.id().equals(id))) {
            throw new Problem(
                    404, "The bin has no entry \"" + id + "\". It may have been restored, or deleted for good.");
        }
        return id;
    }

    private void restore(Exchange exchange) {
        if (!store.bin().restore(deletion(exchange))) {
            throw new Problem(409, "The scenario of this job is in the bin too. Restore that first.");
        }
        events.publish(EventStreams.SCENARIOS);
        exchange.sendNothing();
    }

    private void purge(Exchange exchange) {
        store.bin().purge(deletion(exchange));
        events.publish(EventStreams.SCENARIOS);
        exchange.sendNothing();
    }
}
