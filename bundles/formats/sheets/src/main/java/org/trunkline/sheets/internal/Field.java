package org.trunkline.sheets.internal;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import org.trunkline.api.Spelling;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.toolkit.reading.Unit.Dimension;
import org.trunkline.toolkit.reading.UnitText;

/** What a column or a setting can be called: first by Trunkline, then by planners, the surest name first. */
enum Field {
    NODE_ID(
            "id",
            "node id, node, site id, site, code, clli, office clli, office, exchange, node name, site name, name, location, city, pop, label"),
    LON("lon", "longitude, long, lng, longitude w, longitude west, longitude e, longitude east, lon w, long w"),
    LAT("lat", "latitude, latitude n, latitude north, latitude south"),
    V("V", "v coord, v coordinate, vertical"),
    H("H", "h coord, h coordinate, horizontal"),
    LINK_ID("id", "link id, link, span id, span, fibre id, fiber id, fibre, fiber, link name, name, label"),
    A(
            "a",
            "from, source, src, origin, a end, end a, node a, a node, site a, switch a, from node, from site,"
                    + " from switch, source node, source switch, origin node, originating, orig, start, node 1, end 1, switch 1, office a, originating switch, origin switch, a switch, a site, from city"),
    B(
            "b",
            "to, target, destination, dest, dst, z end, b end, end b, end z, z, node b, b node, node z, site b, site z,"
                    + " switch b, to node, to site, to switch, target node, target switch, destination node,"
                    + " destination switch, terminating, term, end, node 2, end 2, switch 2, office b, office z, terminating switch, b switch, b site, to city"),
    LENGTH(
            "length",
            "distance, dist, len, route length, link length, fibre length, fiber length, km, kilometres,"
                    + " kilometers, mi, miles, mileage, route km, route miles"),
    CAPACITY("capacity", "cap, max circuits, capacity circuits, capacity in circuits, max capacity"),
    STATUS("status", "lifecycle"),
    BUILD_COST("build cost", "construction cost, capex, cost to build"),
    CUTS("cuts per year", "cuts, cut rate"),
    REPAIR("repair hours", "repair time, repair, mttr, mean time to repair"),
    SWITCH_ID("id", "switch id, switch clli, switch, switch name, exchange, office, clli, code, name, label"),
    NODE(
            "node",
            "node id, site, site id, at node, fibre node, fiber node, node name, location, pop, city, site clli, office, building"),
    TRANSIT("transit", "tandem, is transit, transit allowed, allow transit, can transit"),
    PREFIXES("prefixes", "prefix, number prefixes, dialling prefixes"),
    ADDRESS("sip address", "sip, sip host, sip uri"),
    SESSIONS(
            "sessions",
            "max sessions, most sessions, session limit, licensed sessions, concurrent calls, max concurrent calls, max calls"),
    SESSION_PRICE("session price", "price per session, session cost, cost per session"),
    EXTERNAL("external", "is external, third party"),
    GROUP_ID("id", "group id, trunk group id, trunk group, group, group name, trunk group name, name"),
    TRANSPORT("transport", ""),
    PRICE("price", "rent, rental, channel price, trunk price, channel rent, channel cost, unit price, mrc, cost"),
    PRICE_PER_MINUTE("price per minute", "per minute, minute price, minute rate, call rate"),
    SUPPLIER("supplier", "provider, vendor"),
    GROUP_MODULE("module", "module size, block size"),
    LEAST("least", "at least, min, minimum, min trunks, min channels, minimum trunks, minimum channels"),
    MOST("most", "at most, max, maximum, max trunks, max channels, maximum trunks, maximum channels"),
    DESTINATION_ID("id", "destination, destination id, name"),
    SERVED_BY("switches", "switch, served by, members, sites, site, carriers"),
    CLASS_ID("id", "class, class id, call class, name"),
    PRIORITY("priority", "rank, urgency"),
    CLASS("class", "call class, traffic class"),
    SURGE_ID("id", "surge, surge id, name, event"),
    FACTOR("factor", "multiplier, times, load factor"),
    AT("at", "where, switch, destination, site"),
    DURING_FAILURES("during failures", "during failure, in failures, with failures"),
    LEASES("trunk groups", "trunk group, groups, leases, lease, leased groups"),
    SWITCHES("switches", "switch"),
    ITEM("item", ""),
    RISK_ID("id", "risk group, risk group id, group, group id, srlg, srlg id, srg, duct, conduit, name"),
    LINKS("links", "link, link id, link ids, spans, span, fibres, fibers, members, path, route"),
    NODES("nodes", "node path, sites"),
    SHARED_LENGTH("shared length", "trench length, duct length"),
    COUNT("count", "circuits, trunks, quantity, qty, number, channels"),
    PERIOD("period", "hour, load period"),
    DIRECTION("direction", "dir"),
    HOLDING_TIME(
            "holding time",
            "mean holding time, average holding time, avg holding time, hold time, aht, mht,"
                    + " acht, call duration, average call duration, call seconds"),
    BUSY_HOUR_FACTOR("busy-hour factor", "bh factor, bhf, busy hour share, busy hour ratio, busy hour, concentration"),
    GOS_NORMAL(
            "gos normal",
            "normal gos, gos, grade of service, normal grade of service, blocking target, normal blocking"),
    GOS_FAILURE("gos failure", "failure gos, failure grade of service, failure blocking"),
    FAILURE_FOR("failure for", "gos failure for, failure target for"),
    SETTING("setting", "settings, parameter, key, option, property, field, item, name"),
    VALUE("value", "values"),
    NAME("name", "scenario, scenario name, network, network name, title"),
    DESCRIPTION("description", "notes, comment"),
    FORMAT("format", ""),
    DISTANCE_UNIT("distance unit", "distance units, length unit, unit, units"),
    LOAD_UNIT("load unit", "traffic unit, demand unit"),
    MATRIX("matrix", ""),
    DECIMAL("decimal", "decimal mark, decimal separator"),
    PERIODS("periods", ""),
    TERM("term", "per, costs per, prices per, billing period"),
    MOST_TRANSITS("most transits", "max transits, maximum transits"),
    MINUTES_PER_ERLANG("minutes per erlang", ""),
    PORT("port cost", "port, costs port, port price, cost per port"),
    TRUNK_PER_DISTANCE(
            "trunk cost per distance", "trunk per distance, costs trunk per distance, trunk cost per, trunk cost"),
    CIRCUIT_PER_DISTANCE(
            "circuit cost per distance",
            "circuit per distance, costs circuit per distance, circuit cost per, circuit cost"),
    CURRENCY("currency", ""),
    MODULE("module", ""),
    CIRCUIT_RATE("circuit rate", "circuit kbps, circuit bit rate, bit rate, bandwidth per call"),
    OPPOSITE_LINKS("opposite links", ""),
    COMMON_VARIATION("common variation", "variation common"),
    PAIR_VARIATION("pair variation", "variation pair"),
    RETRY_PROBABILITY("retry probability", ""),
    RETRY_DELAY("retry delay", "retry seconds"),
    MODEL_HOLDING_TIME("simulated holding time", ""),
    CUTS_PER_DISTANCE("cuts per year per distance", "cuts per distance, cuts, cut rate"),
    DIRECT_BLOCKING("direct blocking", "virtual trunk direct blocking"),
    OCCUPANCY("occupancy", "virtual trunk occupancy");

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // Stream.toList is unmodifiable.
    private final List<String> keys;

    Field(String title, String synonyms) {
        this.title = title;
        keys = Arrays.stream((title + "," + synonyms).split(",", -1))
                .map(Texts::key)
                .filter(key -> !key.isEmpty())
                .toList();
    }

    String title() {
        return title;
    }

    /** How far down the list of names the heading is; negative if it is none of them. */
    int rank(Heading heading) {
        return heading.keys().stream()
                .mapToInt(keys::indexOf)
                .filter(rank -> rank >= 0)
                .findFirst()
                .orElseGet(() -> hasUnitOf(heading) && heading.isOnlyFiller() ? keys.size() : -1);
    }

    boolean isCalled(String key) {
        return keys.contains(key);
    }

    boolean matches(Heading heading) {
        return rank(heading) >= 0;
    }

    /** Whether it is the heading of this column. A period may be called anything, even "a", if it has a unit of load. */
    boolean heads(Heading heading) {
        boolean byTheMinute = heading.units()
                .per(Dimension.TIME)
                .filter(unit -> unit.size() <= 60)
                .isPresent();
        if (byTheMinute && (this == PRICE || this == PRICE_PER_MINUTE)) {
            return this == PRICE_PER_MINUTE
                    && (matches(heading)
                            || PRICE.matches(heading)
                            || heading.isOnlyFiller()
                            || heading.keys().contains("rate"));
        }
        return matches(heading)
                && (isQuantity() || heading.distanceUnit().isEmpty())
                && (this == HOLDING_TIME
                        || this == REPAIR
                        || this == LAT
                        || this == PRICE_PER_MINUTE
                        || !LoadConverter.hasLoadUnit(heading.units()))
                && (this != BUSY_HOUR_FACTOR
                        || heading.isPercent()
                        || !heading.keys().contains("busyhour"));
    }

    private boolean hasUnitOf(Heading heading) {
        UnitText units = heading.units();
        return switch (this) {
            case LENGTH -> units.unit(Dimension.LENGTH).isPresent();
            case CAPACITY ->
                units.unit(Dimension.CIRCUITS)
                        .or(() -> units.unit(Dimension.BIT_RATE))
                        .isPresent();
            case COUNT -> units.unit(Dimension.CIRCUITS).isPresent();
            default -> false;
        };
    }

    /** Whether a heading that is not understood has this field's unit or word, so that leaving it out would be a guess. */
    boolean mayBe(Heading heading) {
        if (this == PRICE || this == PRICE_PER_MINUTE) {
            return (this == PRICE_PER_MINUTE)
                            == Texts.words(heading.text()).stream().anyMatch(word -> word.matches("min|minutes?"))
                    && Texts.words(heading.text()).stream()
                            .anyMatch(word -> word.matches("prices?|rent|rental|tariff"));
        }
        return (this == LENGTH || this == CAPACITY || this == STATUS)
                && (hasUnitOf(heading)
                        || Texts.words(Heading.outside(heading.text())).contains(title));
    }

    /** Whether a second column of this name would contradict the first, and not just repeat it in another unit. */
    boolean hasOneMeaning() {
        return EnumSet.of(
                        CAPACITY, COUNT, STATUS, TRANSIT, BUILD_COST, SESSIONS, SESSION_PRICE, PRICE, PRICE_PER_MINUTE)
                .contains(this);
    }

    boolean isQuantity() {
        return EnumSet.of(
                        LENGTH,
                        SHARED_LENGTH,
                        CAPACITY,
                        COUNT,
                        BUILD_COST,
                        CUTS,
                        REPAIR,
                        VALUE,
                        SESSION_PRICE,
                        PRICE,
                        PRICE_PER_MINUTE)
                .contains(this);
    }

    /** Whether the heading looks like a slip for one of the names. Short words are too easily alike. */
    boolean resembles(Heading heading) {
        return !EnumSet.of(V, H, STATUS, CUTS, REPAIR, PREFIXES, ADDRESS, LEAST, MOST, AT, ITEM, SUPPLIER)
                        .contains(this)
                && heading.keys().stream()
                        .limit(3)
                        .anyMatch(key -> Spelling.nearest(
                                        key,
                                        keys.stream()
                                                .filter(name -> name.length() > 2
                                                        && key.length() > 2
                                                        && name.charAt(0) == key.charAt(0)
                                                        && Math.abs(name.length() - key.length()) < 2)
                                                .toList())
                                .isPresent());
    }
}
