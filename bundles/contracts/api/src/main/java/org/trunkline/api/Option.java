package org.trunkline.api;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One typed option of a plugin or a job. Declared once, it is a flag of the command line, a line of a study file and a
 * field of the HTTP API. Immutable; read its value from {@link OptionValues}.
 *
 * <pre>{@code
 * static final Option<Double> SPARE = Option.number("spare", "SHARE", "Trunks to add.", 0, 1).withDefault(0.1);
 * }</pre>
 */
public final class Option<T> {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");
    private static final Pattern TIME = Pattern.compile("(\\d+(?:\\.\\d+)?) ?(s|m|min|h|d|)");

    private final String name;
    private final Type type;
    private final String label;
    private final String description;
    private final Function<List<String>, T> parser;
    private Optional<T> defaultValue = Optional.empty();
    private boolean parameter;
    private boolean required;
    private boolean negatable;
    private boolean confidential;

    /** What an option takes. */
    public enum Type {
        FLAG,
        VALUE,
        /** Items with commas between them; it may also be repeated. */
        LIST,
        FILE,
        /** One file or more. */
        FILES;

        public boolean isFile() {
            return this == FILE || this == FILES;
        }

        public boolean isRepeatable() {
            return this == LIST || this == FILES;
        }
    }

    private Option(String name, Type type, String label, String description, Function<List<String>, T> parser) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "the option name \"" + name + "\" is not made of lower-case letters, digits and hyphens");
        }
        this.name = name;
        this.type = type;
        this.label = label;
        this.description = description;
        this.parser = parser;
    }

    /** On or off; off by default. */
    public static Option<Boolean> flag(String name, String description) {
        return single(name, Type.FLAG, "", description, "true or false", text -> switch (text.toLowerCase(
                        Locale.ROOT)) {
                    case "true" -> true;
                    case "false" -> false;
                    default -> throw new IllegalArgumentException();
                })
                .withDefault(false);
    }

    /** Any text. The label is what the help calls the value, such as {@code ID}. */
    public static Option<String> text(String name, String label, String description) {
        return single(name, Type.VALUE, label, description, "a text", text -> text);
    }

    public static Option<Integer> integer(String name, String label, String description) {
        return single(name, Type.VALUE, label, description, "a whole number", Integer::valueOf);
    }

    /** A whole number from {@code least} to {@code most}. */
    public static Option<Integer> integer(String name, String label, String description, int least, int most) {
        String wanted = "a whole number from " + least + " to " + most;
        return single(name, Type.VALUE, label, description, wanted, text -> within(Integer.valueOf(text), least, most));
    }

    public static Option<Long> longInteger(String name, String label, String description) {
        return single(name, Type.VALUE, label, description, "a whole number", Long::valueOf);
    }

    /** A finite number. */
    public static Option<Double> number(String name, String label, String description) {
        return single(
                name,
                Type.VALUE,
                label,
                description,
                "a number",
                text -> within(Double.valueOf(text), -Double.MAX_VALUE, Double.MAX_VALUE));
    }

    /** A number from {@code least} to {@code most}. */
    public static Option<Double> number(String name, String label, String description, double least, double most) {
        String wanted = "a number from " + format(least) + " to " + format(most);
        return single(name, Type.VALUE, label, description, wanted, text -> within(Double.valueOf(text), least, most));
    }

    /** A time such as 90s, 30m, 1.5h or 2d, in seconds, which is also what a bare number means. */
    public static Option<Double> seconds(String name, String description) {
        return single(name, Type.VALUE, "TIME", description, "a time such as 90s, 30m, 1.5h or 2d", Option::seconds);
    }

    /** One constant of an enum, written in lower case with hyphens. */
    public static <E extends Enum<E>> Option<E> choice(
            String name, String label, String description, Class<E> choices) {
        List<E> all = List.of(choices.getEnumConstants());
        String wanted = "one of " + all.stream().map(Option::format).collect(Collectors.joining(", "));
        return single(
                name,
                Type.VALUE,
                label,
                description,
                wanted,
                text -> all.stream()
                        .filter(choice -> format(choice).equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(IllegalArgumentException::new));
    }

    /** Texts with commas between them; none by default. */
    public static Option<List<String>> list(String name, String label, String description) {
        return new Option<List<String>>(
                        name,
                        Type.LIST,
                        label,
                        description,
                        texts -> texts.stream()
                                .flatMap(text -> Arrays.stream(text.split(",")))
                                .toList())
                .withDefault(List.of());
    }

    /** A file or a folder to read. On the server it is an upload, or a result of another job. */
    public static Option<Path> file(String name, String label, String description) {
        return single(name, Type.FILE, label, description, "a file name", Path::of);
    }

    /** Files to read; none by default. */
    public static Option<List<Path>> files(String name, String label, String description) {
        Option<Path> one = file(name, label, description);
        return new Option<List<Path>>(
                        name,
                        Type.FILES,
                        label,
                        description,
                        texts -> texts.stream()
                                .map(text -> one.parse(List.of(text)))
                                .toList())
                .withDefault(List.of());
    }

    private static <T> Option<T> single(
            String name, Type type, String label, String description, String wanted, Function<String, T> parser) {
        return new Option<>(name, type, label, description, texts -> {
            String text = texts.get(texts.size() - 1);
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException e) {
                throw new BadInputException(
                        "--" + name, "The value '" + text + "' does not fit.", "Give " + wanted + ".");
            }
        });
    }

    private static <N extends Number> N within(N number, double least, double most) {
        if (!(number.doubleValue() >= least && number.doubleValue() <= most)) {
            throw new IllegalArgumentException();
        }
        return number;
    }

    private static double seconds(String text) {
        Matcher time = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!time.matches()) {
            throw new IllegalArgumentException();
        }
        int unit = switch (time.group(2)) {
            case "d" -> 86_400;
            case "h" -> 3600;
            case "m", "min" -> 60;
            default -> 1;
        };
        return unit * Double.parseDouble(time.group(1));
    }

    /** A value as a user would write it. */
    static String format(Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        if (value instanceof List<?> items) {
            return items.stream().map(Option::format).collect(Collectors.joining(","));
        }
        return value instanceof Enum<?> choice
                ? choice.name().toLowerCase(Locale.ROOT).replace('_', '-')
                : value.toString();
    }

    private Option<T> with(Consumer<Option<T>> change) {
        Option<T> copy = new Option<>(name, type, label, description, parser);
        copy.defaultValue = defaultValue;
        copy.parameter = parameter;
        copy.required = required;
        copy.negatable = negatable;
        copy.confidential = confidential;
        change.accept(copy);
        return copy;
    }

    /** The value where none is given. The help states it, unless the description has the word "default". */
    public Option<T> withDefault(T value) {
        return with(copy -> copy.defaultValue = Optional.of(value));
    }

    /** Given on the command line by its position, without its name. For jobs only. */
    public Option<T> asParameter() {
        return with(copy -> copy.parameter = true);
    }

    /** A job is refused without it. For jobs only. */
    public Option<T> asRequired() {
        return with(copy -> copy.required = true);
    }

    /** A flag that {@code --no-NAME} turns off. */
    public Option<T> asNegatable() {
        return with(copy -> copy.negatable = true);
    }

    /** Files that hold personal data, which a server must not store. */
    public Option<T> asConfidential() {
        return with(copy -> copy.confidential = true);
    }

    /** Without the dashes. */
    public String name() {
        return name;
    }

    public Type type() {
        return type;
    }

    /** What the help calls the value. */
    public String label() {
        return label;
    }

    /** For the help, with the default. */
    public String description() {
        boolean stated =
                type == Type.FLAG || description.toLowerCase(Locale.ROOT).contains("default");
        return defaultValue
                .map(Option::format)
                .filter(text -> !stated && !text.isEmpty())
                .map(text -> (description + " Default: " + text + ".").strip())
                .orElse(description);
    }

    public Optional<T> defaultValue() {
        return defaultValue;
    }

    public boolean isParameter() {
        return parameter;
    }

    public boolean isRequired() {
        return required;
    }

    public boolean isConfidential() {
        return confidential;
    }

    public boolean isNegatable() {
        return negatable;
    }

    /**
     * The value of one text or more.
     *
     * @throws BadInputException if they do not fit
     */
    public T parse(List<String> texts) {
        return parser.apply(texts);
    }

    @Override
    public String toString() {
        return parameter ? label : "--" + name;
    }
}
