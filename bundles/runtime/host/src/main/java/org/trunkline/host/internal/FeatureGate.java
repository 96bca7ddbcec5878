package org.trunkline.host.internal;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Features;
import org.trunkline.api.Plugin;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignCheck;
import org.trunkline.api.design.DesignMethod;
import org.trunkline.api.design.DesignRouting;
import org.trunkline.api.design.LinkSelector;
import org.trunkline.api.equipment.EquipmentFormat;
import org.trunkline.api.format.AuditReport;
import org.trunkline.api.format.DesignReport;
import org.trunkline.api.format.DesignTables;
import org.trunkline.api.format.PlanReport;
import org.trunkline.api.format.PriceReport;
import org.trunkline.api.format.SheetLayout;
import org.trunkline.api.simulation.BlockingEstimator;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.ComparisonReport;
import org.trunkline.api.simulation.SimulationReport;
import org.trunkline.api.simulation.Simulator;
import org.trunkline.api.simulation.SteadyStateSimulator;

/**
 * Keeps input from a plugin that does not declare its {@linkplain Plugin#features features}, and would ignore their fields.
 * A plugin that works out a result is refused. One that only presents a result is left out, with a warning.
 */
final class FeatureGate implements InvocationHandler {
    /** The kinds that are refused, each with the flag that chooses one, if there is one. */
    private static final Map<Class<? extends Plugin>, String> REFUSED = Map.of(
            DesignMethod.class, "--method",
            Simulator.class, "--simulator",
            EquipmentFormat.class, "--format",
            DesignCheck.class, "",
            BlockingEstimator.class, "",
            SteadyStateSimulator.class, "",
            LinkSelector.class, "",
            SheetLayout.class, "",
            DesignRouting.class, "");

    /** Each of their methods returns a list of files or tables. */
    private static final Set<Class<? extends Plugin>> LEFT_OUT = Set.of(
            DesignTables.class,
            DesignReport.class,
            SimulationReport.class,
            ComparisonReport.class,
            PriceReport.class,
            PlanReport.class,
            AuditReport.class);

    /** For the kinds of which a user cannot choose another. */
    private static final Map<Class<? extends Plugin>, String> REMEDIES = Map.of(
            LinkSelector.class,
            "Give each candidate link the status \"built\" or \"retired\", and design once for each choice that you want to weigh.",
            DesignRouting.class,
            "Leave out --export routing; 'trunkline estimate' shows where the calls go.",
            SheetLayout.class,
            "Use JSON or YAML.");

    private static final int MOST_NAMED = 4;

    private final Class<? extends Plugin> kind;
    private final Plugin plugin;
    private final Run run;
    private final Consumer<String> warnings;

    private FeatureGate(Class<? extends Plugin> kind, Plugin plugin, Run run, Consumer<String> warnings) {
        this.kind = kind;
        this.plugin = plugin;
        this.run = run;
        this.warnings = warnings;
    }

    static <T extends Plugin> T around(Class<T> kind, T plugin, Run run, Consumer<String> warnings) {
        return REFUSED.containsKey(kind) || LEFT_OUT.contains(kind)
                ? kind.cast(Proxy.newProxyInstance(
                        kind.getClassLoader(), new Class<?>[] {kind}, new FeatureGate(kind, plugin, run, warnings)))
                : plugin;
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
        // A question, such as whether a check is meant for a design, works out nothing, so any plugin may be asked.
        if (arguments != null && method.getReturnType() != boolean.class) {
            if (REFUSED.containsKey(kind)) {
                require(kind, plugin, run, arguments);
            } else if (method.getReturnType() == List.class) {
                List<String> unknown = PluginInput.of(arguments).all().unknownTo(plugin);
                if (!unknown.isEmpty()) {
                    warnings.accept(problem(kind, plugin, unknown) + " Its files are left out.");
                    return List.of();
                }
            }
        }
        try {
            return method.invoke(plugin, arguments);
        } catch (InvocationTargetException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    /** Refuses a call with these arguments. The planner asks before it starts work that such a call would end. */
    static void require(Class<? extends Plugin> kind, Plugin plugin, Run run, Object... arguments) {
        PluginInput input = PluginInput.of(arguments);
        Features used = input.all();
        List<String> unknown = used.unknownTo(plugin);
        if (!unknown.isEmpty()) {
            String flag = REFUSED.getOrDefault(kind, "");
            throw new BadInputException(
                    flag,
                    problem(kind, plugin, unknown),
                    Objects.requireNonNullElseGet(REMEDIES.get(kind), () -> remedy(flag, able(kind, used, run))));
        }
        if (!input.network().isEmpty() && kind != SheetLayout.class && kind != DesignRouting.class) {
            input.chosenRouting()
                    .ifPresentOrElse(
                            id -> requireRouting(id, "--routing", input.network(), run),
                            () -> input.designedRouting()
                                    .ifPresent(id -> requireRouting(id, "", input.network(), run)));
        }
    }

    /** A call routing is never handed a scenario, so it is judged with whatever is to run it. Failures are nothing to it. */
    private static void requireRouting(String id, String flag, Features used, Run run) {
        Optional<CallRouting> routing = run.plugins(CallRouting.class).stream()
                .filter(each -> each.id().equals(id) || each.aliases().contains(id))
                .findFirst();
        List<String> unknown = routing.map(used::unknownTo).orElse(List.of());
        if (!unknown.isEmpty()) {
            List<String> able = able(CallRouting.class, used, run);
            throw new BadInputException(
                    flag,
                    problem(CallRouting.class, routing.orElseThrow(), unknown),
                    flag.isEmpty() && !able.isEmpty()
                            ? "Design again for this scenario, or set the design's \"routing\" to "
                                    + String.join(" or ", able) + "."
                            : remedy(flag, able));
        }
    }

    private static List<String> able(Class<? extends Plugin> kind, Features used, Run run) {
        return run.plugins(kind).stream()
                .filter(used::areKnownTo)
                .map(Plugin::id)
                .toList();
    }

    private static String problem(Class<? extends Plugin> kind, Plugin plugin, List<String> fields) {
        return "The " + InstalledPlugin.nameOf(kind) + " \"" + plugin.id() + "\" does not support "
                + String.join(", ", fields.subList(0, Math.min(MOST_NAMED, fields.size())))
                + (fields.size() > MOST_NAMED ? " and " + (fields.size() - MOST_NAMED) + " more in use." : ".");
    }

    private static String remedy(String flag, List<String> able) {
        if (able.isEmpty()) {
            return "Install a version of it that does; 'trunkline plugins' shows what is installed.";
        }
        return flag.isEmpty()
                ? "Update or remove that plugin, so that " + String.join(" or ", able) + " is used."
                : "Use " + flag + " " + String.join(" or ", able) + ".";
    }
}
