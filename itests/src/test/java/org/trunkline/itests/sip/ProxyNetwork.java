package org.trunkline.itests.sip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.trunkline.itests.InProcess;
import org.trunkline.itests.Shared;
import org.trunkline.itests.Trunkline;
import org.trunkline.itests.sip.ExportedPlan.Proxy;

/** An exported design's proxies, with {@link Phone}s around them, for tests of single calls. */
final class ProxyNetwork implements AutoCloseable {
    static final Path RESOURCES = Trunkline.ROOT.resolve("itests/src/test/resources/sip");

    private static final int LIFE_SECONDS = 600;

    private final Path folder;
    private final Path scenario;
    private final Path design;
    private final String subnet;
    private final ExportedPlan plan;
    private final Testbed testbed;
    private final Map<String, Phone> phones = new HashMap<>();

    /** Twice the usual time, so that a stall of a busy machine is not taken for silence. */
    private final List<String> defines = new ArrayList<>(List.of("TRUNK_TIMEOUT_MS=4000"));

    /** Kamailio shares a port without complaint, so the addresses 127.0.51.* are moved to a subnet of this process's own. */
    ProxyNetwork(Path folder, Path scenario, Path design, Object... options) throws IOException {
        Shared.require(Files.isExecutable(Path.of(Testbed.kamailio())), "Debian's kamailio");
        long process = ProcessHandle.current().pid();
        subnet = "127." + (1 + process / 256 % 254) + "." + process % 256 + ".";
        this.folder = folder;
        this.design = design;
        this.scenario = Files.writeString(
                folder.resolve("scenario.json"), Files.readString(scenario).replace("127.0.51.", subnet));
        export(options);
        plan = new ExportedPlan(folder);
        testbed = new Testbed(plan, folder, RESOURCES, LIFE_SECONDS);
    }

    /** No keep-alive is sent while a test lasts, so that only its calls find what is down. */
    void export(Object... options) {
        Stream<Object> words =
                Stream.of("export", scenario, design, "--format", "kamailio", "--keep-alive", 3600, "--out", folder);
        InProcess.run(Stream.concat(words, Stream.of(options)).toArray()).expect(0);
    }

    void define(String name, Path file) {
        defines.add(name + "=\"" + file + "\"");
    }

    void start(String... switches) throws IOException {
        for (String id : switches) {
            testbed.startProxy(proxy(id), "UTC", defines);
        }
        for (String id : switches) {
            testbed.awaitAnswer(proxy(id));
        }
    }

    void kill(String switchId) {
        testbed.kill(switchId);
    }

    private Proxy proxy(String id) {
        return plan.proxies.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    String address(String switchId) {
        return proxy(switchId).address();
    }

    /** Such as 7:5070, in the subnet. */
    String inSubnet(String hostAndPort) {
        return subnet + hostAndPort;
    }

    Phone phone(String address, String transport, SSLContext tls) throws IOException {
        if (!phones.containsKey(address)) {
            phones.put(address, new Phone(address, transport, tls));
        }
        return Objects.requireNonNull(phones.get(address));
    }

    Phone phone(String address) throws IOException {
        return phone(address, "udp", null);
    }

    Phone gateway(String switchId) throws IOException {
        return phone(proxy(switchId).gateway());
    }

    /** One on the switch's machine that is not its gateway. */
    Phone caller(String switchId) throws IOException {
        return phone(address(switchId).replace(":5060", ":5090"));
    }

    Phone.Dialog call(String from, String number, String... headers) throws IOException {
        return caller(from)
                .call(address(from), number.contains(":") ? number : "sip:" + number + "@" + address(from), headers);
    }

    /** The switches of ours that an answered call passes, with a space between them, or else the status of its refusal. */
    String outcome(Phone.Dialog call) {
        if (call.status() != 200) {
            return String.valueOf(call.status());
        }
        return String.join(
                " ",
                call.route().stream()
                        .flatMap(hop -> plan.proxies.stream()
                                .filter(each -> each.address().startsWith(hop.split(":", -1)[0] + ":")))
                        .map(Proxy::id)
                        .distinct()
                        .toList());
    }

    /** Makes calls one after another, and leaves them up. */
    List<String> outcomes(int count, String from, String number, String... headers) throws IOException {
        List<String> outcomes = new ArrayList<>();
        for (int call = 0; call < count; call++) {
            outcomes.add(outcome(call(from, number, headers)));
        }
        return outcomes;
    }

    String log(String switchId) throws IOException {
        return Files.readString(folder.resolve(switchId + ".log"));
    }

    /** Ends all calls, and checks that the script met no error. */
    void reset() throws IOException {
        phones.values().forEach(phone -> phone.answer = 200);
        phones.values().forEach(Phone::hangUp);
        phones.values().forEach(phone -> phone.invites.clear());
        for (Proxy proxy : plan.proxies) {
            if (Files.exists(folder.resolve(proxy.id() + ".log"))) {
                assertThat(log(proxy.id()).lines())
                        .as(proxy.id())
                        .filteredOn(line -> line.contains("ERROR") || line.contains("CRITICAL"))
                        .isEmpty();
            }
        }
    }

    @Override
    public void close() throws IOException {
        testbed.close();
        for (Phone phone : phones.values()) {
            phone.close();
        }
    }
}
