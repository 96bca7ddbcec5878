package org.trunkline.host.internal.existing;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.PluginException;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignMethod;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.design.ProgramSink;
import org.trunkline.api.rules.PathGenerator;
import org.trunkline.model.Design;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;

/** Gives every design method moves, releases and a work order. The method need only add to circuits that fit the map. */
public final class Replanning {
    private final DesignMethod method;
    private final Scenario scenario;
    private final DesignOptions options;
    private final Run run;
    private final long startNanos = System.nanoTime();

    private Replanning(DesignMethod method, Scenario scenario, DesignOptions options, Run run) {
        this.method = method;
        this.scenario = scenario;
        this.options = options;
        this.run = run;
    }

    /** The method's design, for a scenario that holds just the links in service. */
    public static Design design(DesignMethod method, Scenario scenario, DesignOptions options, Run run) {
        return options.existing()
                .map(existing -> new Replanning(method, scenario, options, run).from(existing))
                .orElseGet(() -> method.design(scenario, options, run));
    }

    private Design from(Design given) {
        Design existing = withPricedSessions(given);
        FibreMap map = new FibreMap(scenario);
        PathGenerator.Finder finder =
                run.plugin(PathGenerator.class, options.pathGenerator()).on(map);
        Relocation relocation = new Relocation(existing, map, finder, options);
        Design design = addTo(relocation.after().into(existing), options.release() ? withTime(3) : options);
        if (options.release()) {
            design = released(existing, design);
        }
        return WorkOrder.between(existing, design, relocation.moves(), map)
                .withWarnings(Stream.concat(relocation.warnings().stream(), design.warnings().stream())
                        .toList());
    }

    /** Sessions that have no price are not bought: the scenario's limit applies, whatever an earlier design says. */
    private Design withPricedSessions(Design existing) {
        Set<String> priced = scenario.switches().stream()
                .filter(each -> each.sessionPrice().isPresent())
                .map(Switch::id)
                .collect(Collectors.toSet());
        return existing.withSwitches(existing.switches().stream()
                .map(each -> each.withSessions(priced.contains(each.id()) ? each.sessions() : OptionalInt.empty()))
                .filter(each ->
                        each.sessions().isPresent() || !each.reservedAgainst().isEmpty())
                .toList());
    }

    private Design released(Design existing, Design full) {
        Optional<Design> released = trial(2).map(
                        each -> method.design(scenario, each.withoutExisting().withRelease(false), run))
                .flatMap(fresh -> search(existing, full, fresh).map(design -> restated(design, full, fresh)));
        Design design = released.orElse(full);
        return timeLeft().filter(Duration::isZero).isPresent()
                ? design.withWarnings(Stream.concat(
                                design.warnings().stream(),
                                Stream.of("The time limit ended the search for trunks to release."))
                        .toList())
                : design;
    }

    private Optional<Design> search(Design existing, Design full, Design fresh) {
        Release release = new Release(full, fresh, scenario.hierarchy(), options.module());
        Optional<Design> found = release.search(kept -> trial(2).map(each -> addTo(kept.into(existing), each)));
        // Whole modules leave much to gain by trying each in turn, which only the method can do quickly.
        if (options.module() > 1 && full.certificate().isEmpty()) {
            Design start = Inventory.of(found.orElse(full)).into(existing);
            Optional<Design> trimmed = trial(1).map(each ->
                            method.design(scenario, each.withExisting(start).withRelease(true), run))
                    .filter(design -> release.isBetter(design)
                            && Inventory.of(design).beyond(Inventory.of(start)).units() == 0);
            found = trimmed.isPresent() ? trimmed : found;
        }
        return found.or(release::cheapestExchange);
    }

    /** What the last run says of its own starting point is not true of the planner's. */
    private static Design restated(Design design, Design full, Design fresh) {
        // A bound beside a certificate holds for every design; that of the joint method is tied to the circuits that it
        // kept.
        Design.Cost bounded = fresh.cost();
        boolean general = fresh.certificate().isPresent();
        return design.withCost(new Design.Cost(
                        design.cost().total(),
                        design.cost().continuous(),
                        design.cost().added(),
                        general ? bounded.bound() : OptionalDouble.empty(),
                        general ? bounded.boundOn() : Optional.empty(),
                        OptionalDouble.empty(),
                        design.cost().usage()))
                .withCertificate(design.certificate()
                        .map(certificate -> full.certificate()
                                .flatMap(earlier -> earlier.controlsAlone())
                                .map(certificate::with)
                                .orElse(certificate)));
    }

    /** The options for one more run, unless the time is up. */
    private Optional<DesignOptions> trial(int parts) {
        return run.isCancelled() || timeLeft().filter(Duration::isZero).isPresent()
                ? Optional.empty()
                : Optional.of(withTime(parts).withProgramSink(ProgramSink.NONE).withPrintedBound(false));
    }

    /** The options with one of so many parts of the time that is left. */
    private DesignOptions withTime(int parts) {
        return timeLeft()
                .map(left -> options.withTimeLimit(left.dividedBy(parts).plusMillis(1)))
                .orElse(options);
    }

    private Optional<Duration> timeLeft() {
        return options.timeLimit()
                .map(limit -> limit.minusNanos(System.nanoTime() - startNanos))
                .map(left -> left.isNegative() ? Duration.ZERO : left);
    }

    /** A method that knows nothing of existing networks would otherwise have working circuits torn out. */
    private Design addTo(Design existing, DesignOptions chosen) {
        Design design = method.design(scenario, chosen.withExisting(existing).withRelease(false), run);
        long missing = Inventory.of(existing).beyond(Inventory.of(design)).units();
        if (missing > 0) {
            throw new PluginException(
                    DesignMethod.class,
                    method.id(),
                    "left out " + missing
                            + " circuits, channels or sessions of the existing network. Use a method that supports --existing.");
        }
        return design;
    }
}
