package org.trunkline.sheets.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.trunkline.api.format.Value;

/** A scenario document that uses a random choice of the fields of hierarchies, leases and classes, under awkward names. */
final class RandomHierarchy {
    private static final List<String> NAMES =
            List.of("Total", "=A1", "007", "a; b", "Zürich, Nord", "x-y", "<b>", "yes", "Leased", "T1", "O'Hare", "at");

    private final Random random;
    private final boolean mapped;
    private final List<String> names = new ArrayList<>(NAMES);
    private final List<String> switches;
    private final List<String> periods;
    private final List<String> leases = new ArrayList<>();

    RandomHierarchy(long seed) {
        random = new Random(31 * seed + 1000 * seed * seed);
        mapped = seed % 3 != 0;
        Collections.shuffle(names, random);
        switches = names.subList(0, 4);
        periods = List.of("busy", "18:00 (calls)", "night").subList(0, 1 + random.nextInt(3));
    }

    Value document() {
        Value.Builder document =
                Value.object().put("format", "trunkline-scenario/1").put("name", "random");
        if (mapped) {
            document.put("distanceUnit", "mi")
                    .put(
                            "nodes",
                            Value.of(
                                    switches, id -> Value.object().put("id", id).build()))
                    .put("links", Value.of(List.of(1, 2), this::link));
        }
        List<String> classes = List.of("emergency", names.get(5)).subList(0, random.nextInt(3));
        List<String> all =
                Stream.concat(classes.stream(), Stream.of("ordinary")).toList();
        Value.Builder costs =
                Value.object().put("minutesPerErlang", Value.of(periods, period -> Value.of(random.nextInt(9000))));
        sometimes(costs, "per", Value.of("quarter"));
        return document.put("switches", Value.of(switches, this::exchange))
                .put("destinations", Value.of(List.of(names.get(4)), this::destination))
                .put("trunkGroups", Value.of(List.of(1, 2, 3), this::group))
                .put("mostTransits", 1 + random.nextInt(3))
                .put("periods", periods)
                .put("classes", Value.of(classes, id -> callClass(id, classes.indexOf(id))))
                .put("demands", Value.of(all, this::demand))
                .put("surges", Value.of(names.subList(6, 6 + random.nextInt(3)), id -> surge(id, all)))
                .put("riskGroups", Value.of(List.of(names.get(8)), this::risk))
                .put("costs", costs.build())
                .put("gos", gos(false))
                .build();
    }

    private void sometimes(Value.Builder entry, String name, Value value) {
        if (random.nextBoolean()) {
            entry.put(name, value);
        }
    }

    private Value link(int to) {
        return Value.object()
                .put("id", "L" + to)
                .put("a", switches.get(0))
                .put("b", switches.get(to))
                .put("length", 10.5 * to)
                .build();
    }

    /** The last switch has a lease alone, and is on no map even where a node has its name. */
    private Value exchange(String id) {
        Value.Builder entry = Value.object().put("id", id);
        if (mapped && switches.indexOf(id) < 3) {
            entry.put("node", id);
        }
        sometimes(entry, "sessions", Value.of(1 + random.nextInt(2000)));
        sometimes(entry, "sessionPrice", Value.of(random.nextInt(2000) / 8.0));
        sometimes(entry, "external", Value.of(true));
        return entry.build();
    }

    private Value destination(String id) {
        Value.Builder entry = Value.object().put("id", id).put("switches", switches.subList(2, 4));
        sometimes(entry, "prefixes", Value.of(List.of("0044", "33"), Value::of));
        return entry.build();
    }

    private Value group(int to) {
        String transport =
                mapped && to < 3 ? List.of("circuits", "pooled", "leased").get(random.nextInt(3)) : "leased";
        Value.Builder entry = Value.object()
                .put("a", switches.get(0))
                .put("b", switches.get(to))
                .put("transport", transport);
        boolean named = random.nextBoolean();
        if (named) {
            entry.put("id", names.get(8 + to));
        }
        if (transport.equals("leased")) {
            leases.add(named ? names.get(8 + to) : switches.get(0) + "-" + switches.get(to));
            entry.put("price", 0);
        }
        sometimes(entry, "price", Value.of(1.234));
        sometimes(entry, "pricePerMinute", Value.of(0.0125));
        sometimes(entry, "module", Value.of(24));
        sometimes(entry, "least", Value.of(5));
        sometimes(entry, "most", Value.of(1200));
        return entry.build();
    }

    private Value gos(boolean byPeriod) {
        Value.Builder gos = Value.object();
        for (String part : List.of("normal", "failure")) {
            Supplier<Value> target = () -> Value.of((1 + random.nextInt(500)) / 1e4);
            sometimes(gos, part, byPeriod ? Value.of(periods, period -> target.get()) : target.get());
        }
        sometimes(gos, "failureFor", Value.of(random.nextBoolean() ? "all" : "hit"));
        return gos.build();
    }

    private Value callClass(String id, int rank) {
        Value.Builder entry = Value.object().put("id", id).put("gos", gos(false));
        sometimes(entry, "prefixes", Value.of(List.of("11" + rank, "091" + rank), Value::of));
        return entry.build();
    }

    private Value demand(String callClass) {
        Value.Builder entry = Value.object()
                .put("a", switches.get(1))
                .put("b", names.get(4))
                .put("class", callClass)
                .put("erlangs", Value.of(periods, period -> Value.of(random.nextInt(900) / 4.0)));
        sometimes(entry, "growth", Value.of((random.nextInt(400) - 100) / 4.0 + "%"));
        Value own = gos(true);
        return (own.equals(Value.object().build()) ? entry : entry.put("gos", own)).build();
    }

    private Value surge(String id, List<String> classes) {
        Value.Builder entry = Value.object().put("id", id).put("factor", 1.125);
        sometimes(entry, "class", Value.of(classes.get(0)));
        sometimes(entry, "at", Value.of(names.get(random.nextBoolean() ? 1 : 4)));
        sometimes(entry, "duringFailures", Value.of(true));
        return entry.build();
    }

    private Value risk(String id) {
        Value.Builder entry = Value.object().put("id", id).put("groups", leases);
        sometimes(entry, "switches", Value.of(switches.subList(1, 3), Value::of));
        return (mapped ? entry.put("links", List.of("L1")) : entry).build();
    }
}
