package org.trunkline.documents.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.design.GrowthFactor;
import org.trunkline.api.format.Value;
import org.trunkline.model.CallClass;
import org.trunkline.model.Demand;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.GradeOfService.FailureFor;
import org.trunkline.model.GradeOfService.Part;
import org.trunkline.model.Pair;
import org.trunkline.model.Surge;

/** Reads and validates a scenario's calls: their targets, classes, demands and surges. */
final class DemandReader {
    private static final Range LOAD = Range.between(0, Limits.ERLANGS, "a load in erlangs");
    private static final Range FACTOR =
            new Range(x -> x > 0 && x <= 1000, "a factor above 0, up to 1,000, such as 2 for twice the load");
    private static final String[] TARGETS = {"normal", "failure", "failureFor"};

    private final Entry root;
    private final Faults faults;
    private final Ends ends;
    private final int periods;
    private final GradeOfService gos;
    private final Map<String, GradeOfService> gosByClass = new LinkedHashMap<>();
    private final List<CallClass> classes = new ArrayList<>();
    private final UniqueKeys<Key> demandKeys;

    private record Key(Pair pair, String callClass) {}

    DemandReader(Entry root, Faults faults, Ends ends, int periods) {
        this.root = root;
        this.faults = faults;
        this.ends = ends;
        this.periods = periods;
        demandKeys = new UniqueKeys<>(faults);
        gos = targets(root.child("gos", TARGETS), GradeOfService.DEFAULT);
        readClasses();
    }

    GradeOfService gos() {
        return gos;
    }

    List<CallClass> classes() {
        return classes;
    }

    Value where(Demand demand) {
        return demandKeys.where(new Key(demand.pair(), demand.callClass()));
    }

    private void readClasses() {
        UniqueKeys<String> ids = new UniqueKeys<>(faults);
        Prefixes prefixes = new Prefixes(faults, "class");
        List<Value> items = root.optionalItems("classes");
        for (int rank = 0; rank < items.size(); rank++) {
            Entry entry = root.entry(items.get(rank), "id", "gos", "prefixes");
            Optional<String> id = entry.id(ids, "class");
            Entry own = entry.child("gos", TARGETS);
            CallClass read = new CallClass(id.orElse(""), targets(own, gos), stated(own), prefixes.read(entry));
            if (!read.id().equals(CallClass.ORDINARY)) {
                id.ifPresent(name -> {
                    classes.add(read);
                    gosByClass.put(name, read.gos());
                });
            } else if (rank < items.size() - 1
                    || !read.gos().equals(gos)
                    || !read.prefixes().isEmpty()) {
                entry.fault(
                        "The class \"ordinary\" is always there, as the least urgent, with the scenario's gos.",
                        "Remove it here, and give its targets in the scenario's gos.");
            }
        }
        gosByClass.put(CallClass.ORDINARY, gos);
    }

    private static GradeOfService targets(Entry own, GradeOfService otherwise) {
        return new GradeOfService(
                own.optionalNumber("normal", Range.BLOCKING).orElse(otherwise.normal()),
                own.optionalNumber("failure", Range.BLOCKING).orElse(otherwise.failure()),
                failureFor(own, otherwise));
    }

    private static FailureFor failureFor(Entry own, GradeOfService otherwise) {
        return own.word("failureFor", List.of(FailureFor.values()), FailureFor::toString)
                .orElse(otherwise.failureFor());
    }

    private static Set<Part> stated(Entry own) {
        Set<Part> parts = EnumSet.noneOf(Part.class);
        own.optional("normal").ifPresent(field -> parts.add(Part.NORMAL));
        own.optional("failure").ifPresent(field -> parts.add(Part.FAILURE));
        own.optional("failureFor").ifPresent(field -> parts.add(Part.FAILURE_FOR));
        return parts;
    }

    List<Demand> demands() {
        List<Demand> demands = new ArrayList<>();
        for (Value item : root.items("demands")) {
            Entry entry = root.entry(item, "a", "b", "class", "erlangs", "gos", "growth");
            Optional<String> callClass = callClass(entry);
            Optional<Key> key = ends.pair(entry)
                    .flatMap(pair -> callClass.map(id -> new Key(pair, id)))
                    .filter(found -> demandKeys.add(
                            found,
                            item,
                            "The demand " + Demand.name(found.pair(), found.callClass()),
                            "Give each pair one demand" + (classes.isEmpty() ? "" : " in each class")
                                    + ", with both directions summed."));
            List<Double> erlangs = entry.required("erlangs")
                    .map(field -> faults.byPeriod(field, periods, LOAD))
                    .orElse(List.of());
            Entry own = entry.child("gos", TARGETS);
            List<GradeOfService> targets = entry.optional("gos").isPresent()
                    ? ownTargets(own, gosByClass.getOrDefault(callClass.orElse(""), gos))
                    : List.of();
            OptionalDouble growth = entry.optional("growth").map(this::growth).orElse(OptionalDouble.empty());
            key.ifPresent(found ->
                    demands.add(new Demand(found.pair(), erlangs, targets, stated(own), found.callClass(), growth)));
        }
        return demands;
    }

    private OptionalDouble growth(Value field) {
        String text = field instanceof Value.Text given ? given.text() : Faults.quote(field);
        if (field instanceof Value.Numeral rate
                && rate.number() > -1
                && rate.number() <= GrowthFactor.MOST_AS_FRACTION) {
            text = BigDecimal.valueOf(rate.number()).movePointRight(2).toPlainString() + "%";
        }
        try {
            return OptionalDouble.of(GrowthFactor.parseYearly(text));
        } catch (BadInputException e) {
            e.faults().forEach(fault -> faults.add(field, fault.problem(), fault.remedy()));
            return OptionalDouble.empty();
        }
    }

    private Optional<String> callClass(Entry entry) {
        return entry.optional("class")
                .map(field -> faults.reference(field, "class", gosByClass.keySet()))
                .orElse(Optional.of(CallClass.ORDINARY));
    }

    private List<GradeOfService> ownTargets(Entry own, GradeOfService otherwise) {
        List<Double> normal = ownTarget(own.optional("normal"), otherwise.normal());
        List<Double> failure = ownTarget(own.optional("failure"), otherwise.failure());
        FailureFor failureFor = failureFor(own, otherwise);
        return IntStream.range(0, Math.min(normal.size(), failure.size()))
                .mapToObj(period -> new GradeOfService(normal.get(period), failure.get(period), failureFor))
                .toList();
    }

    private List<Double> ownTarget(Optional<Value> field, double otherwise) {
        if (field.isPresent() && field.get() instanceof Value.Items) {
            return faults.byPeriod(field.get(), periods, Range.BLOCKING);
        }
        return Collections.nCopies(
                periods,
                field.map(one -> faults.number(one, Range.BLOCKING).orElse(otherwise))
                        .orElse(otherwise));
    }

    List<Surge> surges() {
        UniqueKeys<String> ids = new UniqueKeys<>(faults);
        List<Surge> surges = new ArrayList<>();
        for (Value item : root.optionalItems("surges")) {
            Entry entry = root.entry(item, "id", "factor", "class", "at", "duringFailures");
            surges.add(new Surge(
                    entry.id(ids, "surge").orElse(""),
                    entry.number("factor", FACTOR),
                    callClass(entry).orElse(CallClass.ORDINARY),
                    entry.optional("at").flatMap(field -> faults.reference(field, ends.kind(), ends.ids())),
                    entry.truth("duringFailures", false)));
        }
        return surges;
    }
}
