package org.trunkline.server.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.trunkline.api.Run;
import org.trunkline.api.RunListener;
import org.trunkline.api.host.Documents;
import org.trunkline.api.host.PluginHost;
import org.trunkline.api.host.WebViews;
import org.trunkline.api.host.server.Store;
import org.trunkline.api.host.server.Store.Job;
import org.trunkline.api.host.server.Store.State;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;

/** Judges a stored design by all that is known of it now: its own evidence, and the simulations that are kept under it. */
final class Verdicts {
    private static final int MOST_REMEMBERED = 2_000;

    /** With any other option, such as an overload or another routing, a simulation asks what the design never promised. */
    private static final Set<String> NEUTRAL_OPTIONS = Set.of(
            "seed",
            "replications",
            "confidence",
            "warm-up",
            "before",
            "settling",
            "after",
            "statistics-interval",
            "test-calls",
            "threads",
            "tables");

    private static final Set<String> NARROWING_OPTIONS = Set.of("failures", "exempt", "periods", "surge");

    private final Store store;
    private final PluginHost host;
    private final Documents documents;
    private final WebViews views;
    private final DataFolder folder;

    /** Results never change, and those of a large network take seconds to read. */
    private final Map<String, Simulated> bySimulation = new ConcurrentHashMap<>();

    private final Map<String, Judged> byDesign = new ConcurrentHashMap<>();

    /** What simulations found, and by failure how many pairs had no route. */
    private record Simulated(WebViews.Findings findings, Map<String, Integer> withoutRoute) {}

    private record Judged(Simulated simulated, ObjectNode answer) {}

    Verdicts(Store store, PluginHost host, Documents documents, WebViews views, DataFolder folder) {
        this.store = store;
        this.host = host;
        this.documents = documents;
        this.views = views;
        this.folder = folder;
    }

    ObjectNode of(Job design) throws IOException {
        if (!design.kind().equals(JobOptions.DESIGN)) {
            throw new Problem(
                    409, "Only a design has a verdict, and this job is of the kind \"" + design.kind() + "\".");
        }
        if (bySimulation.size() + byDesign.size() > MOST_REMEMBERED) {
            bySimulation.clear();
            byDesign.clear();
        }
        Simulated simulated = simulated(design);
        Judged known = byDesign.get(design.id());
        if (known == null || !known.simulated().equals(simulated)) {
            known = new Judged(
                    simulated, withCutOffPairs(answer(design, simulated.findings()), simulated.withoutRoute()));
            byDesign.put(design.id(), known);
        }
        return known.answer();
    }

    private Simulated simulated(Job design) {
        Map<String, Integer> pairsOver = new HashMap<>();
        Map<String, Integer> withoutRoute = new HashMap<>();
        boolean allMet = false;
        for (Job job : JobRoutes.madeWith(store, design)) {
            Set<String> options = Json.own(job.request())
                    .path("options")
                    .propertyStream()
                    .map(Map.Entry::getKey)
                    .collect(Collectors.toCollection(HashSet::new));
            boolean whole = !options.removeAll(NARROWING_OPTIONS);
            if (job.kind().equals("simulate") && job.state() == State.DONE && NEUTRAL_OPTIONS.containsAll(options)) {
                Simulated found = bySimulation.computeIfAbsent(job.id(), id -> read(job));
                found.findings().pairsOver().forEach((state, pairs) -> pairsOver.merge(state, pairs, Math::max));
                found.withoutRoute().forEach((state, pairs) -> withoutRoute.merge(state, pairs, Math::max));
                allMet |= whole && found.findings().allMet();
            }
        }
        return new Simulated(new WebViews.Findings(pairsOver, allMet), withoutRoute);
    }

    /** Single pairs come out over by chance, so they count only where the simulation's own test says that chance cannot explain them. */
    private Simulated read(Job job) {
        ObjectNode simulation = Json.read(result(job, "simulation.json"));
        String verdict = simulation.path("verdict").asText();
        return new Simulated(
                new WebViews.Findings(
                        verdict.equals("over") ? pairsByState(simulation, "over") : Map.of(), verdict.equals("met")),
                pairsByState(simulation, "unprotected"));
    }

    /** How many pairs have this verdict in some period. */
    private static Map<String, Integer> pairsByState(ObjectNode simulation, String verdict) {
        Map<String, Set<List<JsonNode>>> pairs = new HashMap<>();
        for (JsonNode each : simulation.path("cases")) {
            each.path("pairs")
                    .valueStream()
                    .filter(pair -> pair.path("verdict").asText().equals(verdict))
                    .forEach(pair -> pairs.computeIfAbsent(each.path("failure").asText(), first -> new HashSet<>())
                            .add(List.of(pair.path("a"), pair.path("b"), pair.path("class"))));
        }
        return pairs.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, state -> state.getValue().size()));
    }

    /** The design's own verdict tells only of the failures that it was made for. */
    private static ObjectNode withCutOffPairs(ObjectNode answer, Map<String, Integer> withoutRoute) {
        Map<String, Integer> unplanned = new TreeMap<>(withoutRoute);
        answer.path("failures").forEach(planned -> unplanned.remove(planned.asText()));
        if (unplanned.isEmpty()) {
            return answer;
        }
        Map.Entry<String, Integer> worst = Collections.max(unplanned.entrySet(), Map.Entry.comparingByValue());
        answer.withArrayProperty("caveats")
                .add("The failure of "
                        + worst.getKey()
                                .replaceAll("(^|\\+)(node|switch|group):", "$1$2 ")
                                .replace("+", " and ") + " leaves "
                        + worst.getValue() + (worst.getValue() == 1 ? " pair" : " pairs") + " with no route"
                        + (unplanned.size() > 1 ? ", the most of " + unplanned.size() + " such failures." : "."));
        return answer.path("tone").asText().equals("good") ? answer.put("tone", "open") : answer;
    }

    private ObjectNode answer(Job job, WebViews.Findings findings) throws IOException {
        try (ScratchFolder scratch = folder.scratch();
                Run run = host.open(RunListener.SILENT)) {
            Scenario scenario = documents.scenario(documents.read(
                    scratch.write("scenario.json", ScenarioRoutes.document(store, job.scenario())), run));
            Design design = documents.design(
                    documents.read(scratch.write("design.json", result(job, "design.json")), run), scenario);
            return Json.of(views.answer(scenario, design, findings), run);
        }
    }

    private byte[] result(Job job, String name) {
        return store.result(job.id(), name).orElseThrow(() -> Problem.missing("job", job.id(), store.bin()));
    }
}
