package org.trunkline.itests.fuzz;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.RunListener;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.job.ExitCode;
import org.trunkline.api.job.JobObserver;
import org.trunkline.api.job.JobRequest;
import org.trunkline.api.job.JobResult;
import org.trunkline.api.job.Jobs;
import org.trunkline.launcher.Trunkline;

/**
 * Gives damaged files to the jobs that read them. Each must end in a result or in a fault of the input: not in a failure of Trunkline,
 * and not in a long wait. An input follows from the seed and its number alone.
 *
 * <p>Arguments: the checkout, a folder for inputs, the seed, the seconds and the most inputs for each target, and the targets.
 */
public final class Fuzzer {
    /** Of processor time, so that a busy machine finds no more. No input is larger than 1 MB. */
    private static final Duration TOO_LONG = Duration.ofSeconds(20);

    private final Jobs jobs;
    private final Path corpus;
    private final Path scratch;
    private final long seed;
    private final Set<String> findings = new HashSet<>();

    private Fuzzer(Jobs jobs, Path corpus, Path scratch, long seed) {
        this.jobs = jobs;
        this.corpus = corpus;
        this.scratch = scratch;
        this.seed = seed;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Path root = Path.of(args[0]);
        boolean clean;
        try (Trunkline trunkline =
                Trunkline.start(root.resolve("launcher/target/trunkline"), List.of(), RunListener.SILENT)) {
            Fuzzer fuzzer = new Fuzzer(
                    trunkline.service(Jobs.class),
                    root.resolve("itests/src/test/resources/fuzz"),
                    Path.of(args[1]),
                    Long.parseLong(args[2]));
            for (String target : List.of(args).subList(5, args.length)) {
                fuzzer.fuzz(
                        Target.valueOf(target.toUpperCase(Locale.ROOT)),
                        Long.parseLong(args[3]),
                        Long.parseLong(args[4]));
            }
            clean = fuzzer.findings.isEmpty();
        }
        System.exit(clean ? 0 : 1);
    }

    private void fuzz(Target target, long seconds, long most) throws IOException, InterruptedException {
        List<Path> seeds = target.seeds(corpus);
        List<String> words =
                Files.readAllLines(corpus.resolve(target.folderName()).resolve("words"));
        Path folder = scratch.resolve(target.folderName());
        long start = System.nanoTime();
        long tried = 0;
        long refused = 0;
        long failed = 0;
        for (; tried < most && System.nanoTime() - start < TimeUnit.SECONDS.toNanos(seconds); tried++) {
            Mutator mutator = new Mutator(new SplittableRandom(seed << 32 | tried), words);
            Target.Input input = target.input(seeds, mutator, Files.createDirectories(folder));
            JobResult result = null;
            Optional<String> failure;
            try {
                result = awaited(input);
                failure = failure(result);
            } catch (ExecutionException e) {
                failure = Optional.of(String.valueOf(e.getCause()));
            }
            refused += result != null && result.output().exitCode() == ExitCode.BAD_INPUT ? 1 : 0;
            if (failure.isPresent()) {
                failed++;
                // Failures that differ only in their numbers are one.
                if (findings.add(failure.get().replaceAll("\\d+|\".*\"", ""))) {
                    Path kept = Files.move(folder, scratch.resolve(target.folderName() + "-" + seed + "-" + tried));
                    System.out.printf("%s %s %s: %.600s%n", input.job(), kept, input.options(), failure.get());
                }
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%s: %,d inputs, %,d results, %,d refusals, %,d failures%n",
                target.folderName(),
                tried,
                tried - refused - failed,
                refused,
                failed);
    }

    private static Optional<String> failure(JobResult result) {
        return switch (result.output().exitCode()) {
            case DONE, NO -> Optional.empty();
            case BAD_INPUT ->
                result.faults().isEmpty()
                                || result.faults().stream()
                                        .anyMatch(fault -> fault.problem().isBlank())
                        ? Optional.of("A refusal names no fault.")
                        : Optional.empty();
            default -> Optional.of(String.join(" ", result.output().errors()));
        };
    }

    /** A job that does not end cannot be stopped, so the process ends with it. */
    private JobResult awaited(Target.Input input) throws InterruptedException, ExecutionException {
        Duration before = processorTime();
        CompletableFuture<JobResult> result = CompletableFuture.supplyAsync(() -> run(input));
        while (true) {
            try {
                return result.get(1, TimeUnit.SECONDS);
            } catch (TimeoutException e) {
                if (processorTime().minus(before).compareTo(TOO_LONG) > 0) {
                    System.out.println(input + " takes more than " + TOO_LONG.toSeconds() + " s.");
                    Runtime.getRuntime().halt(1);
                }
            }
        }
    }

    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }

    private JobResult run(Target.Input input) {
        Option<?> files = jobs.find(input.job()).orElseThrow().parameters().get(0);
        OptionValues options = OptionValues.NONE.with(files.name(), input.file().toString());
        for (int i = 0; i < input.options().size(); i += 2) {
            options = options.with(input.options().get(i), input.options().get(i + 1));
        }
        JobResult result = jobs.run(new JobRequest(input.job(), options), JobObserver.NONE);
        try {
            for (ResultFile file : result.output().files()) {
                file.content().writeTo(OutputStream.nullOutputStream());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return result;
    }
}
