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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.Option;
import org.trunkline.api.equipment.EquipmentPlan;
import org.trunkline.api.equipment.EquipmentPlan.PairPlan;
import org.trunkline.model.Pair;
import org.trunkline.model.SipAddress;
import org.trunkline.model.Switch;

/** The addresses of a network's switches, and the ports that its trunks get on their hosts. */
final class SipNetwork {
    static final int LAST_PORT = 65_535;

    private static final Set<String> WILDCARDS = Set.of("0.0.0.0", "[::]");

    private final KamailioOptions options;
    private final int gatewayPort;
    private final Set<String> external = new HashSet<>();
    private final Map<String, SipAddress> addresses = new HashMap<>();
    private final Map<String, SipAddress> tlsAddresses = new HashMap<>();
    private final Map<Pair, List<SipTrunk>> trunks = new HashMap<>();
    private final Map<SipAddress, String> owners = new HashMap<>();
    private final Map<String, Integer> nextPorts = new HashMap<>();
    private final List<Fault> faults;
    private int count;

    /** @throws BadInputException with the faults found earlier too, if there are any or a switch lacks an address of its own */
    SipNetwork(EquipmentPlan plan, KamailioOptions options, List<Fault> earlier) {
        this.options = options;
        gatewayPort = options.get(KamailioOptions.GATEWAY_PORT);
        faults = new ArrayList<>(earlier);
        List<Switch> switches = plan.scenario().switches();
        switches.stream().filter(Switch::external).forEach(each -> external.add(each.id()));
        List<PairPlan> ours = plan.pairs().stream()
                .filter(each -> !each.paths().isEmpty()
                        && !(isExternal(each.pair().a())
                                && isExternal(each.pair().b())))
                .toList();
        Set<String> joined = ours.stream()
                .flatMap(each -> Stream.of(each.pair().a(), each.pair().b()))
                .collect(Collectors.toSet());
        switches.stream()
                .filter(each -> !each.external() || joined.contains(each.id()))
                .forEach(this::takeAddress);
        if (faults.isEmpty()) {
            switches.stream()
                    .filter(each -> !each.external() && options.get(KamailioOptions.USE_TLS))
                    .forEach(each -> tlsAddresses.put(each.id(), freePort(each.id(), KamailioOptions.TLS_PORT)));
            ours.forEach(this::addTrunks);
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    boolean isExternal(String switchId) {
        return external.contains(switchId);
    }

    SipAddress address(String switchId) {
        return Objects.requireNonNull(addresses.get(switchId));
    }

    /** Where a switch takes its callers' TLS, if it does. */
    Optional<SipAddress> tlsAddress(String switchId) {
        return Optional.ofNullable(tlsAddresses.get(switchId));
    }

    SipAddress gateway(String switchId) {
        return new SipAddress(address(switchId).host(), gatewayPort);
    }

    List<SipTrunk> trunks(Pair pair) {
        return trunks.getOrDefault(pair, List.of());
    }

    /** Between our own switches, udp stands for TCP too where a message is large. */
    String transport(Pair group) {
        return Stream.of(group.a(), group.b())
                .filter(this::isExternal)
                .findFirst()
                .map(options::peerTransport)
                .orElse(options.get(KamailioOptions.USE_TLS) ? KamailioOptions.TLS : KamailioOptions.UDP);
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
        // One border controller of a carrier may stand for several switches, as for calls in and calls out.
        if (other != null && !(each.external() && isExternal(other))) {
            fault(each, "It shares the address " + address + " with \"" + other + "\".", "Give each its own.");
        } else if (address.port() == gatewayPort && !each.external()) {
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
        if (hostA.startsWith("[") != hostB.startsWith("[")) {
            faults.add(new Fault(
                    "the group " + pair,
                    "One end has an IPv6 address and the other has not: " + hostA + " and " + hostB + ".",
                    "Give both switches addresses of one kind."));
        }
        List<SipTrunk> ofPair = new ArrayList<>();
        for (int path = 0; path < plan.paths().size(); path++) {
            count++;
            ofPair.add(new SipTrunk(count, pair, path, plan.paths().get(path), trunkEnd(pair.a()), trunkEnd(pair.b())));
        }
        trunks.put(pair, ofPair);
    }

    private SipAddress trunkEnd(String switchId) {
        return isExternal(switchId) ? address(switchId) : freePort(switchId, KamailioOptions.TRUNK_PORT);
    }

    private SipAddress freePort(String switchId, Option<Integer> first) {
        String host = address(switchId).host();
        String series = first + host;
        int port = nextPorts.getOrDefault(series, options.get(first));
        while (port == gatewayPort || owners.containsKey(new SipAddress(host, port))) {
            port++;
        }
        if (port > LAST_PORT) {
            throw new BadInputException(
                    first.toString(),
                    "From " + options.get(first) + " on, " + host + " has too few ports.",
                    "Give a lower one.");
        }
        nextPorts.put(series, port + 1);
        owners.put(new SipAddress(host, port), switchId);
        return new SipAddress(host, port);
    }
}
