package org.trunkline.sheets.internal;

import static org.trunkline.sheets.internal.ScenarioTables.row;
import static org.trunkline.sheets.internal.ScenarioTables.table;

import java.util.List;
import java.util.stream.Stream;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.Value;

/** A small network, with invented fibres and traffic, that designs as it is and shows the tables of a flat network. */
final class Template {

    private Template() {}

    static List<Table> tables() {
        return List.of(
                table(TableKind.HELP, List.of("table", "what goes in it"), help()),
                table(
                        TableKind.NODES,
                        List.of("id", "lon", "lat"),
                        Stream.of(
                                row("Paris", 2.35, 48.86),
                                row("Lyon", 4.84, 45.76),
                                row("Marseille", 5.37, 43.3),
                                row("Toulouse", 1.44, 43.6),
                                row("Bordeaux", -0.58, 44.84))),
                table(
                        TableKind.LINKS,
                        List.of("id", "a", "b", "length (km)", "capacity"),
                        Stream.of(
                                row("L1", "Paris", "Lyon", 465, ""),
                                row("L2", "Lyon", "Marseille", 315, ""),
                                row("L3", "Marseille", "Toulouse", 405, ""),
                                row("L4", "Toulouse", "Bordeaux", 245, ""),
                                row("L5", "Bordeaux", "Paris", 585, ""),
                                row("L6", "Lyon", "Bordeaux", LinkSheet.NO_LENGTH, 2016))),
                table(
                        TableKind.SWITCHES,
                        List.of("id", "node", "transit"),
                        Stream.of(
                                row("Paris", "Paris", "yes"),
                                row("Lyon", "Lyon", "yes"),
                                row("Marseille", "Marseille", "yes"),
                                row("Bordeaux", "Bordeaux", "no"))),
                table(
                        TableKind.DEMANDS,
                        List.of("a", "b", "morning (erlangs)", "evening (erlangs)"),
                        Stream.of(
                                row("Paris", "Lyon", 310, 240),
                                row("Paris", "Marseille", 220, 260),
                                row("Paris", "Bordeaux", 150, 135.5),
                                row("Lyon", "Marseille", 95, 110),
                                row("Lyon", "Bordeaux", 40, 32),
                                row("Marseille", "Bordeaux", 28, 36))),
                table(TableKind.RISK_GROUPS, List.of("id", "links"), Stream.empty()),
                table(TableKind.TRUNK_GROUPS, List.of("a", "b"), Stream.empty()),
                table(TableKind.CIRCUITS, List.of("a", "b", "count", "links", "nodes"), Stream.empty()),
                table(TableKind.SETTINGS, List.of("setting", "value", "notes"), settings()));
    }

    private static Stream<List<Value>> help() {
        return Stream.of(
                row(
                        "(all)",
                        "The example's fibres and traffic are invented. Write over them, then run 'trunkline check' on this."),
                row(
                        "nodes",
                        "The sites of the fibre map. Coordinates are in degrees, and optional where links have lengths."),
                row(
                        "links",
                        "One row for each fibre. No length: the great-circle one. No capacity (in circuits): unlimited."),
                row(
                        "links",
                        "Optional columns: status (built, candidate, retired), build cost, cuts per year, repair hours."),
                row(
                        "switches",
                        "Optional columns: prefixes (as in 331; 332), sip address, sessions, session price, external."),
                row(
                        "switches",
                        "Each sits at a node. Transit says whether it may carry calls between two other switches."),
                row(
                        "demands",
                        "A column for each period, both directions summed. Its heading may say ccs, calls or minutes."),
                row(
                        "demands",
                        "Or a sheet for each period, such as 'demands morning', with a square matrix of the switches."),
                row("risk groups", "Optional. Links that fail together, as in: L1, L6"),
                row("trunk groups", "Optional. The only pairs that may have trunks; if it is empty, every pair may."),
                row(
                        "trunk groups",
                        "Optional columns: id, transport (circuits, pooled, leased), price, price per minute, module, least, most."),
                row(
                        "(more)",
                        "Hierarchies and emergency calls have the further tables destinations, classes and surges: see the manual."),
                row(
                        "existing circuits",
                        "Optional, for 'design --existing'. The path is links (L1 > L2) or nodes (Paris > Lyon)."),
                row("settings", "Optional. A setting that is left empty has its default."));
    }

    private static Stream<List<Value>> settings() {
        return Stream.of(
                row(Field.NAME, "", "The file's name by default"),
                row(Field.DESCRIPTION, "", "Any text"),
                row(Field.DISTANCE_UNIT, "", "km or mi; by default as the heading of the lengths says"),
                row(Field.PORT, 300, "A trunk has two ports"),
                row(Field.TRUNK_PER_DISTANCE, "", "By the distance between its switches; 0.05 a mile by default"),
                row(Field.CIRCUIT_PER_DISTANCE, "", "By the length of its path; 0.25 a mile by default"),
                row(Field.GOS_NORMAL, 0.01, "The share of calls that may be blocked"),
                row(Field.GOS_FAILURE, 0.5, "The same for pairs that a failure hits"),
                row(Field.FAILURE_FOR, "", "hit (the default), or all to give every pair that target in every failure"),
                row(Field.MOST_TRANSITS, "", "The most transit switches on a route: 1 (the default), 2 or 3"),
                row(Field.TERM, "", "What all prices are for, such as month"),
                row(Field.MINUTES_PER_ERLANG, "", "The minutes on a bill for each erlang, with a price per minute"),
                row(
                        Field.LOAD_UNIT,
                        "",
                        "erlangs (the default) or ccs or calls or minutes; where a heading names none"),
                row("holding time (s)", "", "For loads in busy-hour calls"),
                row(Field.BUSY_HOUR_FACTOR, "", "For loads in daily minutes: the busy hour's share of the day"),
                row(Field.MATRIX, "", "For symmetric loads: per-direction or summed"),
                row(Field.DECIMAL, "", "For numbers stored as text: point or comma"),
                row(Field.CURRENCY, "", "A sign or a code, shown with costs; by default that of the prices"),
                row(Field.MODULE, "", "E1 or DS1, in which results also count trunks"),
                row("circuit rate (kbit/s)", "", "For capacities that are bit rates"),
                row(Field.OPPOSITE_LINKS, "", "For links listed in both directions: same or separate"),
                row(Field.COMMON_VARIATION, "", "Of all loads together from day to day, as a coefficient of variation"),
                row(Field.PAIR_VARIATION, "", "Of each pair's own load from day to day"),
                row(Field.RETRY_PROBABILITY, "", "That a blocked attempt is repeated"),
                row("retry delay (s)", "", "60 by default"),
                row("simulated holding time (s)", "", "The mean length of a simulated call"),
                row(Field.CUTS_PER_DISTANCE, "", "For links without their own"),
                row(Field.REPAIR, "", "For links without their own"),
                row(Field.PERIODS, "", "The order of the periods; by default that of the columns or sheets"),
                row(Field.DIRECT_BLOCKING, "", "Of the virtual-trunk rule; 0.05 by default"),
                row(Field.OCCUPANCY, "", "Of the virtual-trunk rule; 0.85 by default"));
    }
}
