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
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Single calls through the real proxies of {@code carrier.json}, whose groups are small enough to fill. */
class CarrierProxiesIT {
    private static final String WEST = "+31205550100";
    private static final String NORTH = "+31505550100";
    private static final String LONDON = "+442075550100";
    private static final String BY_T1 = "East T1 West";
    private static final String BY_T2 = "East T2 West";

    private static Path folder;
    private static ProxyNetwork network;
    private static Phone carrierA;
    private static Phone carrierB;

    @BeforeAll
    static void start(@TempDir Path out) throws IOException {
        folder = out;
        network = new ProxyNetwork(
                folder,
                ProxyNetwork.RESOURCES.resolve("carrier.json"),
                ProxyNetwork.RESOURCES.resolve("carrier.design.json"));
        network.start("East", "West", "North", "T1", "T2", "T3");
        for (String id : List.of("East", "West", "North")) {
            network.gateway(id);
        }
        carrierA = network.phone(network.inSubnet("7:5070"));
        carrierB = network.phone(network.inSubnet("8:5070"));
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

    /** Of the group to T1's four trunks one is kept from ordinary calls, and of that to T2's three one from their overflow. */
    @Test
    void emergencyCallsTakeWhatIsKeptFromOrdinaryOnes() throws IOException {
        assertThat(network.outcomes(6, "East", WEST)).containsExactly(BY_T1, BY_T1, BY_T1, BY_T2, BY_T2, "503");
        assertThat(network.outcomes(3, "East", "112")).containsExactly(BY_T1, "East T2 T3 North", "503");
    }

    @Test
    void theFarEndCountsTheCallsOfBothDirections() throws IOException {
        assertThat(network.outcomes(3, "East", WEST)).containsOnly(BY_T1);
        assertThat(network.outcomes(3, "West", "+31105550100")).containsExactly("West T2 East", "West T2 East", "503");
    }

    /** T3 has two sessions, and keeps one from ordinary calls. */
    @Test
    void aCallPassesThreeTransitsAndTakesASessionInEach() throws IOException {
        assertThat(network.outcomes(2, "East", NORTH)).containsExactly("East T1 T2 T3 North", "503");
        network.gateway("West").answer = 503;
        assertThat(network.outcomes(2, "East", "911")).containsExactly("East T2 T3 North", "502");
        assertThat(network.gateway("North").invites)
                .hasSize(2)
                .noneMatch(invite -> invite.text().contains("X-"));
    }

    @Test
    void aPooledGroupCarriesItsTrunksAndNotItsCircuits() throws IOException {
        assertThat(network.outcomes(4, "West", LONDON))
                .containsExactly("West T1 T2", "West T1 T2", "West T1 T2", "503");
    }

    @ParameterizedTest(name = "{0} {1} {2}")
    @CsvSource(delimiter = '|', textBlock = """
            caller | urn:service:sos.police | Subject: none | East T1 West
            caller | tel:112;phone-context=+31 | Subject: none | East T1 West
            caller | tel:112;rn=+442075550100 | Subject: none | East T1 West
            gateway | tel:+31205550100 | Resource-Priority: esnet.1 | East T1 West
            gateway | tel:+31205550100 | Resource-Priority: dsn.routine | 503
            caller | tel:+31205550100 | Resource-Priority: esnet.1 | 503
            caller | tel:+31205550100 | X-Class: 1 | 503
            caller | tel:+911155550100 | Subject: Delhi | 503
            """)
    void onlyTheNumberOrTheGatewayGivesACallItsClass(String sender, String uri, String header, String outcome)
            throws IOException {
        network.outcomes(5, "East", WEST);
        Phone phone = sender.equals("gateway") ? network.gateway("East") : network.caller("East");

        assertThat(network.outcome(phone.call(network.address("East"), uri, header)))
                .isEqualTo(outcome);
    }

    @Test
    void aCarrierGetsNoFileAndNoneOfOurHeaders() throws IOException {
        assertThat(network.outcomes(3, "East", LONDON, "Resource-Priority: esnet.1"))
                .containsExactly("East T1", "East T1", "East T2");

        assertThat(folder.resolve("CarrierA.cfg")).doesNotExist();
        assertThat(carrierB.invites).hasSize(1);
        assertThat(carrierA.invites).hasSize(2).allSatisfy(invite -> {
            assertThat(invite.uri()).isEqualTo("sip:" + LONDON + "@" + network.inSubnet("7:5070"));
            assertThat(invite.text()).doesNotContain("X-", "Resource-Priority");
        });
    }

    @ParameterizedTest
    @CsvSource({"503, East T2", "0, East T2", "486, 486"})
    void theSecondCarrierIsTriedIfTheFirstIsFullOrSilent(int answer, String outcome) throws IOException {
        carrierA.answer = answer;

        assertThat(network.outcomes(1, "East", LONDON)).containsExactly(outcome);
    }

    @Test
    void aCarriersCallsAreAdmittedAndAccountedAtOurFirstSwitch() throws IOException {
        List<String> outcomes = new ArrayList<>();
        for (String number : List.of(LONDON, WEST, "+31105550100", "+31105550100", "+31105550100")) {
            outcomes.add(network.outcome(carrierA.call(network.address("T1"), "tel:" + number)));
        }

        assertThat(outcomes).containsExactly("404", "503", "T1 East", "T1 East", "503");
        assertThat(network.outcomes(1, "East", LONDON)).containsExactly("East T2");
        assertThat(network.log("T1")).contains("dst_user=+31105550100");
    }

    @Test
    void callsGoRoundADeadTandemWithNoOrderGiven() throws IOException {
        network.kill("T1");
        try {
            assertThat(network.outcomes(1, "East", "112")).containsExactly("East T2 T3 North");
        } finally {
            network.start("T1");
        }
    }
}
