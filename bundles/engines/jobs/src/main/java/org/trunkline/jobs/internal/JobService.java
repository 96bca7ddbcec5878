package org.trunkline.jobs.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.RunListener;
import org.trunkline.api.Spelling;
import org.trunkline.api.host.PluginHost;
import org.trunkline.api.host.ResultFolders;
import org.trunkline.api.job.Job;
import org.trunkline.api.job.JobDescription;
import org.trunkline.api.job.JobObserver;
import org.trunkline.api.job.JobOutput;
import org.trunkline.api.job.JobRequest;
import org.trunkline.api.job.JobResult;
import org.trunkline.api.job.Jobs;
import org.trunkline.model.Provenance;
import org.trunkline.toolkit.job.JobErrors;

/** Takes each job through its steps: options, request, result, files. */
@Component
public final class JobService implements Jobs {
    private static final Logger LOG = LoggerFactory.getLogger(JobService.class);

    private final PluginHost host;
    private final ResultFolders folders;

    @Reference(policy = ReferencePolicy.DYNAMIC, service = Job.class)
    private volatile List<Job<?, ?>> jobs = List.of();

    @Activate
    public JobService(@Reference PluginHost host, @Reference ResultFolders folders) {
        this.host = host;
        this.folders = folders;
    }

    @Override
    public List<JobDescription> list() {
        return jobs.stream()
                .map(job -> job.describe().name())
                .distinct()
                .sorted()
                .flatMap(name -> find(name).stream())
                .toList();
    }

    @Override
    public Optional<JobDescription> find(String name) {
        return job(name).map(this::describe);
    }

    /** The field is in the reverse order of service ranking, so the last of a name wins. */
    private Optional<Job<?, ?>> job(String name) {
        return jobs.stream().filter(job -> job.describe().name().equals(name)).reduce((lower, higher) -> higher);
    }

    private JobDescription describe(Job<?, ?> job) {
        JobDescription own = job.describe();
        return own.withOptions(host.options(own.pluginKinds()));
    }

    private Job<?, ?> require(String name) {
        return job(name)
                .orElseThrow(() -> new BadInputException(
                        "",
                        "This installation has no command \"" + name + "\".",
                        "Ask the operator to enable its feature."));
    }

    @Override
    public Validation validate(JobRequest request) {
        AtomicBoolean isShort = new AtomicBoolean();
        JobResult result = JobErrors.catching(() -> {
            Job<?, ?> job = require(request.job());
            return withValues(describe(job), request.options(), values -> {
                try (Run run = host.open(RunListener.SILENT, values)) {
                    isShort.set(readsAsShort(job, values, run));
                }
                return JobOutput.of(List.of(), List.of());
            });
        });
        return new Validation(result.faults(), isShort.get());
    }

    private static <Q> boolean readsAsShort(Job<Q, ?> job, OptionValues values, Run run) {
        return job.isShort(job.read(values, run));
    }

    @Override
    public JobResult run(JobRequest request, JobObserver observer) {
        List<Provenance.PluginUse> used = new ArrayList<>();
        JobResult result = JobErrors.catching(() -> {
            Job<?, ?> job = require(request.job());
            JobDescription description = describe(job);
            return withValues(description, request.options(), values -> {
                LOG.debug("Job {} with {}", request.job(), values.texts());
                ResultFiles files = new ResultFiles(request.folder(), description, values, folders);
                try (Run run = host.open(observer, values)) {
                    try {
                        observer.started(run);
                        return perform(job, values, files, run).withWarnings(withoutEffect(job, request, run));
                    } finally {
                        used.addAll(run.used());
                    }
                }
            });
        });
        return new JobResult(result.output(), result.faults(), used);
    }

    private static <Q, R> JobOutput perform(Job<Q, R> job, OptionValues values, ResultFiles files, Run run) {
        long start = System.nanoTime();
        Q request = job.read(values, run);
        files.requireWritable();
        LOG.debug("Input read after {} ms", millisSince(start));
        R result = job.run(request, run);
        LOG.debug("Work done after {} ms", millisSince(start));
        JobOutput stored = files.store(job.output(request, result, run));
        LOG.debug("{} files stored after {} ms", stored.files().size(), millisSince(start));
        return stored;
    }

    private static long millisSince(long start) {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }

    /** A plugin's option does not choose the plugin, which is easy to forget. */
    private static List<String> withoutEffect(Job<?, ?> job, JobRequest request, Run run) {
        return request.options().texts().keySet().stream()
                .filter(name -> !name.equals(Job.OUTPUT_NAME.name())
                        && job.describe().option(name).isEmpty())
                .filter(name -> !run.usedOptions().containsKey(name))
                .map(name -> "--" + name + " had no effect: it belongs to a plugin that this job did not choose.")
                .toList();
    }

    /** Does the work with the values given and those of any study file, whose lines its faults then name. */
    private JobOutput withValues(JobDescription job, OptionValues given, Function<OptionValues, JobOutput> work) {
        StudyFile study = job.option(STUDY.name())
                .flatMap(option -> given.find(STUDY))
                .map(file -> StudyFile.read(file, job, given, sharingStudies()))
                .orElse(StudyFile.NONE);
        try {
            return work.apply(resolve(job, given, study));
        } catch (BadInputException e) {
            throw new BadInputException(e.faults().stream().map(study::locate).toList());
        }
    }

    /** The values given, over those of the study; all are known, present where required, and fit their types. */
    private static OptionValues resolve(JobDescription job, OptionValues given, StudyFile study) {
        Map<String, List<String>> texts = new LinkedHashMap<>(study.values());
        texts.putAll(given.texts());
        OptionValues values = new OptionValues(texts);

        List<Fault> faults = new ArrayList<>();
        List<String> known = job.options().stream().map(Option::name).toList();
        texts.keySet().stream()
                .filter(name -> !known.contains(name) && !name.equals(Job.OUTPUT_NAME.name()))
                .forEach(name -> faults.add(new Fault(
                        "",
                        "There is no option \"" + name + "\".",
                        Spelling.remedy(name, known, "See 'trunkline " + job.name() + " --help'."))));
        for (Option<?> option : job.options()) {
            try {
                if (values.find(option).isEmpty() && option.isRequired()) {
                    faults.add(new Fault(
                            option.toString(), "This is missing.", "See 'trunkline " + job.name() + " --help'."));
                }
            } catch (BadInputException e) {
                faults.addAll(e.faults());
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return values;
    }

    /** The built-in ones even where their features are disabled, so that a study stays valid there. */
    private List<JobDescription> sharingStudies() {
        return Stream.concat(
                        Stream.of(
                                DesignJob.DESCRIPTION,
                                CheckJob.DESCRIPTION,
                                SimulateJob.DESCRIPTION,
                                CompareJob.DESCRIPTION),
                        list().stream().filter(job -> job.option(STUDY.name()).isPresent()))
                .toList();
    }
}
