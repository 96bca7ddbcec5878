package org.trunkline.equipment.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.equipment.EquipmentPlan;
import org.trunkline.api.equipment.EquipmentPlan.PairPlan;
import org.trunkline.model.Demand;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.SipAddress;
import org.trunkline.model.Switch;

/** The addresses of a network's switches, and the ports that its trunks get on their hosts. */
final class SipNetwork {
    static final int LAST_PORT = 65_535;

    private static final Set<String> WILDCARDS = Set.of("0.0.0.0", "[::]");

    private final Map<String, SipAddress> addresses = new HashMap<>();
    private final Map<Pair, List<SipTrunk>> trunks = new HashMap<>();
    private final Map<SipAddress, String> owners = new HashMap<>();
    private final Map<String, Integer> nextPorts = new HashMap<>();
    private final List<Fault> faults = new ArrayList<>();
    private final int firstTrunkPort;
    private final int gatewayPort;
    private int count;

    /** @throws BadInputException if a switch lacks a prefix or an address of its own */
    SipNetwork(EquipmentPlan plan, int firstTrunkPort, int gatewayPort) {
        this.firstTrunkPort = firstTrunkPort;
        this.gatewayPort = gatewayPort;
        Set<String> called = calledSwitches(plan.scenario());
        for (Switch each : plan.scenario().switches()) {
            checkPrefixes(each, called.contains(each.id()));
            takeAddress(each);
        }
        if (faults.isEmpty()) {
            plan.pairs().forEach(this::addTrunks);
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    SipAddress address(String switchId) {
        return Objects.requireNonNull(addresses.get(switchId));
    }

    List<SipTrunk> trunks(Pair pair) {
        return trunks.getOrDefault(pair, List.of());
    }

    private static Set<String> calledSwitches(Scenario scenario) {
        Set<String> called = new HashSet<>();
        scenario.demands().stream()
                .filter(Demand::hasLoad)
                .forEach(demand ->
                        called.addAll(List.of(demand.pair().a(), demand.pair().b())));
        return called;
    }

    private void checkPrefixes(Switch each, boolean called) {
        if (called && each.prefixes().isEmpty()) {
            fault(
                    each,
                    "It has traffic, but no prefixes.",
                    "Give the switch \"prefixes\": the leading digits of its numbers, such as 4420.");
        }
        // A scenario that a program made has not been through the readers.
        each.prefixes().stream()
                .filter(prefix -> !prefix.matches("[0-9]+"))
                .forEach(prefix -> fault(each, "\"" + prefix + "\" is no prefix.", "Give digits only."));
    }

    private void takeAddress(Switch each) {
        Optional<SipAddress> given = each.address()
                .flatMap(address -> SipAddress.parse(address.toString().toLowerCase(Locale.ROOT)))
                .filter(address -> !WILDCARDS.contains(address.host()));
        if (given.isEmpty()) {
            fault(
                    each,
                    "It has no address at which the others can reach it.",
                    "Give the switch an \"address\": its SIP host and port, such as 192.0.2.1:5060.");
            return;
        }
        SipAddress address = given.get();
        addresses.put(each.id(), address);
        String other = owners.putIfAbsent(address, each.id());
        if (other != null) {
            fault(each, "It shares the address " + address + " with \"" + other + "\".", "Give each its own.");
        } else if (address.port() == gatewayPort) {
            fault(each, "Its port " + gatewayPort + " is also that of its gateway.", "Choose another --gateway-port.");
        }
    }

    private void fault(Switch each, String problem, String remedy) {
        faults.add(new Fault("the scenario's switch \"" + each.id() + "\"", problem, remedy));
    }

    private void addTrunks(PairPlan plan) {
        Pair pair = plan.pair();
        String hostA = address(pair.a()).host();
        String hostB = address(pair.b()).host();
        if (!plan.paths().isEmpty() && hostA.startsWith("[") != hostB.startsWith("[")) {
            faults.add(new Fault(
                    "the group " + pair,
                    "One end has an IPv6 address and the other has not: " + hostA + " and " + hostB + ".",
                    "Give both switches addresses of one kind."));
        }
        List<SipTrunk> ofPair = new ArrayList<>();
        for (int path = 0; path < plan.paths().size(); path++) {
            count++;
            ofPair.add(new SipTrunk(count, pair, path, plan.paths().get(path), freePort(hostA), freePort(hostB)));
        }
        trunks.put(pair, ofPair);
    }

    private SipAddress freePort(String host) {
        int port = nextPorts.getOrDefault(host, firstTrunkPort);
        while (port == gatewayPort || owners.containsKey(new SipAddress(host, port))) {
            port++;
        }
        if (port > LAST_PORT) {
            throw new BadInputException(
                    "--trunk-port",
                    "From " + firstTrunkPort + " on, " + host + " has too few ports for its trunks.",
                    "Give a lower one.");
        }
        nextPorts.put(host, port + 1);
        return new SipAddress(host, port);
    }
}
