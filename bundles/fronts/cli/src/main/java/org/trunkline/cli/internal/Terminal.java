package org.trunkline.cli.internal;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.trunkline.api.Run;
import org.trunkline.api.job.ExitCode;
import org.trunkline.api.job.JobObserver;
import org.trunkline.api.job.JobOutput;
import org.trunkline.api.job.JobResult;
import org.trunkline.toolkit.job.Words;

/** Where a command speaks: results to standard output, progress and warnings to standard error. */
public final class Terminal implements JobObserver {
    private static final int BAR_WIDTH = 24;
    private static final int LONGEST_STEP = 36;
    private static final String ERASE_LINE = "\r\033[K";

    /** Text from users' files must not steer the terminal. */
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}&&[^\\n]]");

    private final PrintStream out;
    private final PrintStream err;
    private final boolean interactive;
    private final List<Run> runs = new CopyOnWriteArrayList<>();
    private volatile boolean interrupted;
    private boolean barShown;

    Terminal(PrintStream out, PrintStream err, boolean interactive) {
        this.out = out;
        this.err = err;
        this.interactive = interactive;
    }

    static Terminal silent() {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        return new Terminal(nowhere, nowhere, false);
    }

    /** Ctrl-C cancels the run. */
    @Override
    public void started(Run run) {
        runs.add(run);
        if (interrupted) {
            run.cancel();
        }
    }

    /** Tells how a command ended. */
    void show(JobResult result) {
        eraseBar();
        JobOutput output = result.output();
        output.summary().forEach(this::print);
        output.warnings().forEach(this::warning);
        output.errors().forEach(error -> complain("error: " + error));
        result.faults().forEach(fault -> complain("error: " + fault));
        if (result.faults().size() > 1) {
            complain(Words.count(result.faults().size(), "fault") + " in all.");
        }
        if (output.exitCode() == ExitCode.INTERRUPTED) {
            complain("Interrupted. Earlier results are untouched.");
        }
    }

    boolean isInterrupted() {
        return interrupted;
    }

    void interrupt() {
        interrupted = true;
        for (Run run : runs) {
            run.cancel();
        }
    }

    /** A line of the result. */
    synchronized void print(String line) {
        eraseBar();
        out.println(CONTROLS.matcher(line).replaceAll("?"));
    }

    /** A line that is no part of the result. */
    private synchronized void complain(String line) {
        eraseBar();
        err.println(CONTROLS.matcher(line).replaceAll("?"));
    }

    @Override
    public void status(String line) {
        print(line);
    }

    @Override
    public void warning(String message) {
        complain("warning: " + message);
    }

    @Override
    public synchronized void progress(String step, int done, int total) {
        if (interactive) {
            int filled = (int) ((long) BAR_WIDTH * Math.min(done, total) / Math.max(1, total));
            // Kept short, since a line that wraps cannot be redrawn.
            String shown = CONTROLS.matcher(step.substring(0, Math.min(step.length(), LONGEST_STEP)))
                    .replaceAll("?");
            err.print(ERASE_LINE + "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] " + done + "/" + total
                    + " " + shown);
            err.flush();
            barShown = true;
        }
    }

    private synchronized void eraseBar() {
        if (barShown) {
            err.print(ERASE_LINE);
            err.flush();
            barShown = false;
        }
    }
}
