package org.trunkline.equipment.internal;

import static org.trunkline.equipment.internal.ConfigText.comment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.equipment.EquipmentPlan;
import org.trunkline.api.equipment.EquipmentPlan.Choice;
import org.trunkline.api.equipment.EquipmentPlan.Choices;
import org.trunkline.api.equipment.EquipmentPlan.Controls;
import org.trunkline.api.equipment.EquipmentPlan.PairPlan;
import org.trunkline.api.equipment.EquipmentPlan.TimeBand;
import org.trunkline.model.CallClass;
import org.trunkline.model.Destination;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.SipAddress;
import org.trunkline.model.Switch;
import org.trunkline.model.SwitchSessions;

/**
 * The part of a Kamailio configuration that is one switch's own. The script in {@code kamailio/core.cfg} explains its keys. Ends
 * and classes go by number, so users' names appear only in comments.
 */
final class KamailioData {
    private final EquipmentPlan plan;
    private final Scenario scenario;
    private final KamailioOptions options;
    private final SipNetwork network;
    private final NumberPlan numbers;
    private final String self;
    private final List<PairPlan> groups;
    private final Optional<SwitchSessions> sessions;

    /** From 1, since the script takes 0 for none. */
    private final Map<String, Integer> ends = new LinkedHashMap<>();

    private final ConfigText out = new ConfigText();

    KamailioData(EquipmentPlan plan, KamailioOptions options, SipNetwork network, NumberPlan numbers, String self) {
        this.plan = plan;
        this.options = options;
        this.network = network;
        this.numbers = numbers;
        this.self = self;
        scenario = plan.scenario();
        groups = plan.pairs().stream()
                .filter(this::isOwn)
                .filter(each -> !each.paths().isEmpty())
                .toList();
        sessions =
                plan.sessions().stream().filter(each -> each.id().equals(self)).findFirst();
        Stream.concat(
                        scenario.switches().stream().map(Switch::id).sorted(),
                        scenario.hierarchy().destinations().stream().map(Destination::id))
                .forEach(id -> ends.put(id, ends.size() + 1));
    }

    String text() {
        out.line("#!KAMAILIO");
        out.line("# The switch %s of %s. Trunkline wrote this file:", comment(self), comment(scenario.name()));
        out.line("# do not edit it, but export again, and renew all switches together.\n");
        plan.warnings().forEach(warning -> out.line("# WARNING: %s\n", comment(warning)));
        addSettings();
        addSockets();
        out.line("\nloadmodule \"pv.so\"\nloadmodule \"cfgutils.so\"\nloadmodule \"htable.so\"");
        out.line("modparam(\"htable\", \"htable\", \"plan=>size=12\")");
        out.line("\nevent_route[htable:mod-init] {");
        out.line("\t$sht(plan=>run) = $RANDOM;");
        addNumbers();
        addDay();
        addGroups();
        if (plan.demands().isPresent()) {
            addRoutes();
        } else {
            addMeshRoutes();
        }
        out.line("}\n");
        return out.toString();
    }

    private void addSettings() {
        String transport = options.peerTransport(self);
        overridable(
                "GATEWAY",
                "sip:" + network.gateway(self)
                        + (transport.equals(KamailioOptions.UDP) ? "" : ";transport=" + transport));
        out.line("#!define SELF %d", end(self));
        define("ACCESS", network.address(self));
        define("KEEP_ALIVE_TIMER", "name=keepalive;mode=1;interval=" + options.get(KamailioOptions.KEEP_ALIVE));
        out.line("#!define RING_MS %d", 1000 * options.get(KamailioOptions.RING_TIME));
        KamailioOptions.DialPlan dialPlan = options.dialPlan(self);
        define("COUNTRY_CODE", dialPlan.countryCode());
        if (!dialPlan.nationalPrefix().isEmpty()) {
            define("NATIONAL_PREFIX", dialPlan.nationalPrefix());
        }
        if (!dialPlan.internationalPrefix().isEmpty()) {
            define("INTERNATIONAL_PREFIX", dialPlan.internationalPrefix());
        }
        // What a call to urn:service:sos is accounted to, so that its class can be told from the log.
        define(
                "SOS_NUMBER",
                scenario.classes().stream()
                        .limit(1)
                        .flatMap(each -> each.prefixes().stream())
                        .findFirst()
                        .orElse("sos"));
        sessions.ifPresent(
                limit -> out.line("#!define SESSIONS %d", limit.sessions().orElseThrow()));
        if (!scenario.classes().isEmpty()) {
            out.line("#!define CLASSES");
        }
        if (plan.sticky()) {
            out.line("#!define STICKY");
        }
    }

    private void define(String name, Object text) {
        out.line("#!define %s \"%s\"", name, text);
    }

    private void overridable(String name, String text) {
        out.line("#!ifndef %1$s\n#!define %1$s \"%2$s\"\n#!endif", name, text);
    }

    private void addSockets() {
        out.line("");
        listen(network.address(self), KamailioOptions.UDP);
        for (PairPlan group : groups) {
            network.trunks(group.pair()).forEach(trunk -> listen(trunk.endAt(self), network.transport(group.pair())));
        }
        network.tlsAddress(self).ifPresent(address -> {
            listen(address, KamailioOptions.TLS);
            define("TLS_ACCESS", address);
            overridable("TLS_CERTIFICATE", "/etc/kamailio/trunkline/certificate.pem");
            overridable("TLS_KEY", "/etc/kamailio/trunkline/key.pem");
            overridable("TLS_AUTHORITIES", "/etc/kamailio/trunkline/authorities.pem");
            out.line("""
                    enable_tls=yes
                    loadmodule "tls.so"
                    modparam("tls", "tls_method", "TLSv1.2+")
                    modparam("tls", "certificate", TLS_CERTIFICATE)
                    modparam("tls", "private_key", TLS_KEY)
                    modparam("tls", "ca_list", TLS_AUTHORITIES)
                    modparam("tls", "verify_certificate", 1)
                    modparam("tls", "require_certificate", 1)""");
        });
    }

    private void listen(SipAddress address, String transport) {
        // Quoted, since a host's name may be a word of Kamailio's language.
        String host = address.host().startsWith("[") ? address.host() : "\"" + address.host() + "\"";
        (transport.equals(KamailioOptions.TLS) ? List.of(transport) : List.of("udp", "tcp"))
                .forEach(protocol -> out.line("listen=%s:%s:%d", protocol, host, address.port()));
    }

    private void addNumbers() {
        ends.forEach((id, number) -> {
            out.line("\t# End %d is %s.", number, comment(id));
            if (scenario.hierarchy().switchesOf(id).contains(self)) {
                out.set("own::" + number, 1);
            }
        });
        numbers.ends().forEach((prefix, id) -> {
            if (!numbers.isCode(prefix)) {
                out.set("prefix::" + prefix, end(id));
            }
        });
        for (CallClass each : scenario.classes()) {
            out.line("\t# Class %d is %s.", callClass(each.id()), comment(each.id()));
            numbers.centres(each.id(), self).stream()
                    .findFirst()
                    .ifPresent(centre -> out.set("centre::" + callClass(each.id()), end(centre)));
        }
        numbers.classes().forEach((prefix, id) -> {
            out.set((numbers.isCode(prefix) ? "code::" : "class::") + prefix, callClass(id));
            String named = numbers.ends().get(prefix);
            List<String> centres = numbers.centres(id, self);
            // Where offices have different centres, a code that one of those has is each office's own.
            if (numbers.isCode(prefix) && named != null && (centres.isEmpty() || centres.contains(named))) {
                out.set("answers::" + prefix, end(named));
            }
        });
        out.set(
                "digits",
                Stream.concat(numbers.ends().keySet().stream(), numbers.classes().keySet().stream())
                        .mapToInt(String::length)
                        .max()
                        .orElse(0));
        out.load();
    }

    private void addDay() {
        out.line("\n\t# The bands of the day.");
        for (int index = 0; index < plan.day().size(); index++) {
            TimeBand band = plan.day().get(index);
            out.set("until::" + index, TimeBands.endMinute(band));
            out.set("period::" + index, band.period());
        }
        out.load();
    }

    private void addGroups() {
        int count = 0;
        int outsides = 0;
        for (PairPlan group : groups) {
            String peer = peer(group.pair());
            out.line("\n\t# The group %s, to %s.", comment(Tables.name(plan, group.pair())), comment(peer));
            out.set("first::" + end(peer), count + 1);
            if (network.isExternal(peer)) {
                out.set("external::" + end(peer), 1);
                out.set("outside::" + ++outsides, count + 1);
            }
            for (SipTrunk trunk : network.trunks(group.pair())) {
                addTrunk(++count, trunk, peer);
            }
            out.set("last::" + end(peer), count);
            group.channels().ifPresent(channels -> out.set("channels::" + end(peer), channels));
            group.controls()
                    .forEach(each -> out.set("reserved::" + end(peer) + "::" + key(each.pathsDown()), each.reserved()));
            reserveAgainst(end(peer), group.reservedAgainst());
            out.load();
        }
        out.line("");
        out.set("trunks", count);
        out.set("outsides", outsides);
        sessions.ifPresent(limit -> reserveAgainst(0, limit.reservedAgainst()));
        out.load();
    }

    private void addTrunk(int place, SipTrunk trunk, String peer) {
        if (!trunk.circuits().path().links().isEmpty()) {
            out.line("\t# Path %d: %s.", trunk.path() + 1, comment(Tables.links(trunk.circuits())));
        }
        out.set("port::" + trunk.endAt(self).port(), place);
        out.set("number::" + place, trunk.number());
        out.set("peer::" + place, end(peer));
        out.set("limit::" + place, trunk.circuits().count());
        out.set("near::" + place, trunk.endAt(self));
        out.set("far::" + place, trunk.endAt(peer));
        out.set("transport::" + place, network.transport(trunk.pair()));
    }

    private void reserveAgainst(int peer, Map<String, Integer> byClass) {
        scenario.classIds().stream()
                .filter(byClass::containsKey)
                .forEach(id -> out.set("against::" + peer + "::" + callClass(id), byClass.getOrDefault(id, 0)));
    }

    private void addRoutes() {
        List<String> origins = new ArrayList<>(List.of(self));
        groups.stream()
                .map(group -> peer(group.pair()))
                .filter(network::isExternal)
                .forEach(origins::add);
        new SwitchRoutes(plan, numbers, self, origins).lists().forEach((calls, lists) -> {
            out.line(
                    "\n\t# The routes of %s calls from %s to %s.",
                    comment(calls.callClass()), comment(calls.origin()), comment(calls.end()));
            String head = (calls.origin().equals(self) ? 0 : end(calls.origin())) + "::" + end(calls.end()) + "::"
                    + callClass(calls.callClass());
            for (Choices list : lists) {
                periods()
                        .forEach(period -> setList(
                                head,
                                list.pathsDown(),
                                period,
                                list.byPeriod().get(period).stream().map(this::route)));
            }
            out.load();
        });
    }

    private String route(Choice choice) {
        return (choice.first() ? "0." : "1.")
                + choice.switches().stream().map(id -> end(id) + ".").collect(Collectors.joining());
    }

    /** A sticky list keeps the routes over groups that do not exist, since the simulator draws those too. */
    private void addMeshRoutes() {
        Set<Pair> existing = new HashSet<>();
        plan.pairs().stream().filter(each -> !each.paths().isEmpty()).forEach(each -> existing.add(each.pair()));
        for (PairPlan pair : plan.pairs().stream().filter(this::isOwn).toList()) {
            String peer = peer(pair.pair());
            out.line("\n\t# The routes to %s.", comment(peer));
            for (Controls controls : pair.controls()) {
                for (int period : periods()) {
                    Stream<String> direct = Stream.of("0." + end(peer) + ".")
                            .filter(own -> plan.sticky() || existing.contains(pair.pair()));
                    Stream<String> alternates = controls.viaByPeriod().get(period).stream()
                            .filter(via -> plan.sticky()
                                    || (existing.contains(new Pair(self, via))
                                            && existing.contains(new Pair(via, peer))))
                            .map(via -> String.valueOf(end(via)));
                    setList("0::" + end(peer) + "::0", controls.pathsDown(), period, Stream.concat(direct, alternates));
                }
            }
            out.load();
        }
    }

    private List<Integer> periods() {
        return plan.day().stream().map(TimeBand::period).distinct().toList();
    }

    private void setList(String calls, List<Integer> pathsDown, int period, Stream<String> routes) {
        String list = routes.map(route -> route + ",").collect(Collectors.joining());
        out.set("list::" + calls + "::" + key(pathsDown) + "::" + period, list.isEmpty() ? "none" : list);
    }

    private static String key(List<Integer> pathsDown) {
        return "x" + pathsDown.stream().map(path -> "_" + (path + 1)).collect(Collectors.joining());
    }

    private boolean isOwn(PairPlan group) {
        return group.pair().a().equals(self) || group.pair().b().equals(self);
    }

    private String peer(Pair pair) {
        return pair.a().equals(self) ? pair.b() : pair.a();
    }

    private int end(String id) {
        return Objects.requireNonNull(ends.get(id), id);
    }

    private int callClass(String id) {
        return id.equals(CallClass.ORDINARY) ? 0 : scenario.classIds().indexOf(id) + 1;
    }
}
