package org.trunkline.traffic.internal.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CallPipeTest {

    @Test
    void everyCallArrivesInOrder() {
        List<Call> sent = Stream.generate(Call::new).limit(100_000).toList();
        List<Call> arrived = new ArrayList<>();
        try (CallPipe pipe = new CallPipe(arrived::add)) {
            sent.forEach(pipe);
            pipe.finish();
        }

        assertThat(arrived).isEqualTo(sent);
    }

    @Test
    void theConsumersFaultReachesTheSender() {
        RuntimeException fault = new IllegalArgumentException();
        try (CallPipe pipe = new CallPipe(call -> {
            throw fault;
        })) {
            pipe.accept(new Call());

            assertThatThrownBy(pipe::finish).isSameAs(fault);
        }
    }
}
