package org.trunkline.deploy.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExitRewriterTest {
    /** Ends the process in the way that it is told. */
    public static final class Exits implements Consumer<String> {
        @Override
        public void accept(String call) {
            IntConsumer unbound = System::exit;
            IntConsumer bound = Runtime.getRuntime()::exit;
            ObjIntConsumer<Runtime> halt = Runtime::halt;
            switch (call) {
                case "System.exit(1)" -> System.exit(1);
                case "Runtime.exit(2)" -> Runtime.getRuntime().exit(2);
                case "Runtime.halt(3)" -> Runtime.getRuntime().halt(3);
                case "System.exit(4)" -> unbound.accept(4);
                case "Runtime.exit(5)" -> bound.accept(5);
                default -> halt.accept(Runtime.getRuntime(), 6);
            }
        }
    }

    private static final class Loader extends ClassLoader {
        Class<?> define(byte[] code) {
            return defineClass(null, code, 0, code.length);
        }
    }

    private static byte[] code(Class<?> type) throws IOException {
        try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return in.readAllBytes();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "System.exit(1)",
                "Runtime.exit(2)",
                "Runtime.halt(3)",
                "System.exit(4)",
                "Runtime.exit(5)",
                "Runtime.halt(6)"
            })
    @SuppressWarnings("unchecked")
    void aCallOrAMethodReferenceThrowsInstead(String call) throws IOException, ReflectiveOperationException {
        Class<?> rewritten =
                new Loader().define(ExitRewriter.rewrite(code(Exits.class)).orElseThrow());
        Consumer<String> exits = (Consumer<String>) rewritten.getConstructor().newInstance();

        assertThatThrownBy(() -> exits.accept(call))
                .isInstanceOf(IllegalAccessError.class)
                .hasMessageContaining(call);
    }

    @Test
    void otherClassesAndDamagedOnesAreLeftAlone() throws IOException {
        assertThat(ExitRewriter.rewrite(code(Loader.class))).isEmpty();
        assertThat(ExitRewriter.rewrite("no class".getBytes(StandardCharsets.UTF_8)))
                .isEmpty();
    }
}
