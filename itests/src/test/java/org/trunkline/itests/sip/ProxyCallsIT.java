package org.trunkline.itests.sip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trunkline.itests.Trunkline;

/** Calls as phones and carriers make them, through the real proxies of a flat network. */
class ProxyCallsIT {
    private static final String[] SWITCHES = {"Amsterdam", "Brussels", "Cologne", "Dortmund"};
    private static final String COUNTRIES = "49,Amsterdam=31,Brussels=32";
    private static final String BRUSSELS = "+3225550100";

    private static ProxyNetwork network;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        network = new ProxyNetwork(
                folder,
                Trunkline.example("four-switch.json"),
                ProxyNetwork.RESOURCES.resolve("four-switch.design.json"),
                "--country-code",
                COUNTRIES);
        network.start(SWITCHES);
        for (String id : SWITCHES) {
            network.gateway(id);
        }
    }

    @AfterEach
    void reset() throws IOException {
        network.reset();
    }

    @AfterAll
    static void stop() throws IOException {
        if (network != null) {
            network.close();
        }
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            Amsterdam | sip:+49-231-555.010@x | Dortmund | sip:+49231555010@
            Amsterdam | sip:%2B49231555010@x | Dortmund | sip:+49231555010@
            Amsterdam | sip:003221234567@x | Brussels | sip:+3221234567@
            Amsterdam | sip:49221555@x | Cologne | sip:49221555@
            Amsterdam | tel:+49(231)555010;isub=7 | Dortmund | sip:+49231555010;isub=7@;user=phone
            Amsterdam | sip:0205550100@x | Amsterdam | sip:+31205550100@
            Cologne | sip:0231555010@x | Dortmund | sip:+49231555010@
            Amsterdam | sip:555010;phone-context=+49-231@x;user=phone | Dortmund | sip:+49231555010@;user=phone
            Amsterdam | tel:0231555010;phone-context=+49221 | Dortmund | sip:+49231555010@;user=phone
            Amsterdam | sip:+4922155;npdi;rn=+49-231-99@x;user=phone | Dortmund | sip:+4922155;npdi;rn=+49-231-99@;user=phone
            Amsterdam | tel:+4922155;rn=23199;rn-context=+49 | Dortmund | sip:+4922155;rn=23199;rn-context=+49@;user=phone
            Brussels | sip:+4923155@x;transport=udp;user=phone;cause=302 | Dortmund | sip:+4923155@;user=phone;cause=302
            """)
    void aNumberReachesItsSwitchWithItsParameters(String from, String uri, String to, String delivered)
            throws IOException {
        assertThat(network.outcome(network.call(from, uri))).endsWith(to);

        assertThat(network.gateway(to).invites.get(0).uri().replaceFirst("@[0-9.:]+", "@"))
                .isEqualTo(delivered);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            sip:+15550100@x | 404
            sip:alice@x | 404
            sip:4955.example.org | 404
            sip:4955;phone-context=pbx.example.org@x;user=phone | 404
            urn:service:sos | 404
            sips:+3225550100@x | 416
            """)
    void whatCannotBeCarriedIsRefused(String uri, int status) throws IOException {
        assertThat(network.call("Amsterdam", uri).status()).isEqualTo(status);
    }

    /** There are 20 direct trunks, and 12 for overflow through Amsterdam. */
    @Test
    void eachBranchOfAForkedCallTakesAChannelAndFreesIt() throws IOException {
        for (int round = 0; round < 2; round++) {
            List<String> outcomes = network.outcomes(34, "Cologne", "+492315550100", "Call-ID: forked");

            assertThat(outcomes.subList(0, 20)).containsOnly("Cologne Dortmund");
            assertThat(outcomes.subList(20, 32)).containsOnly("Cologne Amsterdam Dortmund");
            assertThat(outcomes.subList(32, 34)).containsOnly("503");
            network.reset();
        }
    }

    @Test
    void aCallerMayUseTcpAndALargeCallGoesOnByTcp() throws IOException {
        Phone caller = network.phone(network.inSubnet("1:5091"), "tcp", null);

        Phone.Dialog call =
                caller.call(network.address("Amsterdam"), "tel:" + BRUSSELS, "Subject: " + "x".repeat(1300));

        assertThat(network.gateway("Brussels").invites.get(0).headers("Via"))
                .map(via -> via.substring(0, "SIP/2.0/UDP".length()))
                .containsExactly("SIP/2.0/UDP", "SIP/2.0/TCP", "SIP/2.0/TCP");
        assertThat(List.of(call.send("INVITE"), call.hangUp())).containsOnly(200);
    }

    @Test
    void afterARestartOtherPathsComeBeforeOverflowAndOldCallsGoOnAndCount() throws IOException {
        List<Phone.Dialog> calls = new ArrayList<>();
        for (int call = 0; call < 24; call++) {
            calls.add(network.call("Amsterdam", BRUSSELS));
        }
        Phone.Dialog old = calls.get(0);
        assertThat(calls.stream()
                        .filter(call -> !call.route().equals(old.route()))
                        .map(Phone.Dialog::hangUp))
                .hasSize(10);

        network.kill("Amsterdam");
        network.start("Amsterdam");

        List<String> outcomes = network.outcomes(11, "Amsterdam", BRUSSELS);
        assertThat(outcomes.subList(0, 10)).containsOnly("Amsterdam Brussels");
        assertThat(outcomes.get(10)).isEqualTo("Amsterdam Cologne Brussels");
        assertThat(List.of(old.send("INVITE"), old.hangUp())).containsOnly(200);
        assertThat(network.log("Amsterdam").lines())
                .anyMatch(line -> line.contains("method=BYE") && line.contains(old.response.header("Call-ID")));
        assertThat(network.log("Brussels")).doesNotContain("call_id=" + old.response.header("Call-ID"));
    }

    @Test
    void aForwardedCallIsAccountedToTheNumberRouted() throws IOException {
        network.call("Amsterdam", "0032-2-5550177", "To: <sip:+31205550100@x>", "Call-ID: forwarded")
                .hangUp();

        assertThat(network.log("Amsterdam")
                        .lines()
                        .filter(line -> line.contains("method=INVITE") && line.contains("call_id=forwarded")))
                .singleElement()
                .asString()
                .endsWith("dst_user=+3225550177");
    }

    @Test
    void anInviteWithAToTagIsRefusedUnlessItsCallIsUp() throws IOException {
        Phone gateway = network.gateway("Amsterdam");
        String proxy = network.address("Amsterdam");
        String target = "sip:1@" + network.inSubnet("2:5080");
        Phone.Dialog real = gateway.call(proxy, "tel:" + BRUSSELS);
        String borrowed = "Route: " + String.join(",", real.response.routeSet());

        assertThat(gateway.call(proxy, target, "To: <sip:1@x>;tag=9", "Route: <sip:" + proxy + ";lr>")
                        .status())
                .isEqualTo(481);
        assertThat(gateway.call(proxy, target, "To: <sip:1@x>;tag=9", "Route: <" + target + ";lr>")
                        .status())
                .isEqualTo(481);
        assertThat(gateway.call(proxy, target, "To: <sip:1@x>;tag=9", borrowed).status())
                .isEqualTo(481);
        assertThat(List.of(real.send("INVITE"), real.hangUp(), real.send("INVITE")))
                .containsExactly(200, 200, 481);
    }

    @Test
    void theRingingTimeCanBeSet() throws IOException {
        restartBrussels("--ring-time", 1);
        network.gateway("Brussels").answer = 180;

        assertThat(network.call("Amsterdam", BRUSSELS).status()).isEqualTo(408);
        restartBrussels();
    }

    @Test
    @EnabledIfSystemProperty(named = "trunkline.longRing", matches = "true", disabledReason = "It takes five minutes.")
    void aCallRingsForFiveMinutes() throws IOException {
        network.gateway("Brussels").answer = 180;
        network.caller("Amsterdam").patienceSeconds = 330;
        long start = System.nanoTime();

        assertThat(network.call("Amsterdam", BRUSSELS).status()).isEqualTo(408);
        assertThat((System.nanoTime() - start) / 1e9).isGreaterThan(295);
    }

    /** The files are then exported again as the other tests need them. */
    private static void restartBrussels(Object... options) throws IOException {
        network.export(options);
        network.kill("Brussels");
        network.start("Brussels");
        network.export("--country-code", COUNTRIES);
    }
}
