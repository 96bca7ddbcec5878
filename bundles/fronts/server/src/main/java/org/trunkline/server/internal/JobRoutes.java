package org.trunkline.server.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Spelling;
import org.trunkline.api.host.server.Store;
import org.trunkline.api.host.server.Store.Job;
import org.trunkline.api.host.server.Store.State;

/** {@code /jobs} and {@code /events}. */
record JobRoutes(Store store, JobQueue queue, JobRequests requests, Verdicts verdicts, EventStreams events) {

    List<Route> routes() {
        return List.of(
                Route.planner("POST", "/jobs", "startJob", this::start),
                Route.planner("GET", "/jobs", "listJobs", this::list),
                Route.planner("GET", "/jobs/{id}", "getJob", exchange -> exchange.send(200, describe(job(exchange)))),
                Route.planner(
                        "PATCH", "/jobs/{id}", "labelJob", exchange -> revise(exchange, Annotations.relabel(exchange))),
                Route.planner(
                        "POST",
                        "/jobs/{id}/notes",
                        "addJobNote",
                        exchange -> revise(exchange, Annotations.addNote(exchange))),
                Route.planner(
                        "GET",
                        "/jobs/{id}/verdict",
                        "getVerdict",
                        exchange -> exchange.send(200, verdicts.of(finished(exchange)))),
                Route.planner("POST", "/jobs/{id}/cancel", "cancelJob", this::cancel),
                Route.planner("GET", "/jobs/{id}/events", "followJob", this::follow),
                Route.planner("GET", "/jobs/{id}/files/{name}", "getResult", this::file),
                Route.planner("GET", "/jobs/{id}/archive", "getArchive", this::archive),
                Route.planner("GET", "/events", "followAll", this::followAll));
    }

    static Job find(Store store, String id) {
        return store.job(id).orElseThrow(() -> Problem.missing("job", id, store.bin()));
    }

    /** The jobs of a design's own scenario that were given that design, such as its what-if cuts. */
    static List<Job> madeWith(Store store, Job design) {
        return store.jobsOf(design.scenario()).stream()
                .filter(job -> {
                    JsonNode given = Json.own(job.request()).path(JobOptions.DESIGN);
                    return (given.isTextual() ? given : given.path("job"))
                            .asText()
                            .equals(design.id());
                })
                .toList();
    }

    private Job job(Exchange exchange) {
        return find(store, exchange.parameter("id"));
    }

    /** What was asked for, without what came of it. */
    static ObjectNode outline(Job job) {
        return Json.object()
                .put("id", job.id())
                .put("kind", job.kind())
                .put("scenario", job.scenario())
                .put("state", job.state().word())
                .put("created", job.created().toString())
                .setAll(Json.own(job.request()).<ObjectNode>without("arguments"));
    }

    private ObjectNode describe(Job job) {
        ObjectNode document = outline(job).put("crashes", job.crashes());
        job.started().ifPresent(time -> document.put("started", time.toString()));
        job.finished().ifPresent(time -> document.put("finished", time.toString()));
        if (job.state() == State.RUNNING) {
            queue.progress(job.id()).ifPresent(progress -> document.set("progress", Json.tree(progress)));
        }
        if (job.state() == State.QUEUED) {
            Optional.ofNullable(queue.status().places().get(job.id())).ifPresent(place -> document.put("place", place));
        }
        job.outcome().map(Json::own).ifPresent(document::setAll);
        ArrayNode files = document.putArray("files");
        if (job.state() == State.DONE) {
            store.results(job.id())
                    .forEach((name, size) -> files.addObject().put("name", name).put("size", size));
        }
        return document;
    }

    private void start(Exchange exchange) throws IOException {
        byte[] body = exchange.body();
        queue.requireRoom();
        Job job = queue.submit(requests.read(Json.read(body), exchange.caller()));
        exchange.created(202, "/jobs/" + job.id(), describe(job));
    }

    private void list(Exchange exchange) throws IOException {
        Optional<State> state = exchange.query("state")
                .map(word -> Arrays.stream(State.values())
                        .filter(each -> each.word().equals(word))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(
                                "state",
                                "\"" + word + "\" is unknown.",
                                Spelling.remedy(
                                        word,
                                        Arrays.stream(State.values())
                                                .map(State::word)
                                                .toList(),
                                        ""))));
        exchange.sendPage((before, limit) -> store.jobs(exchange.query("scenario"), state, before, limit).stream()
                .map(this::describe)
                .toList());
    }

    private void revise(Exchange exchange, UnaryOperator<String> revision) throws IOException {
        String id = job(exchange).id();
        store.reviseJob(id, revision);
        events.publish(id);
        exchange.send(200, describe(job(exchange)));
    }

    private void cancel(Exchange exchange) throws IOException {
        boolean unlessOver = exchange.flag("unlessOver");
        queue.cancel(job(exchange).id(), exchange.caller());
        Job job = job(exchange);
        if (job.state() != State.CANCELLED && !unlessOver) {
            throw new Problem(
                    409, "It is too late to cancel: the job is " + job.state().word() + ".");
        }
        exchange.send(200, describe(job));
    }

    private void follow(Exchange exchange) throws IOException {
        String id = job(exchange).id();
        events.stream(exchange, List.of(id), id::equals, this::writeJob);
    }

    /** Returns whether more will happen to the job. */
    private boolean writeJob(String id, EventStreams.Sink sink) throws IOException {
        Optional<Job> job = store.job(id);
        sink.send(
                job.isPresent() ? "job" : "deleted",
                job.map(this::describe).orElseGet(() -> Json.object().put("id", id)));
        return job.filter(each -> !each.state().isFinal()).isPresent();
    }

    private void followAll(Exchange exchange) throws IOException {
        List<String> lists = List.of(EventStreams.SCENARIOS, EventStreams.PLUGINS);
        events.stream(exchange, lists, topic -> true, (topic, sink) -> {
            if (lists.contains(topic)) {
                sink.send(topic, Json.object());
            } else {
                writeJob(topic, sink);
            }
            return true;
        });
    }

    private Job finished(Exchange exchange) {
        Job job = job(exchange);
        if (job.state() != State.DONE) {
            throw new Problem(
                    409, "The job has no results: it is " + job.state().word() + ".");
        }
        return job;
    }

    private byte[] result(Job job, String name) {
        return store.result(job.id(), name)
                .orElseThrow(() -> new Problem(
                        404,
                        "The job has no file \"" + name + "\". "
                                + Spelling.remedy(
                                        name, store.results(job.id()).keySet(), "Its field \"files\" lists them.")));
    }

    private void file(Exchange exchange) throws IOException {
        String name = exchange.parameter("name");
        exchange.sendFile(name, result(finished(exchange), name));
    }

    private void archive(Exchange exchange) throws IOException {
        Job job = finished(exchange);
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            for (String name : store.results(job.id()).keySet()) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(result(job, name));
            }
        }
        exchange.sendFile(job.kind() + "-" + job.id() + ".zip", archive.toByteArray());
    }
}
