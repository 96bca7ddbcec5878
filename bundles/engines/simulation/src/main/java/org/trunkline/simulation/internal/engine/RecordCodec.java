package org.trunkline.simulation.internal.engine;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.model.Switch;
import org.trunkline.model.SwitchMesh;

/**
 * Turns records of numbers, texts, arrays and lists into bytes and back, bit for bit. The declared types alone say what
 * is read, so unlike Java's serialization the bytes cannot name a class.
 */
final class RecordCodec {
    private RecordCodec() {}

    /** A mesh by its transit switches, which take a third of the bytes that its routes do. */
    private record Mesh(List<String> ids, List<Boolean> transit, int[] working, int[] reserved, int[][] transits) {
        static Mesh of(LossNetwork network) {
            SwitchMesh mesh = network.mesh().orElseThrow();
            List<Switch> switches =
                    IntStream.range(0, mesh.switches()).mapToObj(mesh::switchAt).toList();
            return new Mesh(
                    switches.stream().map(Switch::id).toList(),
                    switches.stream().map(Switch::transit).toList(),
                    network.capacity(),
                    network.reserved(),
                    Arrays.stream(network.routes()).map(RouteList::transits).toArray(int[][]::new));
        }

        LossNetwork network() {
            SwitchMesh mesh = new SwitchMesh(IntStream.range(0, ids.size())
                    .mapToObj(at -> new Switch(ids.get(at), Switch.NO_NODE, transit.get(at)))
                    .toList());
            return LossNetwork.inMesh(
                    mesh,
                    working,
                    reserved,
                    IntStream.range(0, transits.length)
                            .mapToObj(pair -> RouteList.inMesh(mesh, pair, transits[pair]))
                            .toArray(RouteList[]::new));
        }
    }

    static byte[] encode(Record value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(value, value.getClass(), new DataOutputStream(bytes));
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        return bytes.toByteArray();
    }

    static <T extends Record> T decode(byte[] bytes, Class<T> type) {
        try {
            return type.cast(read(type, ByteBuffer.wrap(bytes)));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void write(Object value, Type type, DataOutputStream out)
            throws IOException, ReflectiveOperationException {
        if (value instanceof Integer number) {
            out.writeInt(number);
        } else if (value instanceof Long number) {
            out.writeLong(number);
        } else if (value instanceof Double number) {
            out.writeDouble(number);
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else if (value instanceof String text) {
            writeAll(text.chars().boxed().toList(), int.class, out);
        } else if (value instanceof OptionalDouble number) {
            write(number.stream().toArray(), double[].class, out);
        } else if (value instanceof OptionalInt number) {
            write(number.stream().toArray(), int[].class, out);
        } else if (value instanceof Optional<?> item) {
            writeAll(item.stream().toList(), argumentOf(type), out);
        } else if (value instanceof List<?> items) {
            writeAll(items, argumentOf(type), out);
        } else if (value instanceof Arrivals arrivals) {
            write(arrivals.erlangsOfStreams(), double[].class, out);
        } else if (value instanceof int[] numbers) {
            out.writeInt(numbers.length);
            for (int number : numbers) {
                out.writeInt(number);
            }
        } else if (value instanceof LossNetwork network) {
            out.writeBoolean(network.mesh().isPresent());
            writeRecord(network.mesh().isPresent() ? Mesh.of(network) : network, out);
        } else if (value.getClass().isArray()) {
            writeAll(
                    IntStream.range(0, Array.getLength(value))
                            .mapToObj(index -> Array.get(value, index))
                            .toList(),
                    value.getClass().getComponentType(),
                    out);
        } else {
            writeRecord(value, out);
        }
    }

    private static void writeRecord(Object value, DataOutputStream out)
            throws IOException, ReflectiveOperationException {
        for (RecordComponent part : partsOf(value.getClass())) {
            Method accessor = part.getAccessor();
            accessor.setAccessible(true);
            write(accessor.invoke(value), part.getGenericType(), out);
        }
    }

    private static void writeAll(List<?> items, Type type, DataOutputStream out)
            throws IOException, ReflectiveOperationException {
        out.writeInt(items.size());
        for (Object item : items) {
            write(item, type, out);
        }
    }

    private static Object read(Type type, ByteBuffer in) throws ReflectiveOperationException {
        if (type instanceof ParameterizedType generic) {
            List<Object> items = readAll(argumentOf(type), in);
            return generic.getRawType().equals(Optional.class) ? items.stream().findFirst() : items;
        }
        Class<?> plain = (Class<?>) type;
        if (plain == int.class) {
            return in.getInt();
        } else if (plain == long.class) {
            return in.getLong();
        } else if (plain == double.class) {
            return in.getDouble();
        } else if (plain == boolean.class || plain == Boolean.class) {
            return in.get() != 0;
        } else if (plain == String.class) {
            int[] characters = (int[]) read(int[].class, in);
            return new String(characters, 0, characters.length);
        } else if (plain == OptionalDouble.class) {
            return Arrays.stream((double[]) read(double[].class, in)).findFirst();
        } else if (plain == OptionalInt.class) {
            return Arrays.stream((int[]) read(int[].class, in)).findFirst();
        } else if (plain == Arrivals.class) {
            return new Arrivals((double[]) read(double[].class, in));
        } else if (plain == LossNetwork.class) {
            return in.get() != 0 ? ((Mesh) readRecord(Mesh.class, in)).network() : readRecord(plain, in);
        }
        return plain.isArray() ? readArray(plain.getComponentType(), in) : readRecord(plain, in);
    }

    private static List<Object> readAll(Type type, ByteBuffer in) throws ReflectiveOperationException {
        List<Object> items = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            items.add(read(type, in));
        }
        return items;
    }

    private static Object readArray(Class<?> component, ByteBuffer in) throws ReflectiveOperationException {
        List<Object> items = readAll(component, in);
        Object array = Array.newInstance(component, items.size());
        for (int index = 0; index < items.size(); index++) {
            Array.set(array, index, items.get(index));
        }
        return array;
    }

    private static Object readRecord(Class<?> type, ByteBuffer in) throws ReflectiveOperationException {
        RecordComponent[] parts = partsOf(type);
        Object[] values = new Object[parts.length];
        for (int index = 0; index < parts.length; index++) {
            values[index] = read(parts[index].getGenericType(), in);
        }
        Constructor<?> constructor = type.getDeclaredConstructor(
                Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new));
        constructor.setAccessible(true);
        return constructor.newInstance(values);
    }

    private static RecordComponent[] partsOf(Class<?> type) {
        return Objects.requireNonNull(type.getRecordComponents(), () -> type + " is not plain data");
    }

    private static Type argumentOf(Type type) {
        return ((ParameterizedType) type).getActualTypeArguments()[0];
    }
}
