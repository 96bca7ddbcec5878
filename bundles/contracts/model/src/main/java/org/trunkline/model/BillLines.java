package org.trunkline.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.trunkline.model.Bill.Item;
import org.trunkline.model.Bill.Line;
import org.trunkline.model.GroupTerms.Transport;

/** Works out the lines of a {@link Bill}. */
final class BillLines {
    private static final FibrePath NO_PATH = new FibrePath(List.of());

    /** A carrier that sells channels for calls in and out apart is two switches, such as "Alder-in" and "Alder-out". */
    private static final Pattern DIRECTION = Pattern.compile("(?i)(?<=\\S)[-_ ]\\(?(in|out)(bound|coming|going)?\\)?$");

    private final Scenario scenario;
    private final Design design;
    private final FibreMap map;
    private final Prices prices;
    private final int module;
    private final List<Line> lines = new ArrayList<>();

    /** A group's channels, or what it has on one path. */
    private record Purchase(boolean channels, FibrePath path) {}

    private record Count(int now, int change) {
        Count plus(Count other) {
            return new Count(now + other.now, change + other.change);
        }
    }

    BillLines(Scenario scenario, Design design) {
        this.scenario = scenario;
        this.design = design;
        map = new FibreMap(scenario);
        prices = new Prices(map);
        module = design.module();
    }

    List<Line> all(Map<Pair, Double> minutes) {
        purchases().forEach((pair, ofGroup) -> ofGroup.forEach((what, count) -> addTrunks(pair, what, count)));
        design.switches().forEach(this::addSessions);
        addMinutes(minutes);
        int recurring = lines.size();
        for (BuiltLink built : design.builtLinks()) {
            lines.add(new Line(
                    Item.LINK, built.link(), "", List.of(), 1, "link", built.cost(), before(built.existing() ? 1 : 0)));
        }
        remainder().ifPresent(line -> lines.add(recurring, line));
        return lines;
    }

    /** With what the work order gives up altogether. */
    private Map<Pair, Map<Purchase, Count>> purchases() {
        Map<Pair, Map<Purchase, Count>> all = new TreeMap<>();
        Function<Pair, Map<Purchase, Count>> of = pair -> all.computeIfAbsent(pair, first -> new LinkedHashMap<>());
        for (TrunkGroup group : design.groups()) {
            Map<Purchase, Count> own = of.apply(group.pair());
            if (scenario.hierarchy().terms(group.pair()).transport() != Transport.CIRCUITS) {
                own.put(new Purchase(true, NO_PATH), new Count(group.trunks(), 0));
            }
            group.circuits()
                    .forEach(each ->
                            own.merge(new Purchase(false, each.path()), new Count(each.count(), 0), Count::plus));
        }
        for (Design.Addition line : design.workOrder().orElse(List.of())) {
            Map<Purchase, Count> own = of.apply(line.pair());
            boolean channels = line.item().kind() == OrderItem.Kind.CHANNELS;
            own.merge(new Purchase(channels, line.path()), new Count(0, line.change()), Count::plus);
            line.from()
                    .ifPresent(left -> own.merge(new Purchase(false, left), new Count(0, -line.count()), Count::plus));
        }
        return all;
    }

    private void addTrunks(Pair pair, Purchase what, Count count) {
        if (count.now() == 0 && count.change() == 0) {
            return;
        }
        GroupTerms terms = scenario.hierarchy().terms(pair);
        Item item =
                what.channels() ? Item.CHANNELS : terms.transport() == Transport.CIRCUITS ? Item.TRUNKS : Item.CIRCUITS;
        // A circuit over a link that is gone has no price.
        boolean onMap =
                what.path().links().stream().allMatch(link -> map.link(link).isPresent());
        double price = (item == Item.CIRCUITS ? 0 : prices.trunk(pair)) + (onMap ? prices.circuit(what.path()) : 0);
        int size = moduleSize(item, terms);
        lines.add(new Line(
                item,
                terms.name(),
                supplier(terms),
                what.path().links(),
                (double) count.now() / size,
                unit(item, size),
                price * size,
                before((double) (count.now() - count.change()) / size)));
    }

    /** The module in which it is bought, or else for trunks on fibre the one in which the planner counts. */
    private int moduleSize(Item item, GroupTerms terms) {
        if (item == Item.CIRCUITS) {
            return 1;
        }
        int counted = scenario.displayUnits()
                .module()
                .map(DisplayUnits.Carrier::circuits)
                .orElse(1);
        return terms.module().orElse(module == 1 && item == Item.TRUNKS ? counted : module);
    }

    private String unit(Item item, int size) {
        if (size == 1) {
            return item == Item.TRUNKS ? "trunk" : item == Item.CHANNELS ? "channel" : "circuit";
        }
        return scenario.displayUnits()
                .module()
                .filter(carrier -> carrier.circuits() == size)
                .map(DisplayUnits.Carrier::name)
                .orElse("module of " + size);
    }

    /** Unless a lease names its supplier, that is its end that is somebody else's, or else the one risk group of leases that lists it. */
    private String supplier(GroupTerms terms) {
        if (!terms.isLeased() || terms.supplier().isPresent()) {
            return terms.supplier().orElse("");
        }
        List<String> ends = scenario.switches().stream()
                .filter(Switch::external)
                .map(Switch::id)
                .filter(id ->
                        id.equals(terms.pair().a()) || id.equals(terms.pair().b()))
                .toList();
        List<String> risks = scenario.riskGroups().stream()
                .filter(risk -> risk.links().isEmpty() && risk.groups().contains(terms.pair()))
                .map(RiskGroup::id)
                .toList();
        return ends.size() == 1 ? owner(ends.get(0)) : risks.size() == 1 ? risks.get(0) : "";
    }

    /** Of an external switch: the one supplier that its leases name, or else its id without a direction. */
    private String owner(String switchId) {
        List<String> named = scenario.hierarchy().leases().stream()
                .filter(lease ->
                        lease.pair().a().equals(switchId) || lease.pair().b().equals(switchId))
                .flatMap(lease -> lease.supplier().stream())
                .distinct()
                .toList();
        return named.size() == 1 ? named.get(0) : DIRECTION.matcher(switchId).replaceFirst("");
    }

    private void addSessions(SwitchSessions bought) {
        int count = bought.sessions().orElse(0);
        int change = bought.change().map(SwitchSessions.Change::count).orElse(0);
        for (Switch each : scenario.switches()) {
            if (each.id().equals(bought.id()) && each.sessionPrice().isPresent() && (count != 0 || change != 0)) {
                lines.add(new Line(
                        Item.SESSIONS,
                        each.id(),
                        each.external() ? owner(each.id()) : "",
                        List.of(),
                        count,
                        "session",
                        prices.session(each.id()),
                        before(count - change)));
            }
        }
    }

    private void addMinutes(Map<Pair, Double> minutes) {
        Collection<GroupTerms> groups = scenario.hierarchy().groupTerms().values();
        double estimated = groups.stream()
                .mapToDouble(terms -> terms.pricePerMinute().orElse(0) * minutes.getOrDefault(terms.pair(), 0.0))
                .sum();
        double scale = estimated > 0 ? design.cost().usage().orElse(0) / estimated : 0;
        for (GroupTerms terms : groups) {
            double billed = Math.rint(scale * minutes.getOrDefault(terms.pair(), 0.0));
            double price = terms.pricePerMinute().orElse(0);
            if (billed * price > 0) {
                lines.add(new Line(
                        Item.MINUTES,
                        terms.name(),
                        supplier(terms),
                        List.of(),
                        billed,
                        "minute",
                        price,
                        OptionalDouble.empty()));
            }
        }
    }

    private Optional<Line> remainder() {
        double left = Bill.cents(Bill.cents(design.cost().total()) - new Bill(lines).total());
        double mostByRounding = 0.01
                + lines.stream()
                        .mapToDouble(line -> 0.01 + (line.item() == Item.MINUTES ? line.unitPrice() : 0))
                        .sum();
        Item item = Math.abs(left) <= mostByRounding ? Item.ROUNDING : Item.OTHER;
        return left == 0
                ? Optional.empty()
                : Optional.of(new Line(item, "", "", List.of(), 1, "", left, OptionalDouble.empty()));
    }

    private OptionalDouble before(double quantity) {
        return design.workOrder().isPresent() ? OptionalDouble.of(quantity) : OptionalDouble.empty();
    }
}
