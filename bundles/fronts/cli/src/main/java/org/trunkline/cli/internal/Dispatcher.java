package org.trunkline.cli.internal;

import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.ComponentServiceObjects;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.trunkline.api.CancelledException;
import org.trunkline.api.host.Deployment;
import org.trunkline.api.job.ExitCode;
import org.trunkline.api.job.JobOutput;
import org.trunkline.api.job.JobResult;
import org.trunkline.api.job.Jobs;
import org.trunkline.toolkit.job.JobErrors;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** The command line as the launcher sees it: from arguments to an exit code. */
@Component(property = "trunkline.entry=cli")
public final class Dispatcher implements ToIntFunction<String[]> {
    private final String version;
    private final Jobs jobs;

    @Reference(policy = ReferencePolicy.DYNAMIC)
    private volatile List<ComponentServiceObjects<Subcommand>> commands = List.of();

    /** The launcher leaves it out when there is nothing to deploy. */
    @Reference(policy = ReferencePolicy.DYNAMIC, cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Deployment deployment;

    @Activate
    public Dispatcher(BundleContext context, @Reference Jobs jobs) {
        this.version = context.getBundle().getVersion().toString();
        this.jobs = jobs;
    }

    @Override
    public int applyAsInt(String[] args) {
        Terminal terminal = new Terminal(System.out, System.err, Boolean.getBoolean("trunkline.terminal"));
        // The launcher's own hook holds the process open while the command winds down.
        Thread onInterrupt = new Thread(terminal::interrupt);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        JobResult result;
        boolean interrupted;
        try {
            result = JobErrors.catching(() -> dispatch(args, terminal));
        } finally {
            interrupted = !withdraw(onInterrupt);
        }
        if (interrupted && result.output().exitCode() == ExitCode.FAILED) {
            // After Ctrl-C Java refuses new shutdown hooks, so whatever adds one, as the server does, fails to start.
            JobOutput nothing = JobOutput.of(List.of(), List.of());
            result = new JobResult(nothing.withExitCode(ExitCode.INTERRUPTED), List.of(), List.of());
        }
        terminal.show(result);
        return result.output().exitCode().number();
    }

    /** The hook must not run once the framework has stopped, for it could load no class. False if Ctrl-C came first. */
    private static boolean withdraw(Thread hook) {
        try {
            return Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyRunning) {
            return false;
        }
    }

    private JobOutput dispatch(String[] args, Terminal terminal) {
        String name = args.length > 0 ? args[0] : "";
        // First, since plugins bring options and commands.
        deploy(name, terminal);
        if (terminal.isInterrupted()) {
            throw new CancelledException();
        }
        try (CommandParser parser = new CommandParser(name, commands, jobs)) {
            parser.line().getCommandSpec().version("Trunkline " + version);
            ParseResult parsed = parser.parse(args);
            JobOutput nothing = JobOutput.of(List.of(), List.of());
            if (CommandLine.printHelpIfRequested(parsed)) {
                return nothing;
            }
            if (!parsed.hasSubcommand()) {
                parser.line().usage(System.err);
                return nothing.withExitCode(ExitCode.BAD_INPUT);
            }
            return CommandParser.command(parsed).run(terminal);
        }
    }

    /** A file that is not in force does not stop the command, which may not need it. */
    private void deploy(String command, Terminal terminal) {
        Deployment present = deployment;
        if (present == null) {
            return;
        }
        present.rescan();
        if (!command.equals("plugins")) {
            present.list().stream()
                    .filter(item -> item.state() == Deployment.State.BROKEN || item.state() == Deployment.State.WAITING)
                    .forEach(item -> terminal.warning(item.file() + ": " + item.explanation()));
        }
    }
}
