package org.trunkline.comparison.internal;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trunkline.api.Features;
import org.trunkline.api.Plugin;
import org.trunkline.api.PluginKind;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignMethod;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.rules.FailureOrder;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.ComparisonOptions;
import org.trunkline.model.Comparison;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;

/**
 * The methods, orders and call routings that take part, by their ids.
 *
 * @param optional methods that nobody asked for by name, and that are left out if they do not apply
 */
record DesignVariants(List<String> methods, List<String> orders, List<String> routings, Set<String> optional) {
    /** The method that is tried under each call routing. */
    static final String ROUTED_METHOD = DesignMethod.ASSURED;

    private static final List<String> STOCK_ROUTINGS = List.of("fixed", "sticky");

    private static final List<String> PAPER_METHODS =
            List.of("cheapest", "diverse", "sequential", "sequential-relaxed");
    /** They may start from a sequential design, but its order is not what they are about. */
    private static final List<String> LATER_METHODS = List.of(Comparison.YARDSTICK, "direct-only", "assured");

    private static final List<String> PAPER_ORDERS = List.of(FailureOrder.DEFAULT, "input");
    /** Past this, every further order adds minutes. */
    private static final int MOST_SWITCHES_FOR_ALL_ORDERS = 30;

    /** Refuses names that are not installed before any work is done. */
    static DesignVariants of(Scenario scenario, ComparisonOptions options, Run run) {
        DesignOptions design = options.design().forScenario(scenario);
        Features network = design.existing().map(Features.of(scenario)::and).orElseGet(() -> Features.of(scenario));
        Features used = network.and(design.failures().resolve(scenario.withAllBuilt()));
        List<String> methods = options.methods();
        if (methods.isEmpty() && !used.isEmpty()) {
            List<String> able = able(DesignMethod.class, used, run);
            // With none, the refusal of the default method says why.
            methods = able.isEmpty() ? List.of(DesignMethod.ASSURED) : able;
        } else if (methods.isEmpty()) {
            List<String> installed = installed(DesignMethod.class, run);
            methods = Stream.concat(
                            PAPER_METHODS.stream(), LATER_METHODS.stream().filter(installed::contains))
                    .toList();
        }
        List<String> orders = options.orders();
        if (orders.isEmpty()) {
            List<String> installed = installed(FailureOrder.class, run);
            boolean small = scenario.switches().size() <= MOST_SWITCHES_FOR_ALL_ORDERS;
            orders = Stream.of(
                            Stream.of(options.design().order()),
                            PAPER_ORDERS.stream().filter(installed::contains),
                            small ? installed.stream() : Stream.<String>empty())
                    .flatMap(Function.identity())
                    .toList();
        }
        return new DesignVariants(
                ids(DesignMethod.class, methods, run),
                ids(FailureOrder.class, orders, run),
                routings(options, design.routing(), run),
                options.methods().isEmpty() && used.isEmpty() ? Set.copyOf(LATER_METHODS) : Set.of());
    }

    private static List<String> routings(ComparisonOptions options, String first, Run run) {
        if (!options.routings().isEmpty()) {
            return ids(CallRouting.class, options.routings(), run);
        }
        Stream<String> others = first.equals(CallRouting.DEFAULT)
                ? STOCK_ROUTINGS.stream().filter(installed(CallRouting.class, run)::contains)
                : Stream.empty();
        return Stream.concat(Stream.of(first), others).toList();
    }

    private static List<String> installed(Class<? extends Plugin> kind, Run run) {
        return run.plugins(kind).stream().map(Plugin::id).toList();
    }

    private static List<String> able(Class<? extends Plugin> kind, Features used, Run run) {
        return run.plugins(kind).stream()
                .filter(used::areKnownTo)
                .map(Plugin::id)
                .toList();
    }

    private static List<String> ids(Class<? extends Plugin> kind, List<String> names, Run run) {
        return names.stream()
                .map(name -> run.plugin(kind, name).id())
                .distinct()
                .toList();
    }

    /** Whether the method that made this design is to be tried in each order. */
    static boolean dependsOnOrder(Design design) {
        String kind = FailureOrder.class.getAnnotation(PluginKind.class).value();
        return !LATER_METHODS.contains(design.method())
                && design.provenance().stream()
                        .flatMap(provenance -> provenance.plugins().stream())
                        .anyMatch(plugin -> plugin.kind().equals(kind));
    }
}
