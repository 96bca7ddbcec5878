package org.trunkline.audit.internal.output;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.trunkline.api.format.Value;
import org.trunkline.model.Link;
import org.trunkline.model.audit.Audit;
import org.trunkline.model.audit.Availability;
import org.trunkline.model.audit.Bounds;
import org.trunkline.model.audit.CallsLost;
import org.trunkline.model.audit.Diversity;
import org.trunkline.model.audit.EmergencyRoutes;
import org.trunkline.model.audit.RouteFindings;
import org.trunkline.model.audit.SharedRoute;
import org.trunkline.model.audit.SinglePoint;
import org.trunkline.model.audit.Suggestion;

/** Describes an audit as {@code audit.json}. */
final class AuditDocument {
    private static final String FORMAT = "trunkline-audit/1";

    /** Further digits of an amount are the noise of summing. */
    private static final double STEPS = 1e6;

    private static final double NOISE = 1e-11;
    private static final int BOUND_DIGITS = 10;

    private AuditDocument() {}

    static Value.Fields describe(Audit audit, List<String> remaining, Value provenance) {
        Value.Builder document = Value.object().put("format", FORMAT).put("scenario", audit.scenario());
        audit.method().ifPresent(method -> document.put("method", method));
        Availability availability = audit.availability();
        document.put("erlangs", amount(audit.erlangs()))
                .put("singlePoints", list(audit.singlePoints(), AuditDocument::point))
                .put("splits", list(audit.splits(), AuditDocument::point))
                .put("doubleCuts", list(availability.doubleCuts(), AuditDocument::doubleCut))
                .put("sharedRoutes", list(audit.sharedRoutes(), AuditDocument::sharedRoute));
        RouteFindings routes = audit.routes();
        if (audit.method().isPresent()) {
            document.put("designPoints", list(routes.designPoints(), AuditDocument::point))
                    .put("unrouted", routes.unrouted());
        }
        if (!routes.emergencyRoutes().isEmpty()) {
            document.put("emergencyRoutes", list(routes.emergencyRoutes(), AuditDocument::emergencyRoutes));
        }
        audit.diversity().ifPresent(diversity -> document.put("diversity", diversity(diversity)));
        audit.callsLost().ifPresent(lost -> document.put("callsLost", callsLost(lost)));
        audit.suggestion().ifPresent(suggestion -> document.put("suggestion", suggestion(suggestion, remaining)));
        return (Value.Fields) document.put("pairs", list(availability.pairs(), AuditDocument::pair))
                .put("links", list(availability.links(), AuditDocument::link))
                .put("trenches", list(availability.trenches(), AuditDocument::link))
                .put("assumptions", audit.assumptions())
                .put("provenance", provenance)
                .build();
    }

    private static <T> Value list(List<T> items, Function<T, Value.Builder> describe) {
        return Value.of(items, item -> describe.apply(item).build());
    }

    private static double amount(double exact) {
        return Math.abs(exact) < 1 ? exact : Math.rint(exact * STEPS) / STEPS;
    }

    private static Value bounds(Bounds bounds) {
        return Value.object()
                .put("low", outwards(bounds.low() * (1 - Math.signum(bounds.low()) * NOISE), Math::floor))
                .put("high", outwards(bounds.high() * (1 + Math.signum(bounds.high()) * NOISE), Math::ceil))
                .build();
    }

    /** To a few digits, so that a bound still holds, and thousands of them are quick to write and to read. */
    private static double outwards(double bound, DoubleUnaryOperator rounding) {
        if (bound == 0) {
            return 0;
        }
        double decimals = Math.min(22, BOUND_DIGITS - Math.ceil(Math.log10(Math.abs(bound))));
        double scale = Math.pow(10, Math.max(0, decimals));
        return rounding.applyAsDouble(bound * scale) / scale;
    }

    private static Value.Builder point(SinglePoint point) {
        return Value.object()
                .put("failure", point.failure().id())
                .put("kind", point.kind().word())
                .put("pairs", point.pairs())
                .put("erlangs", amount(point.erlangs()))
                .put("switches", point.switches());
    }

    private static Value.Builder emergencyRoutes(EmergencyRoutes routes) {
        return Value.object()
                .put("office", routes.office())
                .put("destination", routes.destination())
                .put("class", routes.callClass())
                .put("routes", routes.routes())
                .put("byLink", meeting(routes.byLink()))
                .put("byNode", meeting(routes.byNode()))
                .put("bySwitch", meeting(routes.bySwitch()))
                .put("byCarrier", meeting(routes.byCarrier()))
                .put("byRiskGroup", meeting(routes.byRiskGroup()));
    }

    private static Value.Builder pair(Availability.OfPair pair) {
        return Value.object().put(pair.pair()).put("erlangs", pair.erlangs()).put("cutOff", bounds(pair.cutOff()));
    }

    private static Value.Builder link(Availability.OfLink link) {
        return Value.object()
                .put("id", link.link())
                .put("length", amount(link.length()))
                .put("cutsPerYear", amount(link.cutsPerYear()))
                .put("repairHours", link.repairHours())
                .put("down", link.down());
    }

    private static Value.Builder doubleCut(Availability.DoubleCut cut) {
        return Value.object()
                .put("failure", cut.failure())
                .put("links", List.of(cut.first(), cut.second()))
                .put("share", cut.share())
                .put("erlangs", amount(cut.erlangs()))
                .put("erlangHoursPerYear", amount(cut.erlangHoursPerYear()));
    }

    private static Value.Builder sharedRoute(SharedRoute route) {
        return Value.object()
                .put("id", route.riskGroup().id())
                .put("links", route.riskGroup().links())
                .put("length", amount(route.length()))
                .put("erlangs", amount(route.erlangs()));
    }

    private static Value diversity(Diversity diversity) {
        return Value.object()
                .put(
                        "switches",
                        list(diversity.switches(), each -> spread(Value.object().put("id", each.id()), each.spread())))
                .put(
                        "groups",
                        list(diversity.groups(), each -> spread(Value.object().put(each.pair()), each.spread())))
                .build();
    }

    private static Value.Builder spread(Value.Builder entry, Diversity.Spread spread) {
        return entry.put("circuits", (double) spread.circuits())
                .put("byLink", meeting(spread.byLink()))
                .put("byNode", meeting(spread.byNode()))
                .put("byRiskGroup", meeting(spread.byRiskGroup()))
                .put("avoidable", Value.of(spread.avoidable()));
    }

    private static Value meeting(Diversity.Meeting meeting) {
        return Value.object()
                .put("diverse", Value.of(meeting.isDiverse()))
                .put("share", meeting.share())
                .put("at", meeting.at())
                .build();
    }

    private static Value meeting(EmergencyRoutes.Meeting meeting) {
        return Value.object()
                .put("diverse", meeting.diverse().toString())
                .put("at", meeting.at())
                .build();
    }

    private static Value callsLost(CallsLost lost) {
        return Value.object()
                .put("offered", amount(lost.offered()))
                .put("ordinary", amount(lost.ordinary()))
                .put("toCuts", amount(lost.toCuts()))
                .put("bounds", bounds(lost.bounds()))
                .put("shareNotEstimated", lost.shareNotEstimated())
                .put("singleCuts", list(lost.singleCuts(), AuditDocument::cause))
                .put("doubleCuts", list(lost.doubleCuts(), AuditDocument::cause))
                .build();
    }

    private static Value.Builder cause(CallsLost.Cause cause) {
        return Value.object()
                .put("failure", cause.failure())
                .put("share", cause.share())
                .put("blocking", cause.blocking())
                .put("calls", amount(cause.calls()))
                .put("cutOff", amount(cause.cutOff()))
                .put("blocked", amount(cause.blocked()));
    }

    private static Value suggestion(Suggestion suggestion, List<String> remaining) {
        return Value.object()
                .put("against", suggestion.against())
                .put("budget", suggestion.budget())
                .put("exposure", amount(suggestion.exposure()))
                .put("proven", Value.of(suggestion.proven()))
                .put("chosen", step(suggestion.chosen()).build())
                .put("spans", list(suggestion.spans(), AuditDocument::span))
                .put("remaining", remaining)
                .put("curve", list(suggestion.curve(), AuditDocument::step))
                .put("candidates", list(suggestion.candidates(), AuditDocument::span))
                .build();
    }

    private static Value.Builder step(Suggestion.Step step) {
        return Value.object()
                .put("cost", amount(step.cost()))
                .put("length", amount(step.length()))
                .put("protectedShare", step.protectedShare())
                .put("safeShare", step.safeShare())
                .put("links", step.links())
                .put("singlePoints", step.singlePoints());
    }

    private static Value.Builder span(Link link) {
        return Value.object()
                .put("id", link.id())
                .put("a", link.a())
                .put("b", link.b())
                .put("length", amount(link.length().orElseThrow()))
                .put("buildCost", amount(link.buildCost().orElseThrow()));
    }
}
