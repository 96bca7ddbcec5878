package org.trunkline.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import org.trunkline.api.host.PluginHost;
import org.trunkline.model.Provenance;
import picocli.CommandLine.Command;

/** {@code trunkline plugins}. */
@Component(scope = ServiceScope.PROTOTYPE, property = Subcommand.NAME + "=plugins")
@Command(name = "plugins", description = "Lists the installed solvers, methods, orders and other plugins, by kind.")
public final class PluginsCommand implements Subcommand {
    private final PluginHost host;

    @Activate
    public PluginsCommand(@Reference PluginHost host) {
        this.host = host;
    }

    @Override
    public ExitCode run(Terminal terminal) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("KIND", "ID", "BUNDLE", "VERSION", "STATE", ""));
        for (PluginHost.Entry entry : host.list()) {
            Provenance.PluginUse plugin = entry.plugin();
            rows.add(List.of(
                    plugin.kind(),
                    plugin.id(),
                    plugin.bundle(),
                    plugin.version(),
                    entry.unavailable().isPresent() ? "unavailable" : "active",
                    entry.unavailable().orElse(entry.description())));
        }
        Words.table("llllll", rows).forEach(terminal::print);
        return ExitCode.DONE;
    }
}
