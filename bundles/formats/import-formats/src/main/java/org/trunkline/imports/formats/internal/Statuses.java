package org.trunkline.imports.formats.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trunkline.api.BadInputException;
import org.trunkline.api.RunListener;
import org.trunkline.imports.formats.internal.Attributes.Attribute;
import org.trunkline.model.Link.Status;
import org.trunkline.toolkit.reading.Mapping;
import org.trunkline.toolkit.reading.StatusWords;
import org.trunkline.toolkit.reading.Texts;

/**
 * Tells whether a file's nodes or its links are built. It sees them all first, since an attribute shows by its values that it is a
 * status. A value of such an attribute that is not understood is a fault.
 */
final class Statuses {
    private static final Pattern STATUS = Pattern.compile(
            "(link|span|line|route|cable|fib(re|er)|node|site|build|construction|operational|op|project)?(status|statut)(desc|description|name|text)?|lifecycle(status|state)?");

    /** These may as well be a province or a number, so their values decide. */
    private static final Pattern PERHAPS_STATUS = Pattern.compile("state|phase|stage|estado|etat|stato|zustand");

    private record Item(String name, String place, List<Attribute> attributes) {}

    private record Hint(Optional<Status> status, boolean isSuspect) {}

    private final String kind;
    private final Attributes account;
    private final RunListener listener;
    private final List<Item> items = new ArrayList<>();
    private final Map<String, Optional<Status>> words = new HashMap<>();
    private final Map<Attribute, Hint> hints = new HashMap<>();
    private final Map<String, String> keys = new HashMap<>();

    /** The items' names, by the warning that concerns them. */
    private final Map<String, List<String>> warnings = new LinkedHashMap<>();

    /** @param kind "nodes" or "links", as a mapping names it */
    Statuses(String kind, Attributes account, RunListener listener) {
        this.kind = kind;
        this.account = account;
        this.listener = listener;
    }

    static boolean mayBeStatus(String name) {
        return isStatusName(name) || PERHAPS_STATUS.matcher(Texts.key(name)).matches();
    }

    static boolean isStatusName(String name) {
        return STATUS.matcher(Texts.key(name)).matches();
    }

    void add(String name, String place, List<Attribute> attributes) {
        items.add(new Item(name.isEmpty() ? place.replaceFirst(".*[/\\\\]", "") : name, place, attributes));
    }

    /** In the order in which they were added. */
    List<Status> resolve() {
        Set<String> stating = statusAttributes();
        refuseUnknown(stating);
        List<Status> statuses =
                items.stream().map(item -> status(item, stating)).toList();
        warnings.forEach((warning, names) ->
                listener.warning(warning.replace("{count}", names.size() + " of " + items.size() + " " + kind) + ": "
                        + Texts.some(names) + "."));
        return statuses;
    }

    /** Those that are called so; else those with a word for not built, and mostly status words. */
    private Set<String> statusAttributes() {
        Map<String, List<Attribute>> byName = items.stream()
                .flatMap(item -> item.attributes().stream())
                .collect(Collectors.groupingBy(Attribute::name));
        Set<String> called = byName.entrySet().stream()
                .filter(each -> isStatusName(each.getValue().get(0).meant()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        return byName.entrySet().stream()
                .filter(each -> called.contains(each.getKey()) || (called.isEmpty() && holdsStatuses(each.getValue())))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    private boolean holdsStatuses(List<Attribute> values) {
        String key = key(values.get(0));
        if (StatusHints.isFreeText(key)) {
            return false;
        }
        List<Status> known =
                values.stream().flatMap(value -> word(value).stream()).toList();
        return 2 * known.size() >= values.size()
                && (known.stream().anyMatch(status -> status != Status.BUILT)
                        || PERHAPS_STATUS.matcher(key).matches());
    }

    private void refuseUnknown(Set<String> stating) {
        Map<List<String>, List<Item>> unknown = new LinkedHashMap<>();
        for (Item item : items) {
            stated(item, stating)
                    .filter(status -> word(status).isEmpty())
                    .ifPresent(status -> unknown.computeIfAbsent(
                                    List.of(status.name(), status.value()), first -> new ArrayList<>())
                            .add(item));
        }
        if (!unknown.isEmpty()) {
            throw new BadInputException(
                    unknown.values().iterator().next().get(0).place(),
                    "The status "
                            + Texts.some(unknown.entrySet().stream()
                                    .map(each -> Texts.quote(each.getKey().get(1)) + " ("
                                            + each.getValue().size() + " of " + items.size() + " " + kind + ")")
                                    .toList())
                            + " is unknown.",
                    "Say whether it is built, candidate or retired. Save these lines as mapping.csv, edit them, and give --mapping mapping.csv:\n"
                            + Mapping.csv(unknown.keySet().stream()
                                    .limit(100)
                                    .map(value -> new Mapping.Rule(kind, value.get(0), value.get(1), Mapping.OPEN, ""))
                                    .toList()));
        }
    }

    /** Of several, the one that the mapping names; else one that does not say "built". */
    private Optional<Attribute> stated(Item item, Set<String> stating) {
        return item.attributes().stream()
                .filter(attribute -> stating.contains(attribute.name()))
                .min(Comparator.comparing((Attribute each) -> !each.mapped())
                        .thenComparing(each -> word(each).equals(Optional.of(Status.BUILT))));
    }

    private Status status(Item item, Set<String> stating) {
        Optional<Attribute> stated = stated(item, stating);
        item.attributes().stream()
                .filter(attribute -> stating.contains(attribute.name()))
                .forEach(attribute -> account.use(attribute.name(), "status"));
        if (stated.isPresent()) {
            Status status = word(stated.get()).orElseThrow();
            if (status != Status.BUILT && !isStatusName(stated.get().meant())) {
                noteReading(item, stated.get(), status);
            }
            return status;
        }
        // Maps that are drawn by hand say it in a name, a folder, a style or any other attribute.
        for (Attribute attribute : item.attributes()) {
            Optional<Status> hint = hint(attribute).status();
            if (hint.isPresent()) {
                noteReading(item, attribute, hint.get());
                account.use(attribute.name(), key(attribute).equals("name") ? "name and status" : "status");
                return hint.get();
            }
        }
        if (!stating.isEmpty()) {
            note("{count} have no status, and were read as built", item);
        }
        item.attributes().stream()
                .filter(attribute -> hint(attribute).isSuspect())
                .forEach(prose -> note(
                        "{count} were read as built, though their " + Texts.quote(prose.name())
                                + " speaks of something planned or retired",
                        item));
        return Status.BUILT;
    }

    private Hint hint(Attribute attribute) {
        return hints.computeIfAbsent(
                attribute,
                first -> new Hint(
                        StatusHints.in(attribute.meant(), key(attribute), attribute.value(), kind.equals("nodes")),
                        StatusHints.isSuspect(key(attribute), attribute.value())));
    }

    private void noteReading(Item item, Attribute attribute, Status status) {
        note(
                "{count} were read as " + status.word() + ", since their " + Texts.quote(attribute.name())
                        + " says so (a mapping can ignore that attribute)",
                item);
    }

    private void note(String warning, Item item) {
        warnings.computeIfAbsent(warning, first -> new ArrayList<>()).add(item.name());
    }

    private Optional<Status> word(Attribute attribute) {
        return words.computeIfAbsent(attribute.value(), StatusWords::of);
    }

    private String key(Attribute attribute) {
        return keys.computeIfAbsent(attribute.meant(), Texts::key);
    }
}
