package org.trunkline.server.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A worker's messages share its output with whatever plugins and native code print. */
class WorkerMessageTest {

    private static List<WorkerMessage> heard(String printedBefore, WorkerMessage message) {
        return (printedBefore + new String(message.bytes(), StandardCharsets.UTF_8))
                .lines()
                .flatMap(line -> WorkerMessage.parse(line).stream())
                .toList();
    }

    @Test
    void aMessageIsHeardAfterALineThatWasLeftOpen() {
        WorkerMessage progress = new WorkerMessage(WorkerMessage.Type.PROGRESS, "Cut of Köln - Bonn", 3, 27);

        assertThat(heard("presolving...", progress)).containsExactly(progress);
    }

    @Test
    void aStepsTextStaysOneShortMessage() {
        String text = "L1\n" + "x".repeat(5000);

        assertThat(heard("", new WorkerMessage(WorkerMessage.Type.PROGRESS, text, 0, 1)))
                .singleElement()
                .extracting(WorkerMessage::text)
                .isEqualTo("L1 " + "x".repeat(WorkerMessage.LONGEST_TEXT - 3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DONE 0 0 ",
                "log: @trunkline-worker DONE 0 0 ",
                "@trunkline-worker FINISHED 0 0 ",
                "@trunkline-worker PROGRESS 9999999999 0 step"
            })
    void aLineThatOnlyLooksLikeOneIsNone(String line) {
        assertThat(WorkerMessage.parse(line)).isEmpty();
    }
}
