package org.trunkline.imports.formats.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.RunListener;
import org.trunkline.api.Usage;
import org.trunkline.api.imports.Element;
import org.trunkline.toolkit.reading.Mapping;
import org.trunkline.toolkit.reading.StatusWords;
import org.trunkline.toolkit.reading.Texts;

/** The attributes of one kind of element in a file, and the account of which of them were used. */
final class Attributes {
    private final String file;
    private final String kind;
    private final Mapping mapping;
    private final Map<String, String> meanings = new TreeMap<>();
    private final Map<String, String> reasons = new TreeMap<>();
    private final Map<String, String> keys = new LinkedHashMap<>();
    private final Map<String, Optional<Mapping.Rule>> seen = new TreeMap<>();

    /** @param kind "nodes" or "links", as a mapping names it */
    Attributes(String file, String kind, Mapping mapping) {
        this.file = file;
        this.kind = kind;
        this.mapping = mapping;
    }

    /**
     * One attribute with a value.
     *
     * @param name as the file has it
     * @param meant as the mapping has it, else the same
     * @param unit what the mapping gives after "unit:"
     */
    record Attribute(String name, String meant, Optional<String> unit, String value, boolean mapped) {}

    /** An element's attributes, those that the mapping explains first. Tools write an unknown value in many ways. */
    List<Attribute> of(Element element) {
        Map<Boolean, List<Attribute>> byMapped = withDescribed(element.attributes()).entrySet().stream()
                .filter(each -> !each.getValue().strip().matches("|(?i:nan|null|<na>|n/a)"))
                .flatMap(each -> attribute(each.getKey(), each.getValue().strip()).stream())
                .collect(Collectors.partitioningBy(Attribute::mapped));
        return Stream.of(true, false)
                .flatMap(mapped -> byMapped.getOrDefault(mapped, List.of()).stream())
                .toList();
    }

    /** With those in the description that give a status or that the mapping names. Its others are only text to show. */
    private Map<String, String> withDescribed(Map<String, String> own) {
        Map<String, String> all = new TreeMap<>(own);
        own.forEach((name, text) -> {
            if (name.equalsIgnoreCase("description")
                    && mapping.column(kind, name).filter(Mapping.Rule::ignores).isEmpty()) {
                Descriptions.attributes(text).forEach((inner, value) -> {
                    if (Statuses.mayBeStatus(inner)
                            || StatusWords.of(value).isPresent()
                            || StatusHints.inFlag(inner, value).isPresent()
                            || mapping.column(kind, inner).isPresent()) {
                        all.merge(inner, value, (outer, described) -> outer.isBlank() ? described : outer);
                    }
                });
            }
        });
        return all;
    }

    private Optional<Attribute> attribute(String name, String value) {
        Optional<Mapping.Rule> rule = seen.computeIfAbsent(name, first -> mapping.column(kind, name));
        if (rule.filter(Mapping.Rule::ignores).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(new Attribute(
                name,
                rule.map(Mapping.Rule::name).filter(meant -> !meant.isEmpty()).orElse(name),
                rule.flatMap(Mapping.Rule::unit),
                mapping.value(kind, name, value).map(Mapping.Rule::meaning).orElse(value),
                rule.isPresent()));
    }

    /** The first attribute that has one of these names, whatever its case and punctuation; it counts as used. */
    Optional<Attribute> take(List<Attribute> attributes, String meaning, String... names) {
        Optional<Attribute> found = Stream.of(true, false)
                .flatMap(mapped -> Arrays.stream(names)
                        .flatMap(name -> attributes.stream()
                                .filter(each -> each.mapped() == mapped
                                        && keys.computeIfAbsent(each.meant(), Texts::key)
                                                .equals(name))))
                .findFirst();
        found.ifPresent(attribute -> use(attribute.name(), meaning));
        return found;
    }

    void passOver(String name, String reason) {
        reasons.put(name, reason);
    }

    void use(String name, String meaning) {
        meanings.put(name, meaning);
    }

    void report(RunListener listener) {
        seen.forEach((name, rule) -> {
            String meaning = meanings.get(name);
            if (meaning == null && rule.isPresent() && !rule.get().ignores() && !reasons.containsKey(name)) {
                throw new BadInputException(
                        rule.get().place(),
                        Texts.quote(rule.get().meaning()) + " is no meaning of an attribute of " + kind
                                + ", or another has it.",
                        "Give "
                                + (kind.equals("nodes")
                                        ? "name, lon, lat, x, y, population, status"
                                        : "name, length (km), status")
                                + " or ignore.");
            }
            listener.usage(new Usage(
                    file + ", " + kind,
                    name,
                    meaning != null,
                    meaning != null
                            ? meaning
                            : rule.isPresent() ? "the mapping ignores it" : reasons.getOrDefault(name, reason(name))));
        });
    }

    /** The account of elements in a format with a fixed schema; {@code used} has each name followed by its meaning. */
    static void report(RunListener listener, String source, List<Element> elements, String... used) {
        Map<String, String> meanings = new LinkedHashMap<>();
        for (int i = 0; i < used.length; i += 2) {
            meanings.put(used[i], used[i + 1]);
        }
        elements.stream()
                .flatMap(element -> Stream.concat(
                        element.attributes().keySet().stream(),
                        element.children().stream().map(Element::name)))
                .distinct()
                .sorted()
                .forEach(name -> listener.usage(new Usage(
                        source, name, meanings.containsKey(name), meanings.getOrDefault(name, reason(name)))));
    }

    static String reason(String name) {
        String key = Texts.key(name);
        if (key.matches(".*(capacity|speed|bandwidth|modules?).*")) {
            return "capacities are not imported, since they are not in circuits";
        }
        if (key.matches(".*(cost|price).*")) {
            return "prices are not imported";
        }
        return key.equals("weight")
                ? "a weight need not be a length; a mapping can say that it is"
                : "a scenario has no use for it";
    }
}
