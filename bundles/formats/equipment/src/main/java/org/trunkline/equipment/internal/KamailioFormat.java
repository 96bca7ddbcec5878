package org.trunkline.equipment.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.equipment.EquipmentFormat;
import org.trunkline.api.equipment.EquipmentPlan;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.TableFormat;
import org.trunkline.api.format.Value;
import org.trunkline.model.SipAddress;
import org.trunkline.model.Switch;

/** A whole configuration of Kamailio 5.6 for each switch: its plan as data, before the same routing script for all. */
@Component
public final class KamailioFormat implements EquipmentFormat {
    static final Option<Integer> GATEWAY_PORT = Option.integer(
                    "gateway-port",
                    "PORT",
                    "kamailio: the port, on a switch's host, that takes the calls to its own numbers. Default: 5080.",
                    1,
                    SipNetwork.LAST_PORT)
            .withDefault(5080);
    static final Option<Integer> TRUNK_PORT = Option.integer(
                    "trunk-port",
                    "PORT",
                    "kamailio: the first of the ports that a host gives its trunks. Default: 5100.",
                    1,
                    SipNetwork.LAST_PORT)
            .withDefault(5100);
    static final Option<Integer> KEEP_ALIVE = Option.integer(
                    "keep-alive",
                    "SECONDS",
                    "kamailio: the time between keep-alives. Three without an answer take a trunk out of service. Default: 2.",
                    1,
                    3600)
            .withDefault(2);

    private static final int LONGEST_FILE_NAME = 60;

    @Override
    public String id() {
        return "kamailio";
    }

    @Override
    public String description() {
        return "A whole configuration of the Kamailio SIP proxy for each switch";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(GATEWAY_PORT, TRUNK_PORT, KEEP_ALIVE);
    }

    @Override
    public List<ResultFile> files(EquipmentPlan plan, Run run) {
        OptionValues options = run.options();
        SipNetwork network = new SipNetwork(plan, options.get(TRUNK_PORT), options.get(GATEWAY_PORT));
        String script = script();
        List<ResultFile> files = new ArrayList<>();
        List<List<Value>> proxies = new ArrayList<>();
        fileNames(plan.scenario().switches()).forEach((id, name) -> {
            SipAddress gateway = new SipAddress(network.address(id).host(), options.get(GATEWAY_PORT));
            proxies.add(Tables.row(id, name, network.address(id), gateway));
            files.add(new ResultFile(name, out -> {
                String data = new KamailioData(plan, network, id).text(gateway, options.get(KEEP_ALIVE));
                out.write((data + script).getBytes(StandardCharsets.UTF_8));
            }));
        });
        files.addAll(run.plugin(TableFormat.class, TableFormat.CSV)
                .files(Tables.withWarnings(
                        List.of(Tables.of("proxies", "switch file address gateway", proxies), trunks(plan, network)),
                        plan.warnings())));
        return files;
    }

    private static Table trunks(EquipmentPlan plan, SipNetwork network) {
        List<List<Value>> rows = plan.pairs().stream()
                .flatMap(pair -> network.trunks(pair.pair()).stream())
                .map(trunk -> Tables.row(
                        trunk.number(),
                        trunk.pair().a(),
                        trunk.pair().b(),
                        trunk.path() + 1,
                        trunk.circuits().count(),
                        trunk.endA(),
                        trunk.endB(),
                        Tables.links(trunk.circuits())))
                .toList();
        return Tables.of("sip-trunks", "trunk a b path limit addressA addressB links", rows);
    }

    /** By the switches' ids. They differ even where a file system ignores case. */
    static Map<String, String> fileNames(List<Switch> switches) {
        Map<String, String> names = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (Switch each : switches) {
            String plain = Normalizer.normalize(each.id(), Normalizer.Form.NFD)
                    .replaceAll("\\p{M}", "")
                    .replaceAll("^-|[^A-Za-z0-9-]+", "_");
            String stem = plain.substring(0, Math.min(plain.length(), LONGEST_FILE_NAME));
            String name = stem;
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = stem + "-" + copy;
            }
            names.put(each.id(), name + ".cfg");
        }
        return names;
    }

    private static String script() {
        try (InputStream in = Objects.requireNonNull(KamailioFormat.class.getResourceAsStream("/kamailio.cfg"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
