package org.trunkline.documents.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import org.trunkline.api.format.Value;
import org.trunkline.model.BuiltLink;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Promise;
import org.trunkline.model.Provenance;
import org.trunkline.model.RoutingPlan;
import org.trunkline.model.SwitchSessions;
import org.trunkline.model.TrunkGroup;

/** Describes a design as a document. */
final class DesignWriter {
    /** Further digits are a solver's rounding noise. */
    private static final MathContext MONEY = new MathContext(11);

    private static final double GAP_STEPS = 1e8;

    private DesignWriter() {}

    static Value describe(Design design) {
        Value.Builder document = Value.object()
                .put("format", DesignReader.FORMAT)
                .put("scenario", design.scenario())
                .put("method", design.method())
                .put("trunks", (double) design.trunks())
                .put("cost", cost(design.cost()))
                .put("groups", Value.of(design.groups(), DesignWriter::group));
        ScenarioWriter.putUnlessEmpty(document, "switches", design.switches(), DesignWriter::sessions)
                .put("states", Value.of(design.states(), DesignWriter::state))
                .put(
                        "unprotected",
                        Value.of(
                                design.unprotected(),
                                each -> Value.object()
                                        .put("failure", each.failure())
                                        .put(each.pair())
                                        .putClass(each.callClass())
                                        .build()))
                .put("unrouted", Value.of(design.unrouted(), DesignWriter::unrouted))
                .put("warnings", design.warnings());
        RoutingPlan plan = design.routingPlan();
        if (!plan.equals(RoutingPlan.TABLE)) {
            document.put("routing", plan.routing()).put("routes", Value.of(plan.routes(), DesignWriter::route));
        }
        design.estimate().ifPresent(estimate -> document.put("estimate", BlockingEstimates.describe(estimate)));
        if (!design.builtLinks().isEmpty()) {
            document.put("builtLinks", Value.of(design.builtLinks(), DesignWriter::builtLink));
        }
        design.workOrder().ifPresent(lines -> document.put("workOrder", WorkOrderLines.describe(lines, design)));
        design.growth()
                .ifPresent(growth -> document.put(
                        "growth",
                        Value.object()
                                .put("factor", growth.factor())
                                .put("fromErlangs", growth.fromErlangs())
                                .build()));
        design.promise().ifPresent(promise -> document.put("promise", promise(promise)));
        design.provenance().ifPresent(provenance -> document.put("provenance", describe(provenance)));
        design.certificate()
                .ifPresent(certificate -> document.put("certificate", CertificateWriter.describe(certificate)));
        return document.build();
    }

    static Value describe(Provenance provenance) {
        Value.Builder options = Value.object();
        provenance.options().forEach(options::put);
        Value.Builder made =
                Value.object().put("options", options.build()).put("scenarioDigest", provenance.scenarioDigest());
        if (!provenance.planningDigest().isEmpty()) {
            made.put("planningDigest", provenance.planningDigest());
        }
        return made.put(
                        "plugins",
                        Value.of(
                                provenance.plugins(),
                                plugin -> Value.object()
                                        .put("kind", plugin.kind())
                                        .put("id", plugin.id())
                                        .put("bundle", plugin.bundle())
                                        .put("version", plugin.version())
                                        .build()))
                .build();
    }

    private static Value cost(Design.Cost cost) {
        Value.Builder entry = Value.object().put("total", money(cost.total()));
        cost.usage().ifPresent(amount -> entry.put("usage", money(amount)));
        cost.continuous().ifPresent(amount -> entry.put("continuous", money(amount)));
        cost.added().ifPresent(amount -> entry.put("added", money(amount)));
        cost.bound().ifPresent(amount -> entry.put("bound", money(amount)));
        cost.gap().ifPresent(share -> entry.put("gap", Math.rint(share * GAP_STEPS) / GAP_STEPS));
        cost.boundOn().ifPresent(text -> entry.put("boundOn", text));
        cost.printedBound().ifPresent(amount -> entry.put("printedBound", money(amount)));
        return entry.build();
    }

    private static Value builtLink(BuiltLink built) {
        Value.Builder entry = Value.object().put("link", built.link()).put("cost", money(built.cost()));
        return (built.existing() ? entry.put("existing", Value.of(true)) : entry).build();
    }

    static Value group(TrunkGroup group) {
        Value.Builder entry = Value.object()
                .put(group.pair())
                .put("trunks", group.trunks())
                .put(
                        "circuits",
                        Value.of(
                                group.circuits(),
                                each -> Value.object()
                                        .put("links", each.path().links())
                                        .put("count", each.count())
                                        .build()))
                .put("reserved", group.reserved());
        putCounts(entry, "reservedIn", group.reservedIn());
        putCounts(entry, "reservedAgainst", group.reservedAgainst());
        return (group.directOnlyIn().isEmpty() ? entry : entry.put("directOnlyIn", group.directOnlyIn())).build();
    }

    private static Value sessions(SwitchSessions each) {
        Value.Builder entry = Value.object().put("id", each.id()).put("sessions", each.sessions());
        putCounts(entry, "reservedAgainst", each.reservedAgainst());
        return entry.build();
    }

    private static void putCounts(Value.Builder entry, String name, Map<String, Integer> byId) {
        if (!byId.isEmpty()) {
            Value.Builder counts = Value.object();
            byId.forEach((id, count) -> counts.put(id, count.intValue()));
            entry.put(name, counts.build());
        }
    }

    private static Value route(RoutingPlan.Route route) {
        Value.Builder entry = Value.object().put(route.pair()).putClass(route.callClass());
        route.state().ifPresent(state -> entry.put("state", state));
        route.period().ifPresent(period -> entry.put("period", period));
        return route.choices()
                .map(choices -> entry.put("choices", Value.of(choices, choice -> Value.of(choice, Value::of))))
                .orElseGet(() -> entry.put("via", route.via()))
                .build();
    }

    private static Value state(Design.State state) {
        return Value.object()
                .put("id", state.id())
                .put("trunkCost", money(state.trunkCost()))
                .put("circuitCost", money(state.circuitCost()))
                .build();
    }

    private static Value unrouted(Design.Unrouted unrouted) {
        return Value.object()
                .put(unrouted.pair())
                .put("count", unrouted.count())
                .put("fullLinks", unrouted.fullLinks())
                .build();
    }

    private static Value promise(Promise promise) {
        return Value.object()
                .put("virtualTrunks", promise.virtualTrunkRule())
                .put("alternates", promise.routeLimits().alternates())
                .put("alternateShare", promise.routeLimits().share())
                .put("relaxedBlocking", promise.relaxedBlocking())
                .put("failures", Value.of(promise.failures(), DesignWriter::failure))
                .build();
    }

    private static Value failure(Failure failure) {
        Value.Builder entry = Value.object().put("id", failure.id()).put("links", failure.links());
        ScenarioWriter.putUnlessEmpty(entry, "nodes", failure.nodes(), Value::of);
        ScenarioWriter.putUnlessEmpty(entry, "switches", failure.switches(), Value::of);
        return ScenarioWriter.putUnlessEmpty(
                        entry,
                        "groups",
                        failure.groups(),
                        group -> Value.object().put(group).build())
                .build();
    }

    static double money(double amount) {
        return new BigDecimal(amount, MONEY).doubleValue();
    }
}
