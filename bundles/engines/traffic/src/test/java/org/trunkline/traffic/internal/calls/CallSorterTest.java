package org.trunkline.traffic.internal.calls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trunkline.api.traffic.CallOutcome;

class CallSorterTest {

    @ParameterizedTest
    @ValueSource(ints = {7, 1024, 2500, 5000, CallSorter.RUN_LENGTH})
    void callsComeBackWholeAndInStableOrderWhateverTheRunLength(int runLength) {
        Random random = new Random(runLength);
        List<Call> calls = new ArrayList<>();
        List<String> sorted = new ArrayList<>();
        try (CallSorter sorter = new CallSorter(true, runLength)) {
            for (int i = 0; i < 5000; i++) {
                Call call = new Call();
                call.start = 315_532_800_000L + 1_888_000_001L * random.nextInt(2000);
                call.end = call.start + random.nextInt(86_400_001);
                call.outcome = List.of(CallOutcome.values()).get(random.nextInt(CallOutcome.values().length));
                call.flags = random.nextInt(1 << Call.FLAG_BITS);
                call.from = random.nextInt(1 << Places.BITS);
                call.to = random.nextInt(1 << Places.BITS);
                call.fromChannel = i < 4000 ? 0 : random.nextInt();
                call.toChannel = i < 3000 ? 0 : random.nextInt();
                call.source = random.nextInt(1_000_000);
                call.parties = random.nextLong() >> Call.URGENCY_BITS;
                call.urgency = random.nextInt(1 << Call.URGENCY_BITS);
                call.id = random.nextLong();
                call.linkedId = i < 1500 ? 0 : random.nextLong();
                calls.add(call);
                sorter.add(call);
            }
            sorter.drain(call -> sorted.add(fields(call)));
        }

        assertThat(sorted)
                .isEqualTo(calls.stream()
                        .sorted(Comparator.comparingLong(Call::start))
                        .map(CallSorterTest::fields)
                        .toList());
    }

    private static String fields(Call call) {
        return List.of(
                        call.start,
                        call.end,
                        call.outcome,
                        call.flags,
                        call.from,
                        call.to,
                        call.fromChannel,
                        call.toChannel,
                        call.source,
                        call.parties,
                        call.urgency,
                        call.id,
                        call.linkedId)
                .toString();
    }
}
