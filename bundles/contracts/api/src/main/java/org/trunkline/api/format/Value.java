package org.trunkline.api.format;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.trunkline.model.CallClass;
import org.trunkline.model.Pair;

/**
 * A document as a tree, in the shape of Trunkline's JSON files, whatever format it came from. Each
 * value knows its place in the user's file, so that one set of rules can name the faults of every format.
 */
public sealed interface Value {

    /** The file and the place in it, in that format's terms; empty for a value made in code. */
    String place();

    /** Named values, in the order given. */
    record Fields(Map<String, Value> fields, String place) implements Value {
        public Fields {
            fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
        }
    }

    /** A list of values. */
    record Items(List<Value> items, String place) implements Value {
        public Items {
            items = List.copyOf(items);
        }
    }

    /** A string. */
    record Text(String text, String place) implements Value {}

    /** A number. */
    record Numeral(double number, String place) implements Value {

        /** The number, which must be finite, without an exponent or needless zeros. */
        public String plain() {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
    }

    /** True or false. */
    record Truth(boolean truth, String place) implements Value {}

    /** An explicit null. As a field's value it means that the field is left out. */
    record Nothing(String place) implements Value {}

    static Value of(String text) {
        return new Text(text, "");
    }

    static Value of(double number) {
        return new Numeral(number, "");
    }

    static Value of(boolean truth) {
        return new Truth(truth, "");
    }

    static <T> Value of(Collection<T> items, Function<? super T, Value> describe) {
        return new Items(items.stream().map(describe).toList(), "");
    }

    static Builder object() {
        return new Builder();
    }

    /** Collects {@link Fields} to be written. */
    final class Builder {
        private final Map<String, Value> fields = new LinkedHashMap<>();

        private Builder() {}

        public Builder put(String name, Value value) {
            fields.put(name, value);
            return this;
        }

        public Builder put(String name, String text) {
            return put(name, of(text));
        }

        public Builder put(String name, double number) {
            return put(name, of(number));
        }

        /** Leaves the field out if the number is absent. */
        public Builder put(String name, OptionalDouble number) {
            return number.isPresent() ? put(name, number.getAsDouble()) : this;
        }

        /** Leaves the field out if the number is absent. */
        public Builder put(String name, OptionalInt number) {
            return number.isPresent() ? put(name, number.getAsInt()) : this;
        }

        public Builder put(String name, List<String> texts) {
            return put(name, of(texts, Value::of));
        }

        /** Adds the fields {@code a} and {@code b}. */
        public Builder put(Pair pair) {
            return put("a", pair.a()).put("b", pair.b());
        }

        /** Adds the field {@code class}, unless the calls are ordinary. */
        public Builder putClass(String callClass) {
            return callClass.equals(CallClass.ORDINARY) ? this : put("class", callClass);
        }

        public Value build() {
            return new Fields(fields, "");
        }
    }
}
