package org.trunkline.cli.internal;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignMethod;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.host.Documents;
import org.trunkline.api.host.Planner;
import org.trunkline.api.host.PluginHost;
import org.trunkline.api.host.ResultFolders;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code trunkline design}. */
@Component(scope = ServiceScope.PROTOTYPE, property = Subcommand.NAME + "=design")
@Command(
        name = "design",
        description = "Decides how many trunks each pair of switches gets, and which fibres they ride.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Example:", "  trunkline design examples/us-backbone.json --out out/us"})
public final class DesignCommand implements Subcommand {
    private final PluginHost host;
    private final Documents documents;
    private final Planner planner;
    private final ResultFolders folders;

    @Mixin
    private ScenarioInput input;

    @Mixin
    private ResultOutput output;

    @Option(
            names = "--method",
            paramLabel = "ID",
            description = {
                "sequential (the default) adds trunks for one failure after another.",
                "sequential-relaxed does so with a weaker target for pairs not hit.",
                "diverse spreads each group over the fibres, and designs for no failure.",
                "cheapest puts each group on its shortest path, and designs for no failure.",
                "'trunkline plugins' lists all that are installed."
            })
    private String method = DesignMethod.DEFAULT;

    @Mixin
    private DesignFlags flags;

    @Activate
    public DesignCommand(
            @Reference PluginHost host,
            @Reference Documents documents,
            @Reference Planner planner,
            @Reference ResultFolders folders) {
        this.host = host;
        this.documents = documents;
        this.planner = planner;
        this.folders = folders;
    }

    @Override
    public ExitCode run(Terminal terminal) {
        try (Run run = terminal.start(host)) {
            Scenario scenario = input.read(documents, run);
            DesignOptions options =
                    flags.options(input, scenario, documents, run).withMethod(method);
            folders.requireWritable(output.folder());
            Design design = planner.design(scenario, options, run);
            List<ResultFile> files = planner.files(scenario, design, output.tableFormat(), run);
            run.throwIfCancelled();
            DesignSummary.lines(scenario, design).forEach(terminal::print);
            output.write(files, folders, terminal);
            DesignSummary.unprotected(design.unprotected()).forEach(terminal::warning);
            design.warnings().forEach(terminal::warning);
            if (design.unrouted().isEmpty()) {
                return ExitCode.DONE;
            }
            terminal.complain("error: " + DesignSummary.unrouted(design));
            return ExitCode.NO;
        }
    }
}
