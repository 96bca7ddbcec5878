package org.trunkline.documents.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trunkline.api.Limits;
import org.trunkline.api.format.Value;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.GroupTerms.Transport;
import org.trunkline.model.Pair;

/** Reads and validates the trunk groups that a scenario allows, with their terms. */
final class TrunkGroupReader {
    private static final Range MODULE = Range.count(1, Limits.MODULE, "trunks");

    private final Entry root;
    private final Faults faults;
    private final UniqueKeys<Pair> listed;
    private final UniqueKeys<String> ids;
    private final Map<Pair, GroupTerms> terms = new LinkedHashMap<>();
    private final List<GroupTerms> unpriced = new ArrayList<>();
    private boolean everyTransportRead = true;

    TrunkGroupReader(Entry root, Faults faults, Set<String> switches) {
        this.root = root;
        this.faults = faults;
        listed = new UniqueKeys<>(faults);
        ids = new UniqueKeys<>(faults);
        root.optionalItems("trunkGroups").forEach(item -> read(item, switches));
        requirePrices();
        requireDistinctNames();
    }

    /** Absent where every pair may have a group. */
    Optional<List<Pair>> pairs() {
        return root.optional("trunkGroups").map(field -> List.copyOf(listed.keys()));
    }

    Map<Pair, GroupTerms> terms() {
        return terms;
    }

    Value where(GroupTerms group) {
        return listed.where(group.pair());
    }

    /** Whether it is certain which groups are leased. Until then, nothing is said of the fibre that they would need. */
    boolean transportsAreKnown() {
        return everyTransportRead && (root.optional("trunkGroups").isPresent() || !root.mentions("trunkGroups"));
    }

    private void read(Value item, Set<String> switches) {
        Entry entry = root.entry(
                item, "id", "a", "b", "transport", "price", "pricePerMinute", "module", "least", "most", "supplier");
        Optional<Pair> pair = entry.pair(switches)
                .filter(
                        ends -> listed.add(
                                ends,
                                item,
                                "The trunk group " + ends,
                                "List each pair once. For a second group to the same carrier, give the carrier a second switch."));
        Optional<Transport> transport = entry.word("transport", List.of(Transport.values()), Transport::toString);
        everyTransportRead &= transport.isPresent() || !entry.mentions("transport");
        GroupTerms group = new GroupTerms(
                pair.orElseGet(() -> new Pair("a", "b")),
                entry.optional("id").flatMap(field -> entry.id(ids, "trunk group")),
                entry.optionalNumber("price", Range.PRICE),
                entry.optionalCount("module", MODULE),
                entry.optionalCount("least", Limits.TRUNKS, "trunks").orElse(0),
                entry.optionalCount("most", Limits.TRUNKS, "trunks"),
                transport.orElse(Transport.CIRCUITS),
                entry.optionalNumber("pricePerMinute", Range.PRICE),
                entry.optional("supplier").flatMap(faults::name),
                !entry.mentions("id")
                        && pair.filter(ends -> ends.b().equals(entry.text("a"))).isPresent());
        requireRoom(entry, group);
        if (group.supplier().isPresent() && !group.isLeased() && everyTransportRead) {
            entry.fault(
                    "It has a supplier, but is not leased.",
                    "Give it the transport \"leased\", or remove the supplier.");
        }
        if (pair.isPresent()) {
            terms.put(pair.get(), group);
            if (group.isLeased() && !entry.mentions("price")) {
                unpriced.add(group);
            }
        }
    }

    private static void requireRoom(Entry entry, GroupTerms group) {
        int module = group.module().orElse(1);
        int most = group.most().orElse(Integer.MAX_VALUE);
        if (group.least() > most) {
            entry.fault(
                    "Its least, " + group.least() + ", is above its most, " + most + ".",
                    "Correct the one or the other.");
        } else if (most / module * module < Math.max(group.least(), Math.min(1, most))) {
            entry.fault(
                    "No whole number of modules of " + module + " lies between its least, " + group.least()
                            + ", and its most, " + most + ".",
                    "Give least and most in trunks, not in modules, and leave room for a whole module.");
        }
    }

    private void requirePrices() {
        if (!unpriced.isEmpty()) {
            faults.add(
                    where(unpriced.get(0)),
                    unpriced.size() == 1
                            ? "The leased group " + names(unpriced) + " has no price."
                            : "The leased groups " + names(unpriced) + " have no price.",
                    "Give the rent of one channel as the price; 0 if only minutes are paid for.");
        }
    }

    /** A group without an id goes by its switches, in failures and orders, so no other may take that name. */
    private void requireDistinctNames() {
        for (GroupTerms group : terms.values()) {
            if (group.id().isEmpty() && ids.keys().contains(group.name())) {
                faults.add(
                        ids.where(group.name()),
                        "The id \"" + group.name() + "\" is also the name of the group " + group.pair() + ".",
                        "Give one of the two another id.");
            }
        }
    }

    /** The leased group that a risk group names. */
    Optional<Pair> lease(Value field) {
        Map<String, GroupTerms> named = new LinkedHashMap<>();
        terms.values().forEach(group -> named.put(group.name(), group));
        terms.values().forEach(group -> group.otherName().ifPresent(name -> named.putIfAbsent(name, group)));
        // The id of a group that could not be read has its fault already.
        if (field instanceof Value.Text text && ids.keys().contains(text.text()) && !named.containsKey(text.text())) {
            return Optional.empty();
        }
        Optional<GroupTerms> group =
                faults.reference(field, "trunk group", named.keySet()).map(named::get);
        if (group.isPresent() && !group.get().isLeased() && everyTransportRead) {
            faults.add(
                    field,
                    "The group " + group.get().name() + " is not leased, so it fails with its links.",
                    "List those links instead, or give the group the transport \"leased\".");
        }
        return group.map(GroupTerms::pair);
    }

    static String names(List<GroupTerms> groups) {
        return SenseChecks.some(groups.stream().map(GroupTerms::name).toList());
    }
}
