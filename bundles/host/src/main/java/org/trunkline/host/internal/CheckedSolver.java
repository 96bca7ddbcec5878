package org.trunkline.host.internal;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.trunkline.api.BadInputException;
import org.trunkline.api.lp.Capability;
import org.trunkline.api.lp.LinearProgram;
import org.trunkline.api.lp.LpSession;
import org.trunkline.api.lp.LpSolution;
import org.trunkline.api.lp.LpSolver;
import org.trunkline.api.lp.SolutionCheck;

/** A solver whose every answer is checked against its program, and which stops with its run. */
final class CheckedSolver implements LpSolver {
    private final Installed installed;
    private final LpSolver solver;
    private final HostedRun run;

    CheckedSolver(Installed installed, HostedRun run) {
        this.installed = installed;
        this.solver = installed.as(LpSolver.class);
        this.run = run;
    }

    /** A remedy that names these solvers. */
    static String choices(List<LpSolver> solvers) {
        return solvers.isEmpty()
                ? "Install a solver that fits; `trunkline plugins` shows what is installed."
                : solvers.stream().map(LpSolver::id).collect(Collectors.joining(", ", "Use one that fits: ", "."));
    }

    @Override
    public String id() {
        return installed.id();
    }

    @Override
    public String description() {
        return solver.description();
    }

    @Override
    public Set<Capability> capabilities() {
        return solver.capabilities();
    }

    @Override
    public int rank() {
        return solver.rank();
    }

    @Override
    public Optional<String> refusal(LinearProgram program) {
        return program.hasIntegers() && !capabilities().contains(Capability.INTEGERS)
                ? Optional.of("it takes no integer columns")
                : solver.refusal(program);
    }

    @Override
    public LpSession open(Usage usage) {
        LpSession session = solver.open(usage);
        LpSession checked = new LpSession() {
            @Override
            public LpSolution solve(LinearProgram program, Optional<Duration> timeLimit) {
                run.throwIfCancelled();
                requireFit(program);
                LpSolution solution = session.solve(program, timeLimit);
                run.throwIfCancelled();
                requireRight(program, solution);
                return solution;
            }

            @Override
            public void cancel() {
                session.cancel();
            }

            @Override
            public void close() {
                run.forget(this);
                session.close();
            }
        };
        run.watch(checked);
        return checked;
    }

    private void requireFit(LinearProgram program) {
        refusal(program).ifPresent(reason -> {
            throw new BadInputException(
                    "--solver",
                    String.format(
                            Locale.ROOT,
                            "The solver \"%s\" cannot take a program of %,d rows and %,d columns: %s.",
                            id(),
                            program.rows(),
                            program.columns(),
                            reason),
                    choices(run.plugins(LpSolver.class).stream()
                            .filter(other -> other.refusal(program).isEmpty())
                            .toList()));
        });
    }

    private void requireRight(LinearProgram program, LpSolution solution) {
        boolean owesDuals = solution.status() == LpSolution.Status.OPTIMAL
                && !program.hasIntegers()
                && capabilities().contains(Capability.DUALS);
        Optional<String> flaw = owesDuals && solution.dualCount() != program.rows()
                ? Optional.of("it lacks the duals that the solver declares")
                : SolutionCheck.flaw(program, solution);
        if (flaw.isPresent()) {
            throw installed.failure("gave a wrong answer: " + flaw.get() + ". Try another solver.", null);
        }
    }
}
