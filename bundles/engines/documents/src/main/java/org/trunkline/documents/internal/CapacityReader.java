package org.trunkline.documents.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.trunkline.api.Fault;
import org.trunkline.api.Limits;
import org.trunkline.api.format.Value;
import org.trunkline.model.Circuits;
import org.trunkline.model.FibreMap;
import org.trunkline.model.FibrePath;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Link;
import org.trunkline.model.Pair;
import org.trunkline.model.Switch;
import org.trunkline.model.SwitchSessions;
import org.trunkline.model.TrunkGroup;

/** Reads what a design provides: its groups with their circuits, the sessions of its switches, and the controls on both. */
final class CapacityReader {
    private static final Range COUNT = Range.between(0, Limits.TRUNKS, "a number of circuits");

    private final Faults faults;
    private final FibreMap map;
    private final Set<String> switches;
    private final Set<Pair> allowedGroups;
    private final Consumer<Fault> flaws;
    private final boolean keepsDisplaced;

    /**
     * @param flaws takes what is well formed, but does not fit the scenario
     * @param keepsDisplaced whether circuits on links that are gone or retired are kept, to be moved
     */
    CapacityReader(Faults faults, FibreMap map, Set<String> switches, Consumer<Fault> flaws, boolean keepsDisplaced) {
        this.faults = faults;
        this.map = map;
        this.switches = switches;
        this.flaws = flaws;
        this.keepsDisplaced = keepsDisplaced;
        allowedGroups = Set.copyOf(map.scenario().allowedGroups());
    }

    List<TrunkGroup> groups(Entry owner) {
        UniqueKeys<Pair> pairs = new UniqueKeys<>(faults);
        List<TrunkGroup> groups = new ArrayList<>();
        double total = 0;
        for (Value item : owner.items("groups")) {
            Entry entry = owner.entry(
                    item, "a", "b", "trunks", "circuits", "reserved", "reservedIn", "reservedAgainst", "directOnlyIn");
            Optional<Pair> pair = entry.pair(switches)
                    .filter(ends ->
                            pairs.add(ends, item, "The group " + ends, "Put all of a pair's circuits in one group."));
            if (pair.isPresent()) {
                List<Circuits> circuits = new ArrayList<>();
                double circuitCount = readCircuits(entry, pair.get(), circuits);
                OptionalInt channels = channels(entry, pair.get(), circuitCount);
                double trunks = channels.isPresent() ? channels.getAsInt() : circuitCount;
                total += trunks;
                if (trunks + circuitCount > 0 && !allowedGroups.contains(pair.get())) {
                    flaw(
                            item,
                            "The scenario's trunkGroups do not list " + pair.get() + ".",
                            "List the pair there, or remove the group.");
                }
                TrunkGroup group = new TrunkGroup(
                        pair.get(),
                        circuits,
                        entry.optionalCount("reserved", Limits.TRUNKS, "trunks"),
                        entry.texts("directOnlyIn"),
                        counts(entry, "reservedIn", "trunks", "state, such as {\"L01\": 3}"),
                        channels,
                        reservedAgainst(entry, "trunks"));
                // An unlisted group off the map has neither a price nor fibre that could fail, so nothing can judge it.
                if (allowedGroups.contains(pair.get()) || isOnMap(pair.get())) {
                    groups.add(group);
                }
            }
        }
        requireSum(owner, total, "groups");
        return groups;
    }

    private boolean isOnMap(Pair pair) {
        return !map.nodeOf(pair.a()).equals(Switch.NO_NODE)
                && !map.nodeOf(pair.b()).equals(Switch.NO_NODE);
    }

    /** The trunks of a pooled or leased group. Those of any other are its circuits. */
    private OptionalInt channels(Entry group, Pair pair, double circuits) {
        GroupTerms terms = map.scenario().hierarchy().terms(pair);
        if (terms.transport() == GroupTerms.Transport.CIRCUITS) {
            if (!allowedGroups.contains(pair) && !group.mentions("circuits")) {
                // A lease that the scenario no longer lists gets that one flaw.
                return OptionalInt.of(
                        group.optionalCount("trunks", Limits.TRUNKS, "trunks").orElse(0));
            }
            requireSum(group, circuits, "circuits");
            return OptionalInt.empty();
        }
        if (terms.isLeased()) {
            group.required("trunks");
        }
        return OptionalInt.of(
                group.optionalCount("trunks", Limits.TRUNKS, "trunks").orElse((int) circuits));
    }

    List<SwitchSessions> sessions(Entry design) {
        UniqueKeys<String> listed = new UniqueKeys<>(faults);
        List<SwitchSessions> all = new ArrayList<>();
        for (Value item : design.optionalItems("switches")) {
            Entry entry = design.entry(item, "id", "sessions", "reservedAgainst");
            Optional<String> id = entry.required("id")
                    .flatMap(field -> faults.reference(field, "switch", switches))
                    .filter(name -> listed.add(name, item, "The switch " + name, "List each switch once."));
            SwitchSessions read = new SwitchSessions(
                    id.orElse(""),
                    entry.optionalCount("sessions", Limits.TRUNKS, "sessions"),
                    reservedAgainst(entry, "sessions"));
            for (Switch stated : map.scenario().switches()) {
                if (stated.id().equals(read.id())) {
                    requireFit(item, read, stated);
                    all.add(read);
                }
            }
        }
        return all;
    }

    private void requireFit(Value item, SwitchSessions read, Switch stated) {
        if (read.sessions().orElse(0) > stated.sessions().orElse(Integer.MAX_VALUE)) {
            flaw(
                    item,
                    "The switch \"" + read.id() + "\" has " + read.sessions().getAsInt()
                            + " sessions, but the scenario allows it "
                            + stated.sessions().getAsInt() + ".",
                    "Correct the one or the other.");
        }
        if (stated.external() && read.reservedAgainst().values().stream().anyMatch(count -> count > 0)) {
            flaw(
                    item,
                    "The switch \"" + read.id() + "\" is somebody else's, so it reserves no sessions for us.",
                    "Remove its reservedAgainst, or reserve trunks in the groups that lead to it.");
        }
    }

    private Map<String, Integer> reservedAgainst(Entry owner, String units) {
        if (owner.optional("reservedAgainst").orElse(null) instanceof Value.Fields given) {
            Set<String> classes = new LinkedHashSet<>(map.scenario().classIds());
            given.fields()
                    .forEach((id, count) -> faults.reference(new Value.Text(id, count.place()), "class", classes));
        }
        return counts(owner, "reservedAgainst", units, "class, such as {\"ordinary\": 2}");
    }

    private Map<String, Integer> counts(Entry owner, String name, String units, String forEach) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        owner.optional(name).ifPresent(field -> {
            if (field instanceof Value.Fields byId) {
                byId.fields()
                        .forEach((id, count) -> faults.number(count, Range.count(Limits.TRUNKS, units))
                                .ifPresent(number -> counts.put(id, (int) number)));
            } else {
                faults.add(
                        field,
                        "An object is expected, not " + Faults.quote(field) + ".",
                        "Give a count for each " + forEach + ".");
            }
        });
        return counts;
    }

    /** Adds the sound circuits to the list, and returns the count of all. */
    private double readCircuits(Entry group, Pair pair, List<Circuits> circuits) {
        if (map.scenario().hierarchy().terms(pair).isLeased()) {
            if (!group.optionalItems("circuits").isEmpty()) {
                flaw(
                        group.value(),
                        "The group " + pair + " is leased, so it has no circuits.",
                        "Remove them and keep its trunks, or change its transport in the scenario.");
            }
            return 0;
        }
        boolean backwards = !group.text("a").equals(pair.a());
        double sum = 0;
        for (Value item : allowedGroups.contains(pair) ? group.items("circuits") : group.optionalItems("circuits")) {
            Entry entry = group.entry(item, "links", "count");
            entry.required("links");
            FibrePath written = new FibrePath(entry.texts("links"));
            FibrePath path = backwards ? written.reversed() : written;
            double count = entry.number("count", COUNT);
            sum += count;
            if (count != Math.rint(count)) {
                flaw(item, count + " is not a whole number of circuits.", "Round it up.");
            }
            if (keepsDisplaced && count >= 1 && isDisplaced(pair, path)) {
                circuits.add(new Circuits(path, (int) count));
            } else if (!map.joins(pair, path)) {
                flaw(item, brokenPath(group, written), "List links of the scenario, in order from a to b.");
            } else if (count > 0 && unbuilt(path).isPresent()) {
                Link link = unbuilt(path).orElseThrow();
                flaw(
                        item,
                        "The circuits ride the link \"" + link.id() + "\", whose status is "
                                + link.status().word() + ".",
                        "Move them with 'trunkline design --existing', or give the link the status \"built\".");
            } else if (count >= 1) {
                circuits.add(new Circuits(path, (int) count));
            }
        }
        if (sum > Limits.TRUNKS) {
            group.fault("The group has more than the limit of " + Limits.TRUNKS + " trunks.", "Check its counts.");
        }
        return sum;
    }

    /** Whether a link of the path is gone, or else it is a true path over a retired one. */
    private boolean isDisplaced(Pair pair, FibrePath path) {
        return path.links().stream().anyMatch(id -> map.link(id).isEmpty())
                || (map.joins(pair, path)
                        && path.links().stream()
                                .flatMap(id -> map.link(id).stream())
                                .anyMatch(link -> link.status() == Link.Status.RETIRED));
    }

    private Optional<Link> unbuilt(FibrePath path) {
        return path.links().stream()
                .flatMap(id -> map.link(id).stream())
                .filter(link -> !link.isBuilt())
                .findFirst();
    }

    private String brokenPath(Entry group, FibrePath path) {
        return path.links().stream()
                .filter(link -> map.link(link).isEmpty())
                .findFirst()
                .map(link -> "The scenario has no link \"" + link + "\".")
                .orElseGet(() -> "The links " + path.links() + " do not lead from " + group.text("a") + " to "
                        + group.text("b") + ".");
    }

    private void requireSum(Entry entry, double sum, String parts) {
        OptionalDouble stated = entry.optionalNumber("trunks", Range.AMOUNT);
        if (stated.isPresent() && stated.getAsDouble() != sum) {
            flaw(
                    entry.optional("trunks").orElseThrow(),
                    "It states " + Faults.quote(Value.of(stated.getAsDouble())) + " trunks, but the " + parts
                            + " add up to " + Faults.quote(Value.of(sum)) + ".",
                    "Correct the one or the other.");
        }
    }

    private void flaw(Value at, String problem, String remedy) {
        flaws.accept(new Fault(at.place(), problem, remedy));
    }
}
