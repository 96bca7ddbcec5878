package org.trunkline.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A network in whole circuits, with the account of how it came about. A design that was written by
 * hand or by another tool may lack the account: states, promise and provenance.
 *
 * @param scenario the name of the scenario
 * @param states what each state added, in the order designed
 * @param warnings where the design falls short of what was asked, in a planner's words
 * @param workOrder what to add, move and release in the existing network; absent if the design started from none
 * @param growth how the scenario's demand was scaled before it was designed for
 * @param certificate the evidence for its blocking; absent where that is only an estimate
 * @param routingPlan how its calls overflow
 * @param estimate its blocking by formula, where it has no certificate
 * @param builtLinks the scenario's candidate links that it builds; its costs include theirs
 * @param switches those whose sessions it buys or reserves
 */
public record Design(
        String scenario,
        String method,
        Cost cost,
        List<TrunkGroup> groups,
        List<State> states,
        List<Unprotected> unprotected,
        List<Unrouted> unrouted,
        List<String> warnings,
        Optional<Promise> promise,
        Optional<Provenance> provenance,
        Optional<List<Addition>> workOrder,
        Optional<Growth> growth,
        Optional<Certificate> certificate,
        RoutingPlan routingPlan,
        Optional<BlockingEstimate> estimate,
        List<BuiltLink> builtLinks,
        List<SwitchSessions> switches) {
    public Design {
        switches = List.copyOf(switches);
        builtLinks = List.copyOf(builtLinks);
        workOrder = workOrder.map(List::copyOf);
        groups = List.copyOf(groups);
        states = List.copyOf(states);
        unprotected = List.copyOf(unprotected);
        unrouted = List.copyOf(unrouted);
        warnings = List.copyOf(warnings);
    }

    /** A design that buys no sessions. */
    public Design(
            String scenario,
            String method,
            Cost cost,
            List<TrunkGroup> groups,
            List<State> states,
            List<Unprotected> unprotected,
            List<Unrouted> unrouted,
            List<String> warnings,
            Optional<Promise> promise,
            Optional<Provenance> provenance,
            Optional<List<Addition>> workOrder,
            Optional<Growth> growth,
            Optional<Certificate> certificate,
            RoutingPlan routingPlan,
            Optional<BlockingEstimate> estimate,
            List<BuiltLink> builtLinks) {
        this(
                scenario,
                method,
                cost,
                groups,
                states,
                unprotected,
                unrouted,
                warnings,
                promise,
                provenance,
                workOrder,
                growth,
                certificate,
                routingPlan,
                estimate,
                builtLinks,
                List.of());
    }

    /** A design for the routing table, without lists of routes. */
    public Design(
            String scenario,
            String method,
            Cost cost,
            List<TrunkGroup> groups,
            List<State> states,
            List<Unprotected> unprotected,
            List<Unrouted> unrouted,
            List<String> warnings,
            Optional<Promise> promise,
            Optional<Provenance> provenance,
            Optional<List<Addition>> workOrder,
            Optional<Growth> growth,
            Optional<Certificate> certificate) {
        this(
                scenario,
                method,
                cost,
                groups,
                states,
                unprotected,
                unrouted,
                warnings,
                promise,
                provenance,
                workOrder,
                growth,
                certificate,
                RoutingPlan.TABLE,
                Optional.empty(),
                List.of());
    }

    /** A design from nothing, for the demand as the scenario states it. */
    public Design(
            String scenario,
            String method,
            Cost cost,
            List<TrunkGroup> groups,
            List<State> states,
            List<Unprotected> unprotected,
            List<Unrouted> unrouted,
            List<String> warnings,
            Optional<Promise> promise,
            Optional<Provenance> provenance) {
        this(
                scenario,
                method,
                cost,
                groups,
                states,
                unprotected,
                unrouted,
                warnings,
                promise,
                provenance,
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** One without a trunk, for the scenario of this name. */
    public static Design empty(String scenario) {
        OptionalDouble none = OptionalDouble.empty();
        return new Design(
                scenario,
                "none",
                new Cost(0, none, none, none),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                Optional.empty(),
                Optional.empty());
    }

    /** The scenario with the demand that this design has to carry: grown, if it is the one that the growth was applied to. */
    public Scenario demandOf(Scenario given) {
        return growth.filter(made -> made.startsFrom(given))
                .map(made -> made.applyTo(given))
                .orElse(given);
    }

    /** The scenario with the candidates built that this design builds. */
    public Scenario buildIn(Scenario given) {
        return buildIn(given, List.of(this));
    }

    /** The scenario with the candidates built that any of the designs builds. */
    public static Scenario buildIn(Scenario given, List<Design> designs) {
        return given.withBuilt(designs.stream()
                .flatMap(design -> design.builtLinks.stream())
                .map(BuiltLink::link)
                .toList());
    }

    /** The network that this design's circuits ride: the links {@linkplain Scenario#inService in service}, and its own. */
    public Scenario networkOf(Scenario given) {
        return buildIn(given).inService();
    }

    /** The links that it builds and the existing network does not have. */
    public List<BuiltLink> newLinks() {
        return builtLinks.stream().filter(link -> !link.existing()).toList();
    }

    /** The part of the total that is for links. */
    public double buildCost() {
        return builtLinks.stream().mapToDouble(BuiltLink::cost).sum();
    }

    /**
     * The groups with the controls in force in these failures. A certified design's control plan has no orders for a
     * failure that it was not made for, so those of the intact state stand.
     */
    public List<TrunkGroup> groupsIn(List<Failure> failures) {
        if (certificate.isEmpty() || promise.isEmpty()) {
            return groups;
        }
        List<Failure> planned = promise.get().failures();
        List<String> unplanned = failures.stream()
                .distinct()
                .filter(failure -> !planned.contains(failure))
                .map(Failure::id)
                .toList();
        return groups.stream()
                .map(group -> group.directOnlyIn().contains(Failure.NONE.id())
                        ? group.withDirectOnlyIn(Stream.concat(group.directOnlyIn().stream(), unplanned.stream())
                                .distinct()
                                .toList())
                        : group)
                .toList();
    }

    /** The trunks that have a path. */
    public long trunks() {
        return groups.stream().mapToLong(TrunkGroup::trunks).sum();
    }

    /** The circuits in a module, by the options that it was made with; 1 where there are no modules. */
    public int module() {
        return provenance
                .map(made -> made.options().get("module"))
                .filter(text -> text.matches("[1-9]\\d{0,8}"))
                .map(Integer::parseInt)
                .orElse(1);
    }

    /** The circuits on each link that carries any, by link id. */
    public Map<String, Long> linkLoads() {
        Map<String, Long> loads = new TreeMap<>();
        for (TrunkGroup group : groups) {
            for (Circuits circuits : group.circuits()) {
                circuits.path().links().forEach(link -> loads.merge(link, (long) circuits.count(), Long::sum));
            }
        }
        return loads;
    }

    public Design withProvenance(Provenance made) {
        return with(copy -> copy.provenance = Optional.of(made));
    }

    public Design withGrowth(Growth applied) {
        return with(copy -> copy.growth = Optional.of(applied));
    }

    public Design withCertificate(Optional<Certificate> evidence) {
        return with(copy -> copy.certificate = evidence);
    }

    public Design withRoutingPlan(RoutingPlan plan) {
        return with(copy -> copy.routingPlan = plan);
    }

    public Design withEstimate(BlockingEstimate estimated) {
        return with(copy -> copy.estimate = Optional.of(estimated));
    }

    public Design withCost(Cost other) {
        return with(copy -> copy.cost = other);
    }

    public Design withWorkOrder(List<Addition> lines) {
        return with(copy -> copy.workOrder = Optional.of(lines));
    }

    public Design withGroups(List<TrunkGroup> others) {
        return with(copy -> copy.groups = others);
    }

    public Design withSwitches(List<SwitchSessions> others) {
        return with(copy -> copy.switches = others);
    }

    public Design withWarnings(List<String> others) {
        return with(copy -> copy.warnings = others);
    }

    /** With these links in place of its own, and costs that change by the difference. */
    public Design withBuiltLinks(List<BuiltLink> links) {
        Design other = with(copy -> copy.builtLinks = links);
        return other.withCost(cost.plus(other.buildCost() - buildCost(), other.newLinkCost() - newLinkCost()));
    }

    /** The part of the added cost that is for links. */
    public double newLinkCost() {
        return newLinks().stream().mapToDouble(BuiltLink::cost).sum();
    }

    private Design with(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return copy.design();
    }

    /** The parts of a design that the {@code with} methods change. */
    private final class Copy {
        private Cost cost = cost();
        private List<TrunkGroup> groups = groups();
        private List<String> warnings = warnings();
        private Optional<Provenance> provenance = provenance();
        private Optional<List<Addition>> workOrder = workOrder();
        private Optional<Growth> growth = growth();
        private Optional<Certificate> certificate = certificate();
        private RoutingPlan routingPlan = routingPlan();
        private Optional<BlockingEstimate> estimate = estimate();
        private List<BuiltLink> builtLinks = builtLinks();
        private List<SwitchSessions> switches = switches();

        Design design() {
            return new Design(
                    scenario,
                    method,
                    cost,
                    groups,
                    states,
                    unprotected,
                    unrouted,
                    warnings,
                    promise,
                    provenance,
                    workOrder,
                    growth,
                    certificate,
                    routingPlan,
                    estimate,
                    builtLinks,
                    switches);
        }
    }

    /**
     * What the network costs.
     *
     * @param total the whole network as written
     * @param continuous before rounding to whole circuits
     * @param added the part of the total that is not in the existing network
     * @param bound a lower bound, where the method knows one
     * @param boundOn what the bound is a bound on, in a planner's words
     * @param printedBound the optimum of the paper's Model-A, or Model-B plus the existing network, if asked for
     * @param usage the part of the total that the minutes cost in the intact network; absent without a price by the minute
     */
    public record Cost(
            double total,
            OptionalDouble continuous,
            OptionalDouble added,
            OptionalDouble bound,
            Optional<String> boundOn,
            OptionalDouble printedBound,
            OptionalDouble usage) {
        public Cost(
                double total,
                OptionalDouble continuous,
                OptionalDouble added,
                OptionalDouble bound,
                Optional<String> boundOn,
                OptionalDouble printedBound) {
            this(total, continuous, added, bound, boundOn, printedBound, OptionalDouble.empty());
        }

        public Cost withAdded(double amount) {
            return new Cost(total, continuous, OptionalDouble.of(amount), bound, boundOn, printedBound, usage);
        }

        public Cost withBound(OptionalDouble least, Optional<String> on) {
            return new Cost(total, continuous, added, least, on, printedBound, usage);
        }

        public Cost(double total, OptionalDouble continuous, OptionalDouble added, OptionalDouble bound) {
            this(total, continuous, added, bound, Optional.empty(), OptionalDouble.empty());
        }

        private Cost plus(double amount, double addedAmount) {
            return new Cost(
                    total + amount,
                    plus(continuous, amount),
                    plus(added, addedAmount),
                    plus(bound, amount),
                    boundOn,
                    plus(printedBound, amount),
                    usage);
        }

        private static OptionalDouble plus(OptionalDouble cost, double amount) {
            return cost.stream().map(known -> known + amount).findFirst();
        }

        /** The share of the continuous cost that lies above the bound. */
        public OptionalDouble gap() {
            double reached = continuous.orElse(total);
            return bound.stream()
                    .map(least -> reached > least ? 1 - least / reached : 0)
                    .findFirst();
        }
    }

    /** What a line of a work order does. */
    public enum Action {
        /** Buys new trunks. */
        ADD,
        /** Lays trunks that the group has on another path. */
        MOVE,
        /** Gives up trunks. */
        RELEASE;

        /** The spelling in files. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One line of a work order: trunks added to a path, moved to it, or released from it.
     *
     * @param existing the circuits that the group has on this path once the lines before are carried out
     * @param count above 0, whatever the action
     * @param cost of the trunks with their circuits, and negative for a release; for a move, of the new circuits alone
     * @param from the path that a move leaves, which may name links that are gone
     */
    public record Addition(
            Pair pair,
            FibrePath path,
            int existing,
            int count,
            double cost,
            Action action,
            Optional<FibrePath> from,
            OrderItem item) {

        public Addition(
                Pair pair,
                FibrePath path,
                int existing,
                int count,
                double cost,
                Action action,
                Optional<FibrePath> from) {
            this(pair, path, existing, count, cost, action, from, OrderItem.TRUNKS);
        }

        /** New trunks. */
        public Addition(Pair pair, FibrePath path, int existing, int count, double cost) {
            this(pair, path, existing, count, cost, Action.ADD, Optional.empty());
        }

        /** The modules that it handles: its item's own, or else the design's. Existing circuits may leave one part full. */
        public int modules(int ofDesign) {
            int size = item.module().orElse(ofDesign);
            return (count + size - 1) / size;
        }

        /** What the line does to the circuits on {@link #path}. */
        public int change() {
            return action == Action.RELEASE ? -count : count;
        }
    }

    /** The continuous cost that one state, intact or a failure, added. */
    public record State(String id, double trunkCost, double circuitCost) {

        public double cost() {
            return trunkCost + circuitCost;
        }
    }

    /** A demand with traffic that a failure leaves without any route. */
    public record Unprotected(String failure, Pair pair, String callClass) {
        public Unprotected(String failure, Pair pair) {
            this(failure, pair, CallClass.ORDINARY);
        }
    }

    /** Trunks that are needed but found no path with room, and the full links in their way. */
    public record Unrouted(Pair pair, int count, List<String> fullLinks) {

        public Unrouted {
            fullLinks = List.copyOf(fullLinks);
        }
    }
}
