package org.trunkline.documents.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trunkline.api.Limits;
import org.trunkline.api.format.Value;
import org.trunkline.model.Destination;
import org.trunkline.model.SipAddress;
import org.trunkline.model.Switch;

/** Reads and validates a scenario's switches, and the destinations that they serve. */
final class SwitchReader {
    private static final Range SESSIONS = Range.count(1, Limits.TRUNKS, "sessions");

    private final Entry root;
    private final Faults faults;
    private final MapReader map;
    private final UniqueKeys<String> ids;
    private final Prefixes prefixes;
    private final Map<String, Entry> withoutNode = new LinkedHashMap<>();

    SwitchReader(Entry root, Faults faults, MapReader map) {
        this.root = root;
        this.faults = faults;
        this.map = map;
        ids = new UniqueKeys<>(faults);
        prefixes = new Prefixes(faults, root.mentions("destinations") ? "switch or destination" : "switch");
    }

    Set<String> ids() {
        return ids.keys();
    }

    /** The entries of the switches that name no node, by their ids. */
    Map<String, Entry> withoutNode() {
        return withoutNode;
    }

    List<Switch> read(List<Value> items) {
        List<Switch> switches = new ArrayList<>();
        for (Value item : items) {
            Entry entry = root.entry(
                    item, "id", "node", "transit", "prefixes", "address", "sessions", "sessionPrice", "external");
            Optional<String> id = entry.id(ids, "switch");
            Switch read = new Switch(
                    id.orElse(""),
                    entry.optional("node").flatMap(map::node).orElse(Switch.NO_NODE),
                    entry.truth("transit", true),
                    prefixes.read(entry),
                    entry.optional("address").flatMap(this::address),
                    entry.optionalCount("sessions", SESSIONS),
                    entry.optionalNumber("sessionPrice", Range.PRICE),
                    entry.truth("external", false));
            if (id.isPresent()) {
                switches.add(read);
                if (!entry.mentions("node")) {
                    withoutNode.put(read.id(), entry);
                }
            }
        }
        return switches;
    }

    List<Destination> destinations() {
        UniqueKeys<String> names = new UniqueKeys<>(faults);
        List<Destination> destinations = new ArrayList<>();
        for (Value item : root.optionalItems("destinations")) {
            Entry entry = root.entry(item, "id", "switches", "prefixes");
            Optional<String> id = entry.id(names, "destination");
            int before = faults.count();
            entry.required("switches");
            List<String> members = entry.references("switches", "switch", ids());
            if (members.isEmpty()
                    && faults.count() == before
                    && entry.optional("switches").isPresent()) {
                entry.fault("The destination has no switches.", "List the switches that can serve it, or remove it.");
            }
            List<String> served = prefixes.read(entry);
            if (id.filter(ids()::contains).isPresent()) {
                entry.fault(
                        "The destination \"" + id.get() + "\" has the id of a switch, so a demand could mean either.",
                        "Give the destination another id.");
            } else {
                id.ifPresent(name -> destinations.add(new Destination(name, members, served)));
            }
        }
        return destinations;
    }

    private Optional<SipAddress> address(Value field) {
        Optional<SipAddress> address =
                field instanceof Value.Text text ? SipAddress.parse(text.text()) : Optional.empty();
        if (address.isEmpty()) {
            faults.add(
                    field,
                    "A SIP address is expected, not " + Faults.quote(field) + ".",
                    "Give a host and a port as text, such as \"sip.example.net:5060\".");
        }
        return address;
    }
}
