package org.trunkline.sheets.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trunkline.api.Limits;
import org.trunkline.api.Spelling;
import org.trunkline.api.design.GrowthFactor;
import org.trunkline.api.format.ReadOptions.Matrix;
import org.trunkline.api.format.Value;
import org.trunkline.model.CallClass;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.toolkit.reading.UnitText.Direction;

/** Collects loads from one switch to another, and makes of them one demand for each pair and class. */
final class DemandCollector {
    /** From this share of equal opposite loads up, a table is symmetric but for slips. */
    private static final double SYMMETRIC = 0.75;

    private final TableSet tables;
    private final Optional<Matrix> stated;
    private final Map<String, Value.Text> periods = new LinkedHashMap<>();
    private final Map<List<String>, Demand> demands = new LinkedHashMap<>();

    /** What the headings of a period say of its two directions; it comes before the options. */
    private final Map<String, Matrix> headed = new HashMap<>();

    private final Set<String> incoming = new HashSet<>();

    DemandCollector(TableSet tables, Optional<Matrix> stated) {
        this.tables = tables;
        this.stated = stated;
    }

    /** The loads between two switches, by period: from a to b, and back. */
    static final class Demand {
        private final Value.Text a;
        private final Value.Text b;
        private final Value.Text callClass;
        private final String place;
        private final Map<String, Value> forth = new HashMap<>();
        private final Map<String, Value> back = new HashMap<>();
        private final Map<Field, Map<String, Value>> targets = new TreeMap<>();
        private Optional<Value> failureFor = Optional.empty();
        private Optional<Value.Numeral> growth = Optional.empty();

        private Demand(Value.Text a, Value.Text b, Value.Text callClass, String place) {
            this.callClass = callClass;
            this.a = a;
            this.b = b;
            this.place = place;
        }

        /** Sets one of the demand's own grades of service in a period. */
        void target(Field which, String period, Value blocking) {
            targets.computeIfAbsent(which, first -> new HashMap<>()).put(period, blocking);
        }

        void failureFor(Value who) {
            failureFor = Optional.of(who);
        }
    }

    /** The name of a period, as it was first spelt. */
    String period(String name, String place) {
        String known = periods.containsKey(name)
                ? name
                : new NameIndex(periods.keySet()).find(name).orElse(name);
        periods.putIfAbsent(known, new Value.Text(known, place));
        if (periods.size() > Limits.PERIODS) {
            tables.stop(place, "There are more than the limit of " + Limits.PERIODS + " periods.", "Keep the busiest.");
            tables.throwIfStopped();
        }
        return known;
    }

    /** The two ends that a row or a cell names, in its order, and the class of its calls. */
    record Calls(Value.Text one, Value.Text other, Value.Text callClass) {
        Calls(Value.Text one, Value.Text other) {
            this(one, other, new Value.Text(CallClass.ORDINARY, one.place()));
        }
    }

    /** Adds a load; {@code direction} is what its heading says. */
    Demand add(Calls calls, String place, String period, Value erlangs, Direction direction) {
        boolean backward = direction == Direction.BACKWARD;
        Value.Text from = backward ? calls.other() : calls.one();
        Value.Text to = backward ? calls.one() : calls.other();
        if (direction != Direction.UNSTATED) {
            headed.putIfAbsent(period, direction == Direction.BOTH ? Matrix.SUMMED : Matrix.PER_DIRECTION);
        }
        Demand demand = demands.computeIfAbsent(
                Stream.concat(
                                Stream.of(from.text(), to.text()).sorted(),
                                Stream.of(calls.callClass().text()))
                        .toList(),
                first -> new Demand(from, to, calls.callClass(), place));
        if (demands.size() > Limits.DEMANDS) {
            tables.stop(
                    place,
                    String.format(Locale.ROOT, "There are more than the limit of %,d demands.", Limits.DEMANDS),
                    "Merge some switches, or plan the network in parts.");
            tables.throwIfStopped();
        }
        Value earlier = (demand.a.text().equals(from.text()) ? demand.forth : demand.back).putIfAbsent(period, erlangs);
        if (backward) {
            incoming.add(erlangs.place());
        }
        // What one switch sends, the other receives: a report of both gives each load twice.
        if (earlier != null
                && !(backward != incoming.contains(earlier.place()) && isSame(load(earlier), load(erlangs)))) {
            tables.fault(
                    erlangs.place(),
                    "The load from " + from.text() + " to " + to.text() + " in " + Texts.quote(period)
                            + " is a duplicate; the first is at " + earlier.place() + ".",
                    "Add the two up, or give each period a name of its own.");
        }
        return demand;
    }

    /** Sets a demand's yearly growth, as a factor. Its directions and periods may stand in several rows, but have one growth. */
    void grow(Demand demand, Value.Numeral factor) {
        Value.Numeral earlier = demand.growth.orElse(factor);
        if (earlier.number() != factor.number()) {
            tables.warn(
                    factor.place(),
                    "This growth differs from that at " + earlier.place()
                            + ". A demand has one for both directions and all periods, so the higher was taken.");
        }
        demand.growth = Optional.of(factor.number() > earlier.number() ? factor : earlier);
    }

    /** Every switch that is named. */
    Stream<Value.Text> ends() {
        return demands.values().stream().flatMap(demand -> Stream.of(demand.a, demand.b));
    }

    /** Puts the periods that a cell lists first, in its order. */
    void order(Cell list) {
        NameIndex known = new NameIndex(periods.keySet());
        Map<String, Value.Text> ordered = new LinkedHashMap<>();
        for (String name : known.split(list.text())) {
            known.find(name)
                    .ifPresentOrElse(
                            period -> ordered.put(period, new Value.Text(period, list.place())),
                            () -> tables.fault(
                                    list.place(),
                                    "The demands have no period " + Texts.quote(name) + ".",
                                    Spelling.remedy(name, known.all(), "Correct the name.")));
        }
        periods.forEach(ordered::putIfAbsent);
        periods.clear();
        periods.putAll(ordered);
    }

    List<Value> periods() {
        return List.copyOf(periods.values());
    }

    /** A column or a matrix called "emergency" would be read as a period of ordinary calls. */
    void requireNoPeriodNamedAs(NameIndex classes) {
        periods.forEach(
                (period, where) -> classes.all().stream()
                        .filter(id -> !Texts.words(id).isEmpty()
                                && Texts.words(period).containsAll(Texts.words(id)))
                        .findFirst()
                        .ifPresent(
                                id -> tables.fault(
                                        where.place(),
                                        Texts.quote(period) + " would be a period, but seems to name the class "
                                                + Texts.quote(id) + ".",
                                        "List the demands with a column \"class\". If it is a period, name it in the setting \"periods\".")));
    }

    /** The demands; {@code gos} gives a class's targets, for the periods in which a demand has none of its own. */
    List<Value> demands(BiFunction<String, Field, Value> gos) {
        periods.keySet().forEach(this::judgeDirections);
        List<Value> documents = new ArrayList<>();
        for (Demand demand : demands.values()) {
            Map<String, Value> fields = new LinkedHashMap<>();
            fields.put("a", demand.a);
            fields.put("b", demand.b);
            fields.put("erlangs", byPeriod(demand, period -> whole(demand, period)));
            fields.put("class", demand.callClass);
            Map<Field, Value> targets = new EnumMap<>(Field.class);
            demand.targets.forEach((which, own) -> targets.put(
                    which,
                    byPeriod(demand, period -> own.getOrDefault(period, gos.apply(demand.callClass.text(), which)))));
            demand.failureFor.ifPresent(who -> targets.put(Field.FAILURE_FOR, who));
            if (!targets.isEmpty()) {
                fields.put("gos", gos(targets, demand.place));
            }
            demand.growth.ifPresent(
                    factor -> fields.put("growth", new Value.Text(GrowthFactor.rate(factor.number()), factor.place())));
            documents.add(new Value.Fields(fields, demand.place));
        }
        return documents;
    }

    /** The {@code gos} of a demand or a class, with the parts that it states and no others. */
    static Value gos(Map<Field, Value> targets, String place) {
        Map<String, Value> parts = new LinkedHashMap<>();
        targets.forEach((which, target) -> parts.put(
                which == Field.GOS_NORMAL ? "normal" : which == Field.GOS_FAILURE ? "failure" : "failureFor", target));
        return new Value.Fields(parts, place);
    }

    private Value byPeriod(Demand demand, Function<String, Value> value) {
        return new Value.Items(periods.keySet().stream().map(value).toList(), demand.place);
    }

    private void judgeDirections(String period) {
        List<Demand> twoWay = demands.values().stream()
                .filter(demand -> load(demand.forth.get(period)) > 0 && load(demand.back.get(period)) > 0)
                .toList();
        if (headed.get(period) == Matrix.PER_DIRECTION
                && demands.values().stream()
                        .noneMatch(demand -> demand.forth.containsKey(period) && demand.back.containsKey(period))) {
            demands.values().stream()
                    .flatMap(demand -> Stream.of(demand.forth, demand.back))
                    .flatMap(loads -> Stream.ofNullable(loads.get(period)))
                    .findFirst()
                    .ifPresent(
                            load -> tables.fault(
                                    load.place(),
                                    "The loads of " + Texts.quote(period)
                                            + " are for one direction, and no pair has the other.",
                                    "Add the other direction, as rows or as a column; or, if these are all the traffic, head them \"both ways\"."));
        }
        if (twoWay.isEmpty() || stated.isPresent() || headed.containsKey(period)) {
            return;
        }
        List<Demand> equal = twoWay.stream()
                .filter(demand -> isSame(load(demand.forth.get(period)), load(demand.back.get(period))))
                .toList();
        if (equal.size() >= SYMMETRIC * twoWay.size()) {
            Demand example = equal.get(0);
            tables.fault(
                    Objects.requireNonNull(example.back.get(period)).place(),
                    "The loads of " + Texts.quote(period) + " are symmetric: that from " + example.b.text() + " to "
                            + example.a.text() + " is the same as that the other way, which is ambiguous.",
                    "Give --matrix per-direction if the two add up, or --matrix summed if each is the pair's whole load.");
        } else {
            tables.warn(
                    tables.path().toString(),
                    "Loads differ by direction, so those from A to B and from B to A were added up."
                            + " Give --matrix per-direction to confirm that.");
        }
    }

    private Value whole(Demand demand, String period) {
        Value forth = demand.forth.get(period);
        Value back = demand.back.get(period);
        if (forth == null || back == null) {
            return forth != null ? forth : back != null ? back : new Value.Numeral(0, demand.place);
        }
        double one = load(forth);
        double other = load(back);
        // A faulty load is handed on as it is, so that validation names its cell.
        if (!(one >= 0) || other == 0) {
            return forth;
        }
        if (!(other >= 0) || one == 0) {
            return back;
        }
        if (headed.getOrDefault(period, stated.orElse(Matrix.PER_DIRECTION)) != Matrix.SUMMED) {
            return new Value.Numeral(Numbers.rounded(one + other), forth.place());
        }
        if (!isSame(one, other)) {
            tables.fault(
                    back.place(),
                    "The matrix is said to be summed, but this load differs from that at " + forth.place() + ".",
                    "Make the two equal, or give --matrix per-direction.");
        }
        return forth;
    }

    private static boolean isSame(double one, double other) {
        return Math.abs(one - other) <= 1e-9 * one;
    }

    private static double load(@Nullable Value value) {
        return value instanceof Value.Numeral numeral ? numeral.number() : Double.NaN;
    }
}
