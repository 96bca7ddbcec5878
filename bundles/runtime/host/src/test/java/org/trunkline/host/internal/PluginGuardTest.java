package org.trunkline.host.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trunkline.host.internal.Fakes.FAILURES;
import static org.trunkline.host.internal.Fakes.GENEROUS_LIMITS;
import static org.trunkline.host.internal.Fakes.HASTY;
import static org.trunkline.host.internal.Fakes.INTACT;
import static org.trunkline.host.internal.Fakes.builtIn;

import java.io.OutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.trunkline.api.CancelledException;
import org.trunkline.api.PluginException;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignMethod;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.TableFormat;
import org.trunkline.api.rules.FailureOrder;
import org.trunkline.model.Failure;

@Timeout(30)
class PluginGuardTest {
    private final CountDownLatch testEnded = new CountDownLatch(1);

    @AfterEach
    void releaseWhatHangs() {
        testEnded.countDown();
    }

    private static InstalledPlugin order(Supplier<List<Failure>> answer) {
        return builtIn(FailureOrder.class, new Fakes.Order("odd", answer));
    }

    private static InstalledPlugin method(Consumer<Run> job) {
        return builtIn(DesignMethod.class, new Fakes.Method("method", job));
    }

    private static List<Failure> askOrder(Run run) {
        return run.plugin(FailureOrder.class, "odd").order(INTACT);
    }

    private static void design(Run run) {
        run.plugin(DesignMethod.class, "method").design(null, DesignOptions.DEFAULTS, run);
    }

    @Test
    void namesThePluginThatThrowsAndNotItsCaller() {
        Run run = Fakes.run(GENEROUS_LIMITS, method(PluginGuardTest::askOrder), order(() -> {
            throw new NoClassDefFoundError("com/vendor/Licence");
        }));
        assertThatThrownBy(() -> design(run))
                .isInstanceOf(PluginException.class)
                .hasMessageStartingWith("The failure order \"odd\" (org.trunkline.test 1.0.0) failed")
                .hasMessageContaining("com/vendor/Licence");
    }

    @Test
    void refusesWhatIsNoPermutation() {
        Map<String, List<Failure>> answers = new HashMap<>();
        answers.put("returned null", null);
        answers.put("L3 is missing", FAILURES.subList(0, 2));
        answers.put("L1 comes twice", List.of(FAILURES.get(0), FAILURES.get(0), FAILURES.get(2)));
        answers.put("L9 is none of them", List.of(Failure.ofLink("L9")));
        answers.put("null is none of them", Arrays.asList(null, null, null));
        answers.forEach((message, answer) -> assertThatThrownBy(
                        () -> askOrder(Fakes.run(GENEROUS_LIMITS, order(() -> answer))))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("\"odd\"", message));
    }

    @Test
    void namesAPluginThatHangsOnAnotherThreadOfTheMethod() {
        // However late the other thread starts, the method is not yet silent for too long.
        Run run = Fakes.run(
                new CallLimits(HASTY.call(), GENEROUS_LIMITS.silence(), Duration.ZERO, HASTY.afterCancel(), true),
                method(inner ->
                        CompletableFuture.runAsync(() -> askOrder(inner)).join()),
                order(() -> Fakes.hang(testEnded)));
        assertThatThrownBy(() -> design(run))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("\"odd\"", "hangs", "callSeconds");
        assertThat(run.isCancelled()).isTrue();
    }

    @Test
    void namesAMethodThatFallsSilent() {
        assertThatThrownBy(() -> design(Fakes.run(HASTY, method(run -> Fakes.hang(testEnded)))))
                .hasMessageContainingAll("design method \"method\"", "no sign of life", "silenceSeconds");
    }

    @Test
    void letsALiveMethodOutlastItsAllowance() {
        Duration silence = Duration.ofMillis(500);
        CallLimits limits = new CallLimits(silence, silence, Duration.ZERO, silence, true);
        long end = System.nanoTime() + silence.multipliedBy(2).toNanos();
        Run run = Fakes.run(limits, method(inner -> {
            while (System.nanoTime() < end) {
                inner.throwIfCancelled();
            }
        }));
        assertThatThrownBy(() -> design(run)).hasMessageStartingWith("Done.");
    }

    @Test
    void keepsInnerCallsOnTheirOwnThread() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Run run = Fakes.run(
                GENEROUS_LIMITS,
                method(inner -> {
                    threads.add(Thread.currentThread());
                    askOrder(inner);
                }),
                order(() -> {
                    threads.add(Thread.currentThread());
                    return FAILURES;
                }));
        assertThatThrownBy(() -> design(run)).hasMessageStartingWith("Done.");
        assertThat(threads).hasSize(1).doesNotContain(Thread.currentThread());
    }

    @Test
    void givesUpOnAPluginThatIgnoresCancellation() {
        Run run = Fakes.run(GENEROUS_LIMITS, method(inner -> {
            inner.cancel();
            Fakes.hang(testEnded);
        }));
        assertThatThrownBy(() -> design(run)).isInstanceOf(CancelledException.class);
    }

    @Test
    void saysSoWhenTheOldVersionCannotFinish() {
        InstalledPlugin gone = order(() -> {
            throw new NoClassDefFoundError("Helper");
        });
        Run run = Fakes.run(GENEROUS_LIMITS, gone);
        gone.depart();
        assertThatThrownBy(() -> askOrder(run))
                .hasMessageContainingAll("replaced during this run", "Start the run again");
    }

    @Test
    void guardsTheFilesThatAPluginWritesLater() {
        record Format(String id, String description) implements TableFormat {
            @Override
            public List<ResultFile> files(List<Table> tables) {
                return List.of(new ResultFile("a.txt", out -> {
                    throw new IllegalStateException("late");
                }));
            }
        }
        ResultFile file = Fakes.run(GENEROUS_LIMITS, builtIn(TableFormat.class, new Format("txt", "Text")))
                .plugin(TableFormat.class, "txt")
                .files(List.of())
                .get(0);
        assertThatThrownBy(() -> file.content().writeTo(OutputStream.nullOutputStream()))
                .hasMessageContainingAll("table format \"txt\"", "late");
    }
}
