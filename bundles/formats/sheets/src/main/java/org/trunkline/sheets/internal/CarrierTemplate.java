package org.trunkline.sheets.internal;

import static org.trunkline.sheets.internal.ScenarioTables.row;
import static org.trunkline.sheets.internal.ScenarioTables.table;

import java.util.List;
import java.util.stream.Stream;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.Value;

/** Two invented sites that lease channels from two carriers, for a planner who has no network of their own. */
final class CarrierTemplate {

    private CarrierTemplate() {}

    static List<Table> tables() {
        return List.of(
                table(TableKind.HELP, List.of("table", "what goes in it"), help()),
                table(
                        TableKind.SWITCHES,
                        List.of("id", "external", "sessions", "transit"),
                        Stream.of(
                                row("Leeds", "no", 120, "no"),
                                row("Bristol", "no", 120, "no"),
                                row("Carrier A", "yes", "", "no"),
                                row("Carrier B", "yes", "", "no"))),
                table(
                        TableKind.TRUNK_GROUPS,
                        List.of("id", "a", "b", "transport", "price", "price per minute"),
                        Stream.of(
                                row("Leeds A", "Leeds", "Carrier A", "leased", 10, 0.008),
                                row("Leeds B", "Leeds", "Carrier B", "leased", 7, 0.012),
                                row("Bristol A", "Bristol", "Carrier A", "leased", 10, 0.008),
                                row("Bristol B", "Bristol", "Carrier B", "leased", 7, 0.012))),
                table(
                        TableKind.DESTINATIONS,
                        List.of("id", "switches"),
                        Stream.of(row("Outside", "Carrier A; Carrier B"), row("Agents", "Leeds; Bristol"))),
                table(
                        TableKind.DEMANDS,
                        List.of("a", "b", "busy hour (erlangs)", "notes"),
                        Stream.of(
                                row(
                                        "Carrier A",
                                        "Agents",
                                        40,
                                        "Calls in: they come from one carrier, and either site may answer"),
                                row("Leeds", "Outside", 18, "Calls out: either carrier may take them"),
                                row("Bristol", "Outside", 9, "Calls out"))),
                table(TableKind.SETTINGS, List.of("setting", "value", "notes"), settings()));
    }

    private static Stream<List<Value>> help() {
        return Stream.of(
                row("(all)", "The example is invented. Write over it, then run 'trunkline check' on this."),
                row(
                        "switches",
                        "Your sites, and the carriers, which are external. Sessions: the most calls at once; empty for no limit."),
                row("switches", "Transit says whether it may pass calls on between two others."),
                row(
                        "trunk groups",
                        "One row for each site and carrier that you could join. The price is the rent of one channel."),
                row(
                        "trunk groups",
                        "A price per minute applies to every call on the group. If calls in are free, give them a switch and groups of their own."),
                row("trunk groups", "Optional columns: module (channels are sold by so many), least, most."),
                row("destinations", "What any of several switches can serve."),
                row(
                        "demands",
                        "The load of the busiest hour: the mean number of calls at once. 'trunkline traffic' measures it in call records."));
    }

    private static Stream<List<Value>> settings() {
        return Stream.of(
                row(Field.NAME, "", "The file's name by default"),
                row(Field.CURRENCY, "£", "A sign or a code"),
                row(Field.TERM, "month", "What the prices are for"),
                row(
                        Field.MINUTES_PER_ERLANG,
                        7400,
                        "The minutes on a bill for each erlang of the busy hour; needed with a price per minute"),
                row(Field.GOS_NORMAL, 0.01, "The share of calls that may be blocked"),
                row(Field.GOS_FAILURE, 0.05, "The same while a group, a carrier or a site is down"),
                row(Field.FAILURE_FOR, "all", "Who gets that second target: all demands"));
    }
}
