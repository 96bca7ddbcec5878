package org.trunkline.traffic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trunkline.traffic.internal.Records.rows;
import static org.trunkline.traffic.internal.Records.warnings;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.model.CallClass;
import org.trunkline.model.Costs;
import org.trunkline.model.Demand;
import org.trunkline.model.Destination;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Hierarchy;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;

/** Sites that lease channels from carriers, and classes of calls. */
class CarrierTrafficTest {
    private static final String HEADER = "start,duration,caller,called,in trunk,out trunk,outcome\n";
    private static final String IN_AND_OUT = HEADER
            + "2026-03-02 10:00:00,360,9993000001,201,Alder,,ANSWERED\n"
            + "2026-03-02 10:00:00,720,202,9993000002,,Alder,ANSWERED\n"
            + "2026-03-02 10:00:00,720,203,9992000003,,Birch,ANSWERED\n";

    /** One site, and two carriers whose channels take calls both ways. */
    private static final Scenario OFFICE = Records.NETWORK
            .withSwitches(List.of(site("Office"), carrier("Alder", "9992"), carrier("Birch", "9993")))
            .withHierarchy(hierarchy(
                    List.of(destination("Outside", "Alder", "Birch")),
                    lease("a", "Office", "Alder", 0),
                    lease("b", "Office", "Birch", 0)));

    private static final Scenario CENTRE = Records.NETWORK
            .withSwitches(List.of(
                    site("Lisbon"), site("Porto"), carrier("Alder-in"), carrier("Alder-out"), carrier("Birch-out")))
            .withHierarchy(hierarchy(
                    List.of(destination("Sites", "Lisbon", "Porto"), destination("Outside", "Alder-out", "Birch-out")),
                    lease("lis-alder-in", "Lisbon", "Alder-in", 0),
                    lease("por-alder-in", "Porto", "Alder-in", 0),
                    lease("lis-alder-out", "Lisbon", "Alder-out", 0.01),
                    lease("lis-birch-out", "Lisbon", "Birch-out", 0.02),
                    lease("por-alder-out", "Porto", "Alder-out", 0.01)));

    private static final Scenario WITH_EMERGENCY = OFFICE.withClasses(
            List.of(new CallClass("emergency", new GradeOfService(0.001, 0.01), Set.of(), List.of("112"))));

    @TempDir
    Path folder;

    private static Switch site(String id) {
        return new Switch(id, id, false);
    }

    private static Switch carrier(String id, String... prefixes) {
        return new Switch(
                id, id, false, List.of(prefixes), Optional.empty(), OptionalInt.empty(), OptionalDouble.empty(), true);
    }

    private static Destination destination(String id, String... switches) {
        return new Destination(id, List.of(switches), List.of());
    }

    private static Hierarchy hierarchy(List<Destination> destinations, GroupTerms... groups) {
        return new Hierarchy(
                1, destinations, Stream.of(groups).collect(Collectors.toMap(GroupTerms::pair, group -> group)));
    }

    private static GroupTerms lease(String id, String a, String b, double perMinute) {
        return new GroupTerms(
                new Pair(a, b),
                Optional.of(id),
                OptionalDouble.of(10),
                OptionalInt.empty(),
                0,
                OptionalInt.empty(),
                GroupTerms.Transport.LEASED,
                perMinute > 0 ? OptionalDouble.of(perMinute) : OptionalDouble.empty());
    }

    private static Demand demand(String a, String b, String callClass, double erlangs) {
        return new Demand(new Pair(a, b), List.of(erlangs), List.of(), Set.of(), callClass);
    }

    private static Demand ordinary(String a, String b) {
        return demand(a, b, CallClass.ORDINARY, 1);
    }

    private Measurement measure(Scenario network, String table, String... options) {
        return Records.measure(Optional.of(network), List.of(Records.write(folder.resolve("calls"), table)), options);
    }

    private static Map<String, Double> loads(Measurement measured) {
        return measured.scenario().demands().stream()
                .collect(Collectors.toMap(
                        demand -> Demand.name(demand.pair(), demand.callClass()),
                        demand -> demand.erlangs().get(0)));
    }

    private static Scenario pricedPer(String term) {
        return CENTRE.withCosts(new Costs(0, 0, 0, List.of(), Optional.of(term)));
    }

    @Test
    void callsInBelongToTheCarrierThatBroughtThemAndCallsOutToAny() {
        Map<String, Double> apart = Map.of("Alder - Office", 0.1, "Office - Outside", 0.4);
        for (List<Demand> stated : List.of(
                List.<Demand>of(),
                List.of(ordinary("Alder", "Office")),
                List.of(ordinary("Alder", "Office"), ordinary("Office", "Outside")))) {
            assertThat(loads(measure(OFFICE.withDemands(stated), IN_AND_OUT, "hours=10:00")))
                    .as("with %s", stated)
                    .isEqualTo(apart);
        }
    }

    @Test
    void demandsThatJoinCallsInWithCallsOutAreFollowedWithAWarning() {
        Measurement measured =
                measure(OFFICE.withDemands(List.of(ordinary("Office", "Outside"))), IN_AND_OUT, "hours=10:00");

        assertThat(loads(measured)).isEqualTo(Map.of("Office - Outside", 0.5));
        assertThat(warnings(measured)).contains("Calls in are counted with the calls out to Outside");
    }

    @Test
    void theMeasuredLoadsAndMinutesGiveBackTheMinutesOfTheAnsweredCallsOut() {
        ContactCentreRecords records = new ContactCentreRecords();
        for (Map.Entry<String, Double> weeks :
                Map.of("week", 1.0, "Month", 4.348).entrySet()) {
            Measurement measured = measure(pricedPer(weeks.getKey()), records.table());
            Scenario scenario = measured.scenario();
            double minutes = 0;
            for (Demand demand : scenario.demands()) {
                for (int period = 0; period < scenario.periods().size(); period++) {
                    double perErlang = scenario.costs().minutesPerErlang().get(period);
                    minutes += demand.pair().b().equals("Sites")
                            ? 0
                            : perErlang * demand.erlangs().get(period);
                }
            }

            assertThat(loads(measured)).containsOnlyKeys("Alder-in - Sites", "Lisbon - Outside", "Outside - Porto");
            assertThat(minutes).isCloseTo(weeks.getValue() * records.minutesAnsweredOut(), withinPercentage(0.5));
            assertThat(warnings(measured)).doesNotContain("minutesPerErlang");
        }
    }

    @Test
    void minutesThatCannotBeMeasuredAreSaidToBeAssumed() {
        String table = HEADER + "2026-03-02 10:00:00,360,201,9995000001,,lis-alder-out,ANSWERED\n";
        Measurement measured = measure(pricedPer("year"), table);

        assertThat(measured.scenario().costs().minutesPerErlang()).containsExactly(88_800.0);
        assertThat(warnings(measured)).contains("no whole working day", "rule of thumb");
        assertThat(warnings(measure(pricedPer("term"), table))).contains("costs.per is not day, week");
    }

    private static String calls(int count, int hour, String called, String trunk) {
        return rows(count, "2026-03-02 " + hour + ":#:00,36,2#," + called + ",," + trunk + ",ANSWERED\n");
    }

    @Test
    void aClassIsToldByTheCalledNumberWhicheverTrunkTookIt() {
        String table = HEADER
                + calls(50, 10, "99950000#", "Alder")
                + calls(20, 10, "112", "Birch")
                + rows(5, "2026-03-02 10:#:00,36,anonymous,+112,,Alder,ANSWERED\n")
                + rows(10, "2026-03-02 10:#:00,36,112,3#,Alder,,ANSWERED\n");
        Measurement measured = measure(WITH_EMERGENCY, table, "hours=10:00");

        assertThat(measured.scenario().periods()).containsExactly("10:00");
        assertThat(loads(measured))
                .isEqualTo(
                        Map.of("Office - Outside", 0.5, "Office - Outside (emergency)", 0.25, "Alder - Office", 0.1));
        assertThat(warnings(measured)).doesNotContain("Too few");
        assertThat(classes(measured)).containsExactly("emergency 25 0 0.250", "ordinary 60 0 0.600");
    }

    @Test
    void aServiceCodeDoesNotBeginANumberWithItsCountryCode() {
        Measurement measured = measure(
                WITH_EMERGENCY,
                HEADER + calls(20, 10, "112", "Birch") + calls(5, 10, "+1125550000#", "Birch"),
                "hours=10:00");

        assertThat(classes(measured)).containsExactly("emergency 20 0 0.200", "ordinary 5 0 0.050");
        assertThat(warnings(measured)).contains("In 5 rows a number of more than 10 digits");
    }

    @Test
    void aClassWithTooFewCallsKeepsItsLoadAndItsEnds() {
        Scenario network = WITH_EMERGENCY.withDemands(
                List.of(ordinary("Office", "Outside"), demand("Office", "Birch", "emergency", 0.05)));
        for (int count : new int[] {0, 3}) {
            String table = HEADER + calls(50, 10, "99950000#", "Birch") + calls(count, 10, "112", "Birch");
            Measurement measured = measure(network, table, "hours=10:00");

            assertThat(loads(measured)).isEqualTo(Map.of("Office - Outside", 0.5, "Birch - Office (emergency)", 0.05));
            assertThat(warnings(measured))
                    .contains("the scenario's load is kept: Birch - Office (emergency) with " + count + " calls");
            assertThat(classes(measured)).contains("emergency " + count + " 0 kept 0.050");
        }
    }

    @Test
    void aClassWithoutAStatedLoadIsNeverGivenZero() {
        String table = HEADER + calls(45, 10, "99950000#", "Alder");
        Measurement outsideThePeriod = measure(WITH_EMERGENCY, table + calls(5, 11, "112", "Alder"), "hours=10:00");
        Measurement never = measure(WITH_EMERGENCY, table, "hours=10:00");

        assertThat(loads(outsideThePeriod)).containsEntry("Office - Outside (emergency)", 0.045);
        assertThat(warnings(outsideThePeriod)).contains("rough estimate", "with 5 calls");
        assertThat(loads(never)).containsOnlyKeys("Office - Outside");
        assertThat(warnings(never)).contains("no load in the scenario: emergency");
        assertThat(classes(outsideThePeriod)).contains("emergency 5 0 roughly 0.045");
        assertThat(classes(never)).contains("emergency 0 0 not known");
    }

    @Test
    void aClassWithoutPrefixesHasItsShareAndTheRefusalsStayWithTheOrdinaryCalls() {
        Scenario network = OFFICE.withClasses(
                        List.of(new CallClass("priority", new GradeOfService(0.001, 0.01), Set.of(), List.of())))
                .withDemands(List.of(ordinary("Office", "Outside"), demand("Office", "Outside", "priority", 1)));
        String table = HEADER
                + calls(48, 10, "99950000#", "Alder")
                + calls(2, 10, "99960000#", "Alder").replace("36,", "0,").replace("ANSWERED", "CONGESTION");

        assertThat(classes(measure(network, table, "hours=10:00")))
                .containsExactly("priority 0 0 by share 0.250", "ordinary 50 2 by share 0.250");
    }

    /** The rows of the summary's table of classes. */
    private static List<String> classes(Measurement measured) {
        return TrafficSummary.of(measured).stream()
                .dropWhile(line -> !line.startsWith("class "))
                .skip(1)
                .takeWhile(line -> !line.isEmpty())
                .map(line -> line.replaceAll(" +", " "))
                .toList();
    }
}
