package org.trunkline.cli.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.job.Job;
import org.trunkline.api.job.JobDescription;
import org.trunkline.api.job.JobOutput;
import org.trunkline.api.job.JobRequest;
import org.trunkline.api.job.JobResult;
import org.trunkline.api.job.Jobs;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** A {@link Job} as a command. */
final class JobCommand implements Subcommand {
    private static final String OUT = "--out";
    private static final String DASHES = "--";

    private final JobDescription job;
    private final Jobs jobs;
    private final CommandSpec spec;

    private JobCommand(JobDescription job, Jobs jobs, Function<JobCommand, CommandSpec> specOf) {
        this.job = job;
        this.jobs = jobs;
        this.spec = specOf.apply(this);
    }

    /** The command as picocli parses and explains it. Its user object is the {@link JobCommand}. */
    static CommandSpec specOf(JobDescription job, Jobs jobs) {
        CommandSpec spec = new JobCommand(job, jobs, CommandSpec::wrapWithoutInspection).spec.name(job.name());
        describe(job, spec.usageMessage());
        List<Option<?>> parameters = job.parameters();
        for (int index = 0; index < parameters.size(); index++) {
            spec.addPositional(parameter(parameters.get(index), index));
        }
        out(job).ifPresent(spec::addOption);
        job.options().stream()
                .filter(option -> !option.isParameter())
                .forEach(option -> spec.addOption(option(option)));
        return spec;
    }

    private static void describe(JobDescription job, UsageMessageSpec usage) {
        usage.sortOptions(false).abbreviateSynopsis(true);
        if (job.details().isEmpty()) {
            usage.description(literal(job.summary()));
        } else {
            usage.header(literal(job.summary())).description(literal(String.join("\n", job.details()) + "\n"));
        }
        if (!job.examples().isEmpty()) {
            String heading = job.examples().size() > 1 ? "\nExamples:\n  " : "\nExample:\n  ";
            usage.footer(literal(heading + String.join("\n  ", job.examples())));
        }
    }

    /** Picocli would read % as a format, and ${NAME} as a variable of the environment. */
    private static String[] literal(String text) {
        return text.replace("%", "%%").replace("${", "$${").split("\n", -1);
    }

    private static PositionalParamSpec parameter(Option<?> option, int index) {
        boolean several = option.type().isRepeatable();
        return PositionalParamSpec.builder()
                .index(several ? index + "..*" : String.valueOf(index))
                .arity((option.isRequired() ? "1.." : "0..") + (several ? "*" : "1"))
                .required(option.isRequired())
                .type(several ? String[].class : String.class)
                .paramLabel(option.label())
                .description(literal(option.description()))
                .build();
    }

    private static OptionSpec option(Option<?> option) {
        OptionSpec.Builder builder = OptionSpec.builder(DASHES + option.name())
                .required(option.isRequired())
                .description(literal(option.description()));
        if (option.type() == Option.Type.FLAG) {
            return builder.type(Boolean.class).negatable(option.isNegatable()).build();
        }
        return builder.type(option.type().isRepeatable() ? String[].class : String.class)
                .paramLabel(option.label())
                .splitRegex(option.type() == Option.Type.LIST ? "," : "")
                .build();
    }

    private static Optional<OptionSpec> out(JobDescription job) {
        OptionSpec.Builder out = OptionSpec.builder(OUT).type(String.class).paramLabel("TARGET");
        return Optional.ofNullable(
                        switch (job.output()) {
                            case NONE -> null;
                            case FOLDER ->
                                out.required(!job.isOutputOptional())
                                        .paramLabel("DIR")
                                        .description("The folder for the results; made if missing.");
                            case SCENARIO ->
                                out.required(!job.isOutputOptional())
                                        .description("A .json, .yaml or .xlsx file, or a folder for CSV files.");
                            case TEMPLATE ->
                                out.defaultValue("network.xlsx")
                                        .description(
                                                "An .xlsx file (network.xlsx by default), or a folder for CSV files.");
                        })
                .map(OptionSpec.Builder::build);
    }

    /** What the parsed arguments ask for. */
    JobRequest request() {
        Map<String, List<String>> texts = new LinkedHashMap<>();
        Iterator<PositionalParamSpec> parameters = spec.positionalParameters().iterator();
        for (Option<?> option : job.options()) {
            Object value =
                    (option.isParameter() ? parameters.next() : spec.findOption(DASHES + option.name())).getValue();
            if (value != null) {
                texts.put(
                        option.name(),
                        value instanceof String[] several ? List.of(several) : List.of(value.toString()));
            }
        }
        OptionValues values = new OptionValues(texts);
        if (!hasTarget()) {
            return new JobRequest(job.name(), values);
        }
        OutputTarget target = target();
        return new JobRequest(job.name(), values.with(Job.OUTPUT_NAME, target.name()), Optional.of(target.folder()));
    }

    private boolean hasTarget() {
        return job.output() != JobDescription.Output.NONE
                && spec.findOption(OUT).getValue() != null;
    }

    private OutputTarget target() {
        return OutputTarget.of(spec.findOption(OUT).getValue(), job.output());
    }

    @Override
    public JobOutput run(Terminal terminal) {
        JobResult result = jobs.run(request(), terminal);
        if (!result.faults().isEmpty()) {
            throw new BadInputException(result.faults());
        }
        JobOutput output = result.output();
        if (output.files().isEmpty() || !hasTarget()) {
            return output;
        }
        List<String> summary = new ArrayList<>(output.summary());
        summary.addAll(target().written(output.files()));
        return new JobOutput(output.exitCode(), summary, output.warnings(), output.errors(), output.files());
    }
}
