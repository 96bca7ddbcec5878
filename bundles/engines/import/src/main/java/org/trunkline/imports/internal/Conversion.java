package org.trunkline.imports.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.Usage;
import org.trunkline.api.imports.ImportOptions;
import org.trunkline.model.Costs;
import org.trunkline.model.Demand;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.FibreMap;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Link;
import org.trunkline.model.Node;
import org.trunkline.model.RiskGroup;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.model.VirtualTrunkSettings;
import org.trunkline.toolkit.reading.Texts;

/** The steps from files that were read to one scenario. */
final class Conversion {
    private final List<SourceFile> sources;
    private final List<String> fileNames;
    private final ImportOptions options;
    private final ImportLog log;
    private final SourceFile map;

    /** @param sources the files read, with those that draw a map made into one */
    Conversion(List<SourceFile> read, List<SourceFile> sources, ImportOptions options, ImportLog log) {
        fileNames = read.stream()
                .map(source -> String.valueOf(source.file().getFileName()))
                .toList();
        this.sources = sources;
        this.options = options;
        this.log = log;
        map = sources.stream()
                .filter(source -> !source.network().links().isEmpty())
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        sources.isEmpty() ? "" : sources.get(0).file().toString(),
                        "There is no fibre map"
                                + (sources.isEmpty()
                                        ? "."
                                        : ": this has " + sources.get(0).summary() + "."),
                        "Name the network's own file too, as in: trunkline import NETWORK MATRIX..."));
    }

    Scenario scenario() {
        NodeNames names = new NodeNames(map.network(), log);
        Fibres fibres = new Fibres(map.network(), names, log);
        log.throwIfFaulty();
        Geography geography = new Geography(map.network(), names, fibres.links(), options, log);
        List<Node> everyNode = geography.nodes();
        List<String> kept = connected(everyNode, fibres.links(), names);
        Set<String> isKept = Set.copyOf(kept);
        List<Node> nodes =
                everyNode.stream().filter(node -> isKept.contains(node.id())).toList();
        List<Link> links = geography.links().stream()
                .filter(link -> isKept.contains(link.a()))
                .toList();
        if (options.largestPart() && (nodes.size() > Limits.NODES || links.size() > Limits.LINKS)) {
            throw map.tooLarge("The largest part has ", nodes.size(), links.size(), "Export a part of the network.");
        }

        Matrices read = Matrices.of(
                periods(),
                source -> source.equals(map) ? names : names.forMatrix(source),
                everyNode.stream().map(Node::id).collect(Collectors.toCollection(LinkedHashSet::new)),
                log);
        List<Link> built = links.stream().filter(Link::isBuilt).toList();
        Gravity gravity = new Gravity(map.network(), names, built);
        List<String> switches = Switches.choose(
                sites(nodes, links, names), read.isEmpty() ? gravity.weights() : read.byNode(), options, log);
        Map<String, String> switchOfNode = options.home()
                ? Switches.nearest(
                        switches, new FibreMap(assemble(nodes, built, switches, List.of(), List.of(), List.of())))
                : switches.stream().collect(Collectors.toMap(node -> node, node -> node));
        Matrices traffic = traffic(read, gravity, switchOfNode);
        double scale = scale(traffic);
        List<Demand> demands = traffic.demands(scale);
        requireWithinLimit(demands);
        List<RiskGroup> risks = fibres.riskGroups(links, map.snapMetres());
        log.tell("Link capacities and prices are not imported: links are unlimited, at Trunkline's default prices.");
        log.tell("The scenario has " + ImportLog.count(nodes.size(), "node") + ", "
                + ImportLog.count(links.size(), "fibre link")
                + ", " + ImportLog.count(switches.size(), "switch") + " and " + ImportLog.count(demands.size(), "pair")
                + " with traffic.");
        for (int period = 0; !demands.isEmpty() && period < traffic.periods().size(); period++) {
            log.tell("  " + traffic.periods().get(period) + ": " + ImportLog.amount(traffic.total(period) * scale)
                    + " erlangs");
        }
        return assemble(nodes, links, switches, traffic.periods(), demands, risks);
    }

    /** The nodes that can have a switch: those that are built and that built links join, apart from mere junctions of lines. */
    private List<String> sites(List<Node> nodes, List<Link> links, NodeNames names) {
        for (Link.Status status : List.of(Link.Status.CANDIDATE, Link.Status.RETIRED)) {
            long count = links.stream().filter(link -> link.status() == status).count();
            if (count > 0) {
                log.tell("Kept " + ImportLog.count(count, "link") + " as " + status.word() + ", without circuits"
                        + (status == Link.Status.CANDIDATE ? " until built; the file gives no buildCost." : "."));
            }
        }
        if (links.stream().noneMatch(Link::isBuilt)) {
            throw new BadInputException(
                    map.file().toString(),
                    "None of the links is built.",
                    "To plan on them as if they were, give a mapping with the row: links,"
                            + log.usage().stream()
                                    .filter(part -> part.source().endsWith("links")
                                            && part.meaning().endsWith("status"))
                                    .map(Usage::part)
                                    .findFirst()
                                    .orElse("status")
                            + ",,ignore.");
        }
        List<String> served =
                largestPart(nodes, links.stream().filter(Link::isBuilt).toList(), names);
        if (served.size() < nodes.size()) {
            log.warning("Nodes that only planned or retired links join to the rest have no switch: "
                    + Texts.some(nodes.stream()
                            .map(Node::id)
                            .filter(node -> !served.contains(node))
                            .toList()) + ".");
        }
        if (!options.switches().isEmpty()) {
            return served;
        }
        List<String> notBuilt =
                served.stream().filter(node -> !names.isBuilt(node)).toList();
        if (!notBuilt.isEmpty()) {
            log.warning("No switch for " + ImportLog.count(notBuilt.size(), "planned or retired node") + ": "
                    + Texts.some(notBuilt) + ". Links there keep their own status; --switches can name such a node.");
        }
        // A map of lines alone has nothing but junctions.
        boolean junctionsServe =
                served.stream().filter(node -> !names.isJunction(node)).count() < 2;
        return served.stream()
                .filter(node -> names.isBuilt(node) && (junctionsServe || !names.isJunction(node)))
                .toList();
    }

    /** The part with most sites, and of those the longest. Junctions do not count: a scribble may have many. */
    private static List<String> largestPart(List<Node> nodes, List<Link> links, NodeNames names) {
        Map<String, Double> lengthAt = new HashMap<>();
        links.forEach(link -> lengthAt.merge(link.a(), link.length().orElse(0), Double::sum));
        record Part(List<String> nodes, long sites, double length) {}
        return FibreMap.parts(nodes, links).stream()
                .map(part -> new Part(
                        part,
                        part.stream().filter(node -> !names.isJunction(node)).count(),
                        part.stream()
                                .mapToDouble(node -> lengthAt.getOrDefault(node, 0.0))
                                .sum()))
                .max(Comparator.comparingLong((Part part) -> part.sites() < 2 ? 0 : part.sites())
                        .thenComparingDouble(Part::length))
                .orElseThrow()
                .nodes();
    }

    private List<String> connected(List<Node> nodes, List<Link> links, NodeNames names) {
        List<String> largest = largestPart(nodes, links, names);
        Set<String> joined = Set.copyOf(largest);
        List<String> cutOff = nodes.stream()
                .map(Node::id)
                .filter(node -> !joined.contains(node))
                .toList();
        if (!cutOff.isEmpty() && !options.largestPart()) {
            throw new BadInputException(
                    map.file().toString(),
                    "The map is disconnected: no link joins " + Texts.some(cutOff) + " to the other "
                            + ImportLog.count(largest.size(), "node") + ".",
                    "Give --largest-part to leave these out, or add links." + log.nearMisses());
        }
        if (!cutOff.isEmpty()) {
            log.warning("Nodes that no link joins to the rest are left out: " + Texts.some(cutOff) + ".");
        }
        return largest;
    }

    /** The files whose demands become periods. */
    private List<SourceFile> periods() {
        // A network's own demands are seldom on the scale of the matrices that were measured on it.
        boolean replaced = !options.ownDemand()
                && sources.stream().anyMatch(source -> source.network().links().isEmpty());
        if (replaced && !map.network().demands().isEmpty()) {
            log.warning("The matrices take the place of the demands in "
                    + map.file().getFileName() + "; --own-demand keeps those too.");
        }
        List<SourceFile> periods = new ArrayList<>();
        for (SourceFile source : sources) {
            if (source.equals(map)) {
                if (!replaced && !source.network().demands().isEmpty()) {
                    periods.add(source);
                }
                continue;
            }
            periods.add(source);
            if (!source.network().links().isEmpty()
                    && source.network().demands().isEmpty()) {
                log.fault(
                        source.file().toString(),
                        "This is a second map, and has no demands.",
                        "Import one map at a time.");
            } else if (!source.network().links().isEmpty()) {
                log.warning("The links are those of " + map.file().getFileName()
                        + "; of the other files only the demands are read.");
            }
        }
        if (periods.size() > Limits.PERIODS) {
            log.fault(
                    "",
                    "There are " + periods.size() + " matrices, and the limit is " + Limits.PERIODS + " periods.",
                    "Name the busiest.");
        }
        List<String> units = periods.stream()
                .map(source -> source.network().demandUnit())
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
        if (units.size() > 1) {
            log.fault(
                    "",
                    "The matrices are in different units: " + Texts.some(units) + ".",
                    "Give matrices of one unit.");
        }
        log.throwIfFaulty();
        return periods;
    }

    private Matrices traffic(Matrices read, Gravity gravity, Map<String, String> switchOfNode) {
        if (options.gravityErlangs().isPresent()) {
            if (!read.isEmpty()) {
                throw new BadInputException(
                        "--gravity", "The files have traffic of their own.", "Scale that with --total-erlangs.");
            }
            return gravity.traffic(switchOfNode, log);
        }
        if (read.isEmpty()) {
            log.warning(
                    "The files have no traffic, so the scenario has no demands. Add them, or give --gravity ERLANGS for made-up ones.");
            return new Matrices(List.of("busy-hour"));
        }
        log.tell("Added up the two directions of each demand.");
        Matrices served = read.between(switchOfNode);
        double lost = 1 - served.busiest() / read.busiest();
        if (lost > 1e-9) {
            log.warning(ImportLog.amount(100 * lost) + "% of the demand is left out: "
                    + (options.home()
                            ? "each node is served by its nearest switch, and this does not pass between two."
                            : "it begins or ends at a node without a switch. --home gives it to the nearest switch."));
        }
        return served;
    }

    private double scale(Matrices traffic) {
        if (traffic.isEmpty()) {
            return 1;
        }
        if (options.gravityErlangs().isPresent()) {
            return options.gravityErlangs().getAsDouble() / traffic.busiest();
        }
        if (options.scale().isEmpty() && options.totalErlangs().isEmpty()) {
            log.warning("One unit of demand is taken for one erlang; --scale or --total-erlangs changes that.");
            return 1;
        }
        double scale = options.scale().orElseGet(() -> options.totalErlangs().getAsDouble() / traffic.busiest());
        log.tell("Scaled the demand: one unit is " + ImportLog.amount(scale) + " erlangs.");
        return scale;
    }

    private static void requireWithinLimit(List<Demand> demands) {
        for (Demand demand : demands) {
            double peak = Collections.max(demand.erlangs());
            if (!(peak <= Limits.ERLANGS)) {
                throw new BadInputException(
                        "",
                        "The pair " + demand.pair() + " would have " + ImportLog.amount(peak)
                                + " erlangs, and the limit is " + ImportLog.amount(Limits.ERLANGS) + ".",
                        "Scale the demand down with --scale or --total-erlangs.");
            }
        }
    }

    private Scenario assemble(
            List<Node> nodes,
            List<Link> links,
            List<String> switches,
            List<String> periods,
            List<Demand> demands,
            List<RiskGroup> risks) {
        String origin = "Imported from " + Texts.some(fileNames) + ".";
        String name = NodeNames.tidy(map.network().name());
        return new Scenario(
                name.isEmpty() ? map.stem() : name,
                Stream.concat(Stream.of(origin), log.assumptions().stream()).collect(Collectors.joining(" ")),
                DistanceUnit.KILOMETRES,
                nodes,
                links,
                switches.stream().map(node -> new Switch(node, node, true)).toList(),
                periods,
                demands,
                Costs.defaults(DistanceUnit.KILOMETRES),
                GradeOfService.DEFAULT,
                VirtualTrunkSettings.DEFAULT,
                Optional.empty(),
                risks);
    }
}
