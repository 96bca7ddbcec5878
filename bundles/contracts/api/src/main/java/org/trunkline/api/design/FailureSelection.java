package org.trunkline.api.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.Spelling;
import org.trunkline.model.Failure;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Link;
import org.trunkline.model.Scenario;

/**
 * Failures as a user names them. A name is a link's or a risk group's id, {@code node:ID} for a fibre node, {@code switch:ID}
 * for a switch, {@code group:ID} for a leased group, several of those joined by {@code +} for failures at the same time, or one
 * of the words {@code all} (every link, leased group and risk group), {@code nodes}, {@code switches} and {@code none}. An id
 * wins over a word.
 *
 * @param exempt names to leave out of those included
 */
public record FailureSelection(List<String> included, List<String> exempt) {
    private static final String NODE = "node:";
    private static final String SWITCH = "switch:";
    private static final String GROUP = "group:";
    private static final int MOST_PIECES = 20;

    /** Every link, leased group and risk group. */
    public static final FailureSelection ALL = new FailureSelection(List.of("all"), List.of());

    public FailureSelection {
        included = List.copyOf(included);
        exempt = List.copyOf(exempt);
    }

    /**
     * The failures meant, in the order named, each once. Only links in service can fail.
     *
     * @throws BadInputException for names that the scenario does not have
     */
    public List<Failure> resolve(Scenario given) {
        Scenario scenario = given.inService();
        Map<String, Failure> known = new LinkedHashMap<>();
        scenario.links().forEach(link -> known.put(link.id(), Failure.ofLink(link.id())));
        List<GroupTerms> leases = scenario.hierarchy().leases();
        leases.stream().map(Failure::ofLease).forEach(failure -> known.putIfAbsent(failure.id(), failure));
        scenario.riskGroups().forEach(risk -> known.put(risk.id(), risk.failure()));
        List<Failure> all = List.copyOf(known.values());
        List<Failure> nodes = scenario.nodes().stream()
                .map(node -> ofNode(scenario, node.id()))
                .toList();
        nodes.forEach(failure -> known.putIfAbsent(failure.id(), failure));
        List<Failure> switches = scenario.switches().stream()
                .map(each -> Failure.ofSwitch(each.id()))
                .toList();
        switches.forEach(failure -> known.putIfAbsent(failure.id(), failure));
        leases.forEach(
                lease -> lease.otherName().ifPresent(name -> known.putIfAbsent(GROUP + name, Failure.ofLease(lease))));
        Map<String, List<Failure>> words = Map.of(
                "all", all, "nodes", nodes, "switches", switches, "none", List.of(), Failure.NONE.id(), List.of());

        List<Fault> faults = new ArrayList<>();
        Set<Failure> chosen = new LinkedHashSet<>();
        Predicate<String> isFailure =
                name -> words.containsKey(name) || parts(name, known).stream().allMatch(known::containsKey);
        rejoined(included, ",", isFailure)
                .forEach(name -> chosen.addAll(meaning("--failures", name, known, words, faults)));
        rejoined(exempt, ",", isFailure)
                .forEach(name -> meaning("--exempt", name, known, words, faults).forEach(chosen::remove));
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return List.copyOf(chosen);
    }

    /** Without the names that the scenario lacks, such as those of candidate links that are not built. */
    public FailureSelection within(Scenario scenario) {
        return new FailureSelection(known(included, scenario), known(exempt, scenario));
    }

    private static List<String> known(List<String> names, Scenario scenario) {
        List<String> known = new ArrayList<>(names);
        known.removeIf(name -> {
            try {
                new FailureSelection(List.of(name), List.of()).resolve(scenario);
                return false;
            } catch (BadInputException unknown) {
                return true;
            }
        });
        return known;
    }

    /** The failure of a node, with its links. */
    public static Failure ofNode(Scenario scenario, String node) {
        List<String> links = scenario.links().stream()
                .filter(link -> link.otherEnd(node).isPresent())
                .map(Link::id)
                .toList();
        return new Failure(NODE + node, links, List.of(node));
    }

    private static List<String> parts(String name, Map<String, Failure> known) {
        return rejoined(List.of(name.split("\\+", -1)), "+", known::containsKey);
    }

    /** An id may hold the sign that sets ids apart, as "Washington, DC" does. Pieces that mean nothing alone are tried together. */
    private static List<String> rejoined(List<String> pieces, String sign, Predicate<String> isKnown) {
        List<String> names = new ArrayList<>();
        for (int from = 0, to; from < pieces.size(); from = to) {
            int first = from;
            to = IntStream.rangeClosed(from + 1, Math.min(pieces.size(), from + MOST_PIECES))
                    .filter(end -> isKnown.test(String.join(sign, pieces.subList(first, end))))
                    .findFirst()
                    .orElse(from + 1);
            names.add(String.join(sign, pieces.subList(from, to)));
        }
        return names;
    }

    private static List<Failure> meaning(
            String option,
            String name,
            Map<String, Failure> known,
            Map<String, List<Failure>> words,
            List<Fault> faults) {
        Failure single = known.get(name);
        if (single != null) {
            return List.of(single);
        }
        List<Failure> many = words.get(name);
        if (many != null) {
            return many;
        }
        List<Failure> together = new ArrayList<>();
        for (String part : parts(name, known)) {
            Failure failure = known.get(part);
            if (failure == null) {
                faults.add(new Fault(option, "The scenario has no failure \"" + part + "\".", remedy(part, known)));
            } else {
                together.add(failure);
            }
        }
        return List.of(new Failure(
                name,
                union(together, Failure::links),
                union(together, Failure::nodes),
                union(together, Failure::switches),
                union(together, Failure::groups)));
    }

    private static String remedy(String name, Map<String, Failure> known) {
        if (known.containsKey(NODE + name)) {
            return "For that node, write " + NODE + name + ".";
        }
        if (known.containsKey(SWITCH + name)) {
            return "For that switch, write " + SWITCH + name + ".";
        }
        return known.containsKey(GROUP + name)
                ? "For that leased group, write " + GROUP + name + "."
                : Spelling.remedy(
                        name,
                        known.keySet(),
                        "Name a link, a risk group, node:ID, switch:ID, or group:ID for a leased group.");
    }

    private static <T> List<T> union(List<Failure> failures, Function<Failure, List<T>> part) {
        return failures.stream().map(part).flatMap(List::stream).distinct().toList();
    }
}
