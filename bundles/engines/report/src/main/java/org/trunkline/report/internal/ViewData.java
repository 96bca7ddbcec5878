package org.trunkline.report.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Value;
import org.trunkline.api.host.Documents;
import org.trunkline.api.host.Simulations;
import org.trunkline.api.host.WebViews;
import org.trunkline.model.Comparison;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Feature;
import org.trunkline.model.Scenario;
import org.trunkline.model.Simulation;
import org.trunkline.toolkit.job.DesignVerdict;
import org.trunkline.toolkit.job.UnprotectedPairs;

/** Gives the views their data: the product's own documents, with the bulk of a simulation packed beside them. */
@Component
public final class ViewData implements WebViews {
    /** Of a certificate, so that a page stays under 10 MB. */
    private static final int MOST_ENTRIES = 50_000;

    private final Documents documents;
    private final Simulations simulations;

    @Activate
    public ViewData(@Reference Documents documents, @Reference Simulations simulations) {
        this.documents = documents;
        this.simulations = simulations;
    }

    @Override
    public List<ResultFile> assets() {
        return Assets.files();
    }

    /** The views take a scenario without a map as one with an empty map. */
    private Value.Builder about(Scenario scenario) {
        Value.Builder described = Value.object().put("nodes", List.of()).put("links", List.of());
        return Value.object()
                .put("scenario", merged(described, documents.describe(scenario)).build());
    }

    static Value.Builder merged(Value.Builder into, Value object) {
        if (object instanceof Value.Fields given) {
            given.fields().forEach(into::put);
        }
        return into;
    }

    @Override
    public Value data(Scenario scenario) {
        return about(scenario).build();
    }

    @Override
    public Value data(Scenario scenario, Design design) {
        Scenario grown = design.demandOf(scenario);
        return DesignDetails.addTo(about(grown), grown, design)
                .put("surges", ClassResults.of(grown, design).surges())
                .put(
                        "design",
                        documents.describe(design.withCertificate(
                                design.certificate().map(whole -> whole.abridged(MOST_ENTRIES)))))
                .build();
    }

    @Override
    public Value data(Scenario scenario, Design design, Simulation simulation) {
        return simulated(withDetails(scenario, design, simulation), design, simulation)
                .put("pairResults", Packing.pairs(simulation))
                .build();
    }

    @Override
    public Value data(Scenario scenario, Comparison comparison) {
        return withDetails(
                        scenario, comparison.best().design(), comparison.best().simulation())
                .put("best", comparison.entries().indexOf(comparison.best()))
                .put(
                        "entries",
                        Value.of(
                                comparison.entries(),
                                entry -> simulated(Value.object(), entry.design(), entry.simulation())
                                        .put("name", entry.name())
                                        .put("verdict", entry.verdict().toString())
                                        .put("label", DesignVerdict.label(entry))
                                        .put("seconds", entry.seconds())
                                        .put("overJoint", comparison.overYardstick(entry))
                                        .put("continuousOverJoint", comparison.continuousOverYardstick(entry))
                                        .build()))
                .build();
    }

    /** The simulation of a flat network shows no more of its design than the map. */
    private Value.Builder withDetails(Scenario scenario, Design design, Simulation simulation) {
        if (scenario.isFlat() && Feature.usedBy(design).isEmpty()) {
            return about(scenario);
        }
        return DesignDetails.addTo(about(scenario), design.demandOf(scenario), design)
                .put("surges", ClassResults.of(scenario, simulation).surges())
                .put("failures", Value.of(simulation.worstFailures(), each -> DesignDetails.describe(each.failure())));
    }

    @Override
    public Value answer(Scenario scenario, Design design, Findings findings) {
        DesignVerdict verdict = SimulatedVerdict.of(scenario, design, findings);
        Answer answer = DesignAnswer.of(design.buildIn(scenario), design, verdict);
        boolean holdsInPart =
                answer.tone() == Answer.Tone.GOOD && !findings.pairsOver().isEmpty();
        return Value.object()
                .put("standing", word(verdict.standing()))
                .put("label", verdict.label())
                .put("cost", design.cost().total())
                .put(
                        "failures",
                        design.promise().stream()
                                .flatMap(promise -> promise.failures().stream())
                                .map(Failure::id)
                                .toList())
                .put("unprotectedPairs", UnprotectedPairs.of(scenario, design).count())
                .put("tone", word(holdsInPart ? Answer.Tone.OPEN : answer.tone()))
                .put("headline", answer.headline())
                .put("caveats", answer.caveats())
                .put("explanation", answer.explanation())
                .put(
                        "figures",
                        Value.of(
                                answer.figures(),
                                figure -> Value.object()
                                        .put("label", figure.label())
                                        .put("value", figure.value())
                                        .put("detail", figure.detail())
                                        .build()))
                .put("notes", answer.notes())
                .build();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private Value.Builder simulated(Value.Builder data, Design design, Simulation simulation) {
        return data.put("design", documents.describe(design.withCertificate(Optional.empty())))
                .put("simulation", simulations.outline(simulation))
                .put("timelines", Value.of(simulation.cases(), Packing::timeline));
    }
}
