package org.trunkline.documents.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.Limits;
import org.trunkline.api.design.GrowthFactor;
import org.trunkline.api.format.Value;
import org.trunkline.api.rules.VirtualTrunkRule;
import org.trunkline.model.BuiltLink;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Growth;
import org.trunkline.model.Pair;
import org.trunkline.model.Promise;
import org.trunkline.model.Provenance;
import org.trunkline.model.RouteLimits;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;

/** Reads a design. Fields that it does not know are passed over, so that other tools may add their own. */
final class DesignReader {
    static final String FORMAT = "trunkline-design/1";

    private static final Range COUNT = Range.between(0, Limits.TRUNKS, "a number of circuits");

    private final Faults faults = new Faults();
    private final Entry root;
    private final List<BuiltLink> builtLinks;
    private final FibreMap map;
    private final Set<String> switches;
    private final Ends ends;
    private final CapacityReader capacity;

    private DesignReader(Value document, Scenario scenario, Consumer<Fault> flaws, boolean keepsDisplaced) {
        root = new Entry(
                document,
                faults,
                false,
                "format",
                "scenario",
                "method",
                "trunks",
                "cost",
                "groups",
                "states",
                "unprotected",
                "unrouted",
                "warnings",
                "promise",
                "provenance",
                "workOrder",
                "growth",
                "certificate",
                "routing",
                "routes",
                "estimate",
                "builtLinks",
                "switches");
        builtLinks = builtLinks();
        map = new FibreMap(
                scenario.withBuilt(builtLinks.stream().map(BuiltLink::link).toList()));
        switches = scenario.switches().stream().map(Switch::id).collect(Collectors.toCollection(LinkedHashSet::new));
        ends = Ends.of(switches, scenario.hierarchy().destinations());
        capacity = new CapacityReader(faults, map, switches, flaws, keepsDisplaced);
    }

    static Design read(Value document, Scenario scenario, Consumer<Fault> flaws) {
        Entry.requireFormat(document, FORMAT);
        return new DesignReader(document, scenario, flaws, false).design();
    }

    static Design existing(Value document, Scenario scenario) {
        Entry.requireFormat(document, FORMAT);
        List<Fault> flaws = new ArrayList<>();
        Design design = new DesignReader(document, scenario, flaws::add, true).design();
        if (!flaws.isEmpty()) {
            throw new BadInputException(flaws);
        }
        return design;
    }

    private Design design() {
        root.required("format");
        Design design = new Design(
                root.text("scenario"),
                root.text("method"),
                cost(),
                capacity.groups(root),
                root.optionalItems("states").stream().map(this::state).toList(),
                root.optionalItems("unprotected").stream()
                        .flatMap(item -> unprotected(item).stream())
                        .toList(),
                root.optionalItems("unrouted").stream()
                        .flatMap(item -> unrouted(item).stream())
                        .toList(),
                root.texts("warnings"),
                root.optional("promise").map(this::promise),
                root.optional("provenance").map(this::provenance),
                root.optional("workOrder")
                        .map(field -> root.items("workOrder").stream()
                                .flatMap(item -> WorkOrderLines.read(root, item, switches).stream())
                                .toList()),
                root.optional("growth").map(this::growth),
                root.optional("certificate")
                        .map(field -> new CertificateReader(root, ends, capacity::groups).certificate(field)),
                new RoutingPlanReader(root, faults, map.scenario(), switches).plan(),
                root.optional("estimate").map(field -> BlockingEstimates.read(root, field, ends)),
                builtLinks,
                WorkOrderLines.withChanges(root, capacity.sessions(root)));
        faults.throwIfAny();
        return design;
    }

    private List<BuiltLink> builtLinks() {
        UniqueKeys<String> listed = new UniqueKeys<>(faults);
        List<BuiltLink> links = new ArrayList<>();
        for (Value item : root.optionalItems("builtLinks")) {
            Entry entry = root.entry(item, "link", "cost", "existing");
            String id = entry.text("link");
            if (listed.add(id, item, "The link " + id, "List each link once.")) {
                links.add(new BuiltLink(id, entry.number("cost", Range.AMOUNT), entry.truth("existing", false)));
            }
        }
        return links;
    }

    private Design.Cost cost() {
        if (root.required("cost").isEmpty()) {
            return new Design.Cost(0, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
        }
        Entry cost =
                root.child("cost", "total", "continuous", "added", "bound", "gap", "boundOn", "printedBound", "usage");
        return new Design.Cost(
                cost.number("total", Range.AMOUNT),
                cost.optionalNumber("continuous", Range.AMOUNT),
                cost.optionalNumber("added", Range.AMOUNT),
                cost.optionalNumber("bound", Range.AMOUNT),
                cost.optional("boundOn").flatMap(faults::text),
                cost.optionalNumber("printedBound", Range.AMOUNT),
                cost.optionalNumber("usage", Range.AMOUNT));
    }

    private Design.State state(Value item) {
        Entry entry = root.entry(item, "id", "trunkCost", "circuitCost");
        return new Design.State(
                entry.text("id"), entry.number("trunkCost", Range.AMOUNT), entry.number("circuitCost", Range.AMOUNT));
    }

    private Optional<Design.Unprotected> unprotected(Value item) {
        Entry entry = root.entry(item, "failure", "a", "b", "class");
        return ends.pair(entry).map(pair -> new Design.Unprotected(entry.text("failure"), pair, entry.callClass()));
    }

    private Optional<Design.Unrouted> unrouted(Value item) {
        Entry entry = root.entry(item, "a", "b", "count", "fullLinks");
        return ends.pair(entry)
                .map(pair -> new Design.Unrouted(
                        pair, (int) Math.ceil(entry.number("count", COUNT)), entry.texts("fullLinks")));
    }

    private Growth growth(Value field) {
        Entry entry = root.entry(field, "factor", "fromErlangs");
        return new Growth(
                entry.number("factor", Range.between(0, GrowthFactor.MOST, "a factor")),
                entry.number("fromErlangs", Range.AMOUNT));
    }

    private Promise promise(Value field) {
        Entry entry = root.entry(field, "failures", "virtualTrunks", "alternates", "alternateShare", "relaxedBlocking");
        List<Failure> failures = new ArrayList<>();
        for (Value item : entry.items("failures")) {
            Entry failure = entry.entry(item, "id", "links", "nodes", "switches", "groups");
            failures.add(new Failure(
                    failure.text("id"),
                    failure.texts("links"),
                    failure.texts("nodes"),
                    failure.texts("switches"),
                    failure.optionalItems("groups").stream()
                            .flatMap(group -> lease(failure.entry(group, "a", "b")).stream())
                            .toList()));
        }
        return new Promise(
                failures,
                entry.text("virtualTrunks", VirtualTrunkRule.DEFAULT),
                new RouteLimits(
                        entry.optionalCount("alternates", Integer.MAX_VALUE, "routes"),
                        entry.optionalNumber("alternateShare", Range.SHARE).orElse(1)),
                entry.optionalNumber("relaxedBlocking", Range.BLOCKING));
    }

    /** Like a promise's links, its groups may be gone from the scenario since. */
    private static Optional<Pair> lease(Entry group) {
        String a = group.text("a");
        String b = group.text("b");
        return a.equals(b) ? Optional.empty() : Optional.of(new Pair(a, b));
    }

    private Provenance provenance(Value field) {
        Entry entry = root.entry(field, "options", "scenarioDigest", "planningDigest", "plugins");
        Map<String, String> options = new TreeMap<>();
        if (entry.optional("options").orElse(null) instanceof Value.Fields given) {
            given.fields()
                    .forEach((name, value) ->
                            options.put(name, value instanceof Value.Text text ? text.text() : Faults.quote(value)));
        }
        List<Provenance.PluginUse> plugins = new ArrayList<>();
        for (Value item : entry.optionalItems("plugins")) {
            Entry plugin = entry.entry(item, "kind", "id", "bundle", "version");
            plugins.add(new Provenance.PluginUse(
                    plugin.text("kind", ""), plugin.text("id"), plugin.text("bundle", ""), plugin.text("version", "")));
        }
        return new Provenance(options, entry.text("scenarioDigest", ""), plugins, entry.text("planningDigest", ""));
    }
}
