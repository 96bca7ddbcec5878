package org.trunkline.sheets.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.format.Value;
import org.trunkline.model.CallClass;
import org.trunkline.toolkit.reading.Texts;

/** The ids of one kind of thing, which a table may spell in any letter case. */
final class NameIndex {
    static final NameIndex NONE = new NameIndex(List.of());
    static final NameIndex ORDINARY = new NameIndex(List.of(CallClass.ORDINARY));

    /** In separators that a name may hold. */
    private static final int LONGEST_NAME = 8;

    private final Set<String> exact;
    private final Map<String, List<String>> byFolded;

    NameIndex(Collection<String> ids) {
        exact = new LinkedHashSet<>(ids);
        exact.remove("");
        byFolded = exact.stream().collect(Collectors.groupingBy(Texts::folded));
    }

    static NameIndex of(List<Cell> cells) {
        return new NameIndex(cells.stream().map(Cell::text).toList());
    }

    NameIndex and(NameIndex others) {
        return new NameIndex(
                Stream.concat(exact.stream(), others.exact.stream()).toList());
    }

    /** The id that the text stands for, unless there is none or several. */
    Optional<String> find(String text) {
        if (exact.contains(text)) {
            return Optional.of(text);
        }
        List<String> alike = byFolded.getOrDefault(Texts.folded(text), List.of());
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    boolean has(String text) {
        return find(text).isPresent();
    }

    /** The id, or else the text as it is, for validation to refuse. */
    Value.Text resolve(Value.Text text) {
        return new Value.Text(find(text.text()).orElse(text.text()), text.place());
    }

    Set<String> all() {
        return exact;
    }

    /** The names in a cell that lists several. A name may itself have spaces or commas, so few cuts are tried first. */
    List<String> split(String text) {
        if (has(text)) {
            return List.of(text);
        }
        for (String separator : List.of(" > ", ";", ",", "->|[;,>|→]", " - ", " ", "-")) {
            List<String> parts = separator.contains("|") ? parts(text, separator) : rejoined(text, separator);
            if (!parts.isEmpty() && parts.stream().allMatch(this::has)) {
                return parts;
            }
        }
        return parts(text, "->|[;,>|→]");
    }

    /** The parts, with those put together again that are one name, such as the link "A > C" in a path. */
    private List<String> rejoined(String text, String separator) {
        List<String> pieces = Arrays.asList(text.split(separator, -1));
        Map<Integer, List<String>> upTo = new HashMap<>(Map.of(0, List.of()));
        for (int end = 1; end <= pieces.size(); end++) {
            for (int start = Math.max(0, end - LONGEST_NAME); start < end; start++) {
                String name = String.join(separator, pieces.subList(start, end)).strip();
                List<String> before = upTo.get(start);
                if (before != null && (has(name) || name.isEmpty())) {
                    upTo.putIfAbsent(
                            end,
                            name.isEmpty()
                                    ? before
                                    : Stream.concat(before.stream(), Stream.of(name))
                                            .toList());
                }
            }
        }
        return upTo.getOrDefault(pieces.size(), List.of());
    }

    private static List<String> parts(String text, String separator) {
        return Arrays.stream(text.split(separator, -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
