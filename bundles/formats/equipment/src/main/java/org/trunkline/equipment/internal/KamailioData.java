package org.trunkline.equipment.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.trunkline.api.equipment.EquipmentPlan;
import org.trunkline.api.equipment.EquipmentPlan.Controls;
import org.trunkline.api.equipment.EquipmentPlan.PairPlan;
import org.trunkline.api.equipment.EquipmentPlan.TimeBand;
import org.trunkline.model.Pair;
import org.trunkline.model.SipAddress;
import org.trunkline.model.Switch;
import org.trunkline.model.SwitchMesh;

/**
 * The part of a Kamailio configuration that is one switch's own. The script in {@code kamailio.cfg} reads it, and explains
 * its keys. Switches go by number, so users' names appear only in comments.
 */
final class KamailioData {
    private static final int ENTRIES_IN_A_LINE = 6;
    private static final int MOST_ENTRIES = 240;

    private final EquipmentPlan plan;
    private final SipNetwork network;
    private final String self;
    private final SwitchMesh mesh;
    private final List<PairPlan> pairs;
    private final StringBuilder text = new StringBuilder();
    private final List<String> entries = new ArrayList<>();

    KamailioData(EquipmentPlan plan, SipNetwork network, String self) {
        this.plan = plan;
        this.network = network;
        this.self = self;
        mesh = new SwitchMesh(plan.scenario().switches());
        pairs = plan.pairs().stream()
                .filter(each -> each.pair().a().equals(self) || each.pair().b().equals(self))
                .toList();
    }

    String text(SipAddress gateway, int keepAliveSeconds) {
        line("#!KAMAILIO");
        line(
                "# The switch %s of %s. Trunkline wrote this file:",
                comment(self), comment(plan.scenario().name()));
        line("# do not edit it, but export again, and renew all switches together.\n");
        plan.warnings().forEach(warning -> line("# WARNING: %s\n", comment(warning)));
        line("#!ifndef GATEWAY\n#!define GATEWAY \"sip:%s\"\n#!endif", gateway);
        line("#!define SELF %d", number(self));
        line("#!define ACCESS_SOCKET \"udp:%s\"", network.address(self));
        line("#!define KEEP_ALIVE_TIMER \"name=keepalive;mode=1;interval=%d\"", keepAliveSeconds);
        if (mesh.allowsTransit(mesh.number(self))) {
            line("#!define TRANSIT");
        }
        if (plan.sticky()) {
            line("#!define STICKY");
        }
        line("");
        listen(network.address(self));
        pairs.forEach(pair -> network.trunks(pair.pair()).forEach(trunk -> listen(trunk.endAt(self))));
        line("\nloadmodule \"pv.so\"\nloadmodule \"htable.so\"");
        line("modparam(\"htable\", \"htable\", \"plan=>size=12\")");
        line("\nevent_route[htable:mod-init] {");
        addPrefixes();
        addDay();
        addGroups();
        line("}\n");
        return text.toString();
    }

    private void listen(SipAddress address) {
        // Quoted, since a host's name may be a word of Kamailio's language.
        String host = address.host().startsWith("[") ? address.host() : "\"" + address.host() + "\"";
        line("listen=udp:%s:%d", host, address.port());
    }

    private void addPrefixes() {
        int longest = 0;
        for (Switch each : plan.scenario().switches()) {
            line("\t# Switch %d is %s.", number(each.id()), comment(each.id()));
            for (String prefix : each.prefixes()) {
                set("prefix::" + prefix, number(each.id()));
                longest = Math.max(longest, prefix.length());
            }
            load();
        }
        set("digits", longest);
        load();
    }

    private void addDay() {
        line("\n\t# The bands of the day.");
        for (int index = 0; index < plan.day().size(); index++) {
            TimeBand band = plan.day().get(index);
            set("until::" + index, TimeBands.endMinute(band));
            set("period::" + index, band.period());
        }
        load();
    }

    private void addGroups() {
        int count = 0;
        for (PairPlan pair : pairs) {
            String peer = peer(pair.pair());
            line("\n\t# The group to %s.", comment(peer));
            set("first::" + number(peer), count + 1);
            for (SipTrunk trunk : network.trunks(pair.pair())) {
                count++;
                line("\t# Path %d: %s.", trunk.path() + 1, comment(Tables.links(trunk.circuits())));
                addTrunk(count, trunk, peer);
            }
            set("last::" + number(peer), count);
            pair.controls().forEach(controls -> addControls(number(peer), controls));
            load();
        }
        line("");
        set("trunks", count);
        load();
    }

    private void addTrunk(int place, SipTrunk trunk, String peer) {
        set("port::" + trunk.endAt(self).port(), place);
        set("number::" + place, trunk.number());
        set("peer::" + place, number(peer));
        set("limit::" + place, trunk.circuits().count());
        set("near::" + place, "udp:" + trunk.endAt(self));
        set("far::" + place, trunk.endAt(peer));
    }

    private void addControls(int peer, Controls controls) {
        String key = peer
                + controls.pathsDown().stream().map(path -> "_" + (path + 1)).collect(Collectors.joining());
        set("reserved::" + key, controls.reserved());
        plan.day().stream().mapToInt(TimeBand::period).distinct().forEach(period -> {
            List<String> list = controls.viaByPeriod().get(period);
            if (!list.isEmpty()) {
                set(
                        "via::" + key + "::" + period,
                        list.stream().map(via -> number(via) + ",").collect(Collectors.joining()));
            }
        });
    }

    private String peer(Pair pair) {
        return pair.a().equals(self) ? pair.b() : pair.a();
    }

    /** From 1, since the script takes 0 for none. */
    private int number(String switchId) {
        return mesh.number(switchId) + 1;
    }

    private void set(String key, Object value) {
        entries.add(key + "=" + value + ";");
        if (entries.size() == MOST_ENTRIES) {
            load();
        }
    }

    /** Many entries go in one statement, since one for each would not fit in the memory that Kamailio has by default. */
    private void load() {
        StringBuilder literals = new StringBuilder();
        for (int place = 0; place < entries.size(); place += ENTRIES_IN_A_LINE) {
            List<String> some = entries.subList(place, Math.min(entries.size(), place + ENTRIES_IN_A_LINE));
            literals.append(place == 0 ? "" : "\n\t\t")
                    .append('"')
                    .append(String.join("", some))
                    .append('"');
        }
        if (!entries.isEmpty()) {
            line("\t$var(data) = %s; route(LOAD);", literals);
        }
        entries.clear();
    }

    private void line(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    /** Nothing that could end a comment, or that the preprocessor reads. */
    private static String comment(String name) {
        return name.replaceAll("[^\\p{L}\\p{M}\\p{N} ._,:%()>+-]", "?");
    }
}
