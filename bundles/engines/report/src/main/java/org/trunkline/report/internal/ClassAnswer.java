package org.trunkline.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.model.CallClass;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedPair;
import org.trunkline.model.SimulatedPair.Verdict;
import org.trunkline.model.UnprotectedTraffic;
import org.trunkline.report.internal.ClassResults.Result;
import org.trunkline.toolkit.job.Words;

/** Puts the most urgent class first in an answer: its worst case, where it is unprotected, and what is set aside for it. */
final class ClassAnswer {
    private ClassAnswer() {}

    /** {@code which} tells one design from others, as in " in the assured design"; it may be empty. */
    static Answer lead(Answer answer, Scenario scenario, Design design, ClassResults results, String which) {
        Optional<String> urgent = scenario.classes().stream()
                .map(CallClass::id)
                .filter(id -> scenario.demands().stream()
                        .anyMatch(demand -> demand.callClass().equals(id) && demand.hasLoad()))
                .findFirst();
        if (urgent.isEmpty()) {
            return answer;
        }
        String id = urgent.get();
        List<Result> judged = results.results(id)
                .filter(each -> each.demand().verdict().isJudged())
                .toList();
        Optional<UnprotectedTraffic> lost = UnprotectedTraffic.of(scenario, results.unprotected(), id::equals);
        List<Answer.Figure> figures = new ArrayList<>();
        judged.stream()
                .max(Comparator.comparing((Result each) -> each.demand().verdict() == Verdict.OVER)
                        // A result that is open only for want of calls must not hide one in which calls were lost.
                        .thenComparing(each -> each.blocking() > 0)
                        .thenComparing(each -> each.demand().verdict() == Verdict.INCONCLUSIVE)
                        .thenComparingDouble(Result::shareOfTarget))
                .ifPresent(worst -> figures.add(worstCase(id, worst)));
        figures.add(unprotected(id, lost, results, design));
        figures.add(new Protection(design.networkOf(scenario), design, id).figure());
        figures.addAll(answer.figures());
        return new Answer(
                answer.tone(),
                "Calls of the class " + id + " " + standing(judged) + which
                        + (lost.isPresent() ? ", where they have a route. " : ". ") + answer.headline(),
                Stream.concat(
                                lost
                                        .map(most -> "Unprotected in that class: " + most.clause("its traffic") + ".")
                                        .stream(),
                                answer.caveats().stream())
                        .toList(),
                answer.explanation(),
                figures,
                answer.notes());
    }

    private static String standing(List<Result> judged) {
        Set<Verdict> verdicts =
                judged.stream().map(each -> each.demand().verdict()).collect(Collectors.toSet());
        if (verdicts.equals(Set.of(Verdict.MET))) {
            return "keep their targets";
        }
        long over = judged.stream()
                .filter(each -> each.demand().verdict() == Verdict.OVER)
                .count();
        return over > 0
                ? "are over target in " + Phrases.number((double) over) + " of "
                        + Phrases.count(judged.size(), "result")
                : "are not shown to keep their targets";
    }

    private static Answer.Figure worstCase(String id, Result worst) {
        SimulatedPair demand = worst.demand();
        String margin = worst.isBound() || demand.blocking().halfWidth() == 0
                ? ""
                : "± " + Words.blocking(demand.blocking().halfWidth(), demand.target()) + " ";
        return new Answer.Figure(
                "Class " + id + ": worst case",
                (worst.isBound() ? "at most " : "") + Words.blocking(worst.blocking(), demand.target()),
                margin + "blocked, against " + Words.share(demand.target()) + "; " + demand.pair() + " in "
                        + Words.inCase(
                                worst.in().failure(),
                                worst.in().period(),
                                worst.in().surge()));
    }

    private static Answer.Figure unprotected(
            String id, Optional<UnprotectedTraffic> lost, ClassResults results, Design design) {
        String label = "Class " + id + ": unprotected";
        if (lost.isEmpty()) {
            long failures = results.cases().isEmpty()
                    ? design.promise().map(promise -> promise.failures().size()).orElse(0)
                    : results.cases().stream()
                            .map(ClassResults.Case::failure)
                            .filter(state -> !state.equals(Failure.NONE.id()))
                            .distinct()
                            .count();
            return failures == 0
                    ? new Answer.Figure(label, "Not judged", "no failure was tried")
                    : new Answer.Figure(label, "Nowhere", "in the " + Phrases.count(failures, "failure") + " tried");
        }
        List<String> failures = results.unprotected().stream()
                .filter(each -> each.callClass().equals(id))
                .map(Design.Unprotected::failure)
                .distinct()
                .toList();
        return new Answer.Figure(label, "In " + Phrases.count(failures.size(), "failure"), Words.some(failures));
    }
}
