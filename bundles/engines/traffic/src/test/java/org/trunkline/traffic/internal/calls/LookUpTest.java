package org.trunkline.traffic.internal.calls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.trunkline.api.traffic.Cell;

/** The structures that are made for speed give what plain ones do. */
class LookUpTest {
    private final Random random = new Random(1);

    @Test
    void theQueueFindsTheLatestCallWithAKeyAsItGrowsAndEmpties() {
        CallQueue queue = new CallQueue();
        Deque<Call> plain = new ArrayDeque<>();
        Map<Long, Call> latest = new HashMap<>();
        for (int step = 0; step < 60_000; step++) {
            // Keys that differ only in their high bits share a bucket.
            long key = random.nextInt(500) + ((long) random.nextInt(1, 9) << 40);
            assertThat(queue.latest(key)).isSameAs(latest.get(key));
            if (plain.isEmpty() || random.nextInt(10) < (step < 30_000 ? 6 : 3)) {
                Call call = new Call();
                call.parties = random.nextInt(10) == 0 ? 0 : key;
                queue.add(call, call.parties);
                plain.add(call);
                latest.put(call.parties, call);
            } else {
                Call first = plain.removeFirst();
                assertThat(queue.removeFirst()).isSameAs(first);
                latest.remove(first.parties, first);
            }
        }
    }

    private String digits(int count, int base) {
        return random.ints(count, 0, base).mapToObj(String::valueOf).collect(Collectors.joining());
    }

    @Test
    void aPartyIsItsLastNineDigitsHoweverTheyAreSpelt() {
        TelephoneNumber number = new TelephoneNumber();
        for (int length = 1; length < 40; length++) {
            String digits = digits(length, 10);
            long party = number.read(Cell.of(digits));

            assertThat(number.read(Cell.of("<sip:+" + digits.replace("5", "-5 ") + "@host>")))
                    .isEqualTo(party);
            assertThat(number.read(Cell.of("0" + digits)) == party).as(digits).isEqualTo(length >= 9);
        }
    }

    @Test
    void theTreeFindsTheLongestPrefix() {
        PrefixTree tree = new PrefixTree(-1);
        Map<String, Integer> plain = new HashMap<>();
        for (int value = 0; value < 60; value++) {
            String prefix = digits(random.nextInt(3, 8), 3);
            tree.put(prefix, value);
            plain.put(prefix, value);
        }
        TelephoneNumber number = new TelephoneNumber();
        for (int i = 0; i < 2000; i++) {
            String digits = digits(random.nextInt(18), 3);
            int expected = -1;
            for (int end = 1; end <= digits.length(); end++) {
                expected = plain.getOrDefault(digits.substring(0, end), expected);
            }
            number.read(Cell.of(digits));
            assertThat(tree.longest(number)).as(digits).isEqualTo(expected);
        }
    }
}
