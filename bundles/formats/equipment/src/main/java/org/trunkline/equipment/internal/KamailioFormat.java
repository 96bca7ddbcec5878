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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.Option;
import org.trunkline.api.Run;
import org.trunkline.api.equipment.EquipmentFormat;
import org.trunkline.api.equipment.EquipmentPlan;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.TableFormat;
import org.trunkline.api.format.Value;
import org.trunkline.model.Feature;
import org.trunkline.model.Switch;

/** A whole configuration of Kamailio 5.6 for each switch: its plan as data, before the same routing script for all. */
@Component
public final class KamailioFormat implements EquipmentFormat {
    private static final List<String> SCRIPT = List.of("core", "numbers", "routing", "trunks");

    /** In characters, so that a name fits in 255 bytes. */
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
        return KamailioOptions.ALL;
    }

    @Override
    public Set<Feature> features() {
        return Feature.ALL;
    }

    @Override
    public List<ResultFile> files(EquipmentPlan given, Run run) {
        KamailioOptions options = new KamailioOptions(run.options(), given.scenario());
        NumberPlan numbers = new NumberPlan(given.scenario());
        SipNetwork network = new SipNetwork(
                given,
                options,
                Stream.concat(numbers.faults(given.demands().isEmpty()).stream(), SwitchRoutes.faults(given).stream())
                        .toList());
        numbers.warnings().forEach(run.listener()::warning);
        EquipmentPlan plan = given.withWarnings(Stream.concat(given.warnings().stream(), numbers.warnings().stream())
                .toList());
        String script = SCRIPT.stream().map(KamailioFormat::script).collect(Collectors.joining("\n"));
        List<ResultFile> files = new ArrayList<>();
        List<List<Value>> proxies = new ArrayList<>();
        fileNames(plan.scenario().switches().stream()
                        .filter(each -> !each.external())
                        .toList())
                .forEach((id, name) -> {
                    proxies.add(Tables.join(
                            Tables.row(id, name, network.address(id), network.gateway(id)),
                            Tables.row(network.tlsAddress(id).stream().toArray())));
                    files.add(new ResultFile(name, out -> {
                        String data = new KamailioData(plan, options, network, numbers, id).text();
                        out.write((data + script).getBytes(StandardCharsets.UTF_8));
                    }));
                });
        String columns = "switch file address gateway" + (options.get(KamailioOptions.USE_TLS) ? " tlsAddress" : "");
        files.addAll(run.plugin(TableFormat.class, TableFormat.CSV)
                .files(Tables.withWarnings(
                        List.of(Tables.of("proxies", columns, proxies), trunks(plan, network)), plan.warnings())));
        return files;
    }

    private static Table trunks(EquipmentPlan plan, SipNetwork network) {
        List<List<Value>> rows = plan.pairs().stream()
                .flatMap(pair -> network.trunks(pair.pair()).stream())
                .map(trunk -> Tables.named(
                        plan,
                        trunk.pair(),
                        Tables.row(
                                trunk.number(),
                                trunk.pair().a(),
                                trunk.pair().b(),
                                trunk.path() + 1,
                                trunk.circuits().count(),
                                trunk.endA(),
                                trunk.endB(),
                                Tables.links(trunk.circuits()))))
                .toList();
        return Tables.of("sip-trunks", Tables.named(plan, "trunk a b path limit addressA addressB links"), rows);
    }

    /** By the switches' ids, in their own script but without the accents of Latin letters. They differ even where a file system ignores case. */
    static Map<String, String> fileNames(List<Switch> switches) {
        Map<String, String> names = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (Switch each : switches) {
            String bare = Normalizer.normalize(each.id(), Normalizer.Form.NFD).replaceAll("(?<=[A-Za-z])\\p{M}+", "");
            String plain =
                    Normalizer.normalize(bare, Normalizer.Form.NFC).replaceAll("^-|[^\\p{L}\\p{M}\\p{Nd}-]+", "_");
            String stem = plain.codePoints()
                    .limit(LONGEST_FILE_NAME)
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining());
            String name = stem;
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = stem + "-" + copy;
            }
            names.put(each.id(), name + ".cfg");
        }
        return names;
    }

    private static String script(String part) {
        try (InputStream in =
                Objects.requireNonNull(KamailioFormat.class.getResourceAsStream("/kamailio/" + part + ".cfg"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
