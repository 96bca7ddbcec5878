package org.trunkline.sheets.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trunkline.toolkit.reading.Texts;

/** The tables, and what their sheets and files can be called. */
enum TableKind {
    // Those of two words come first, so that "shared risk link groups" is not taken for links.
    RISK_GROUPS("risk groups", "(shared)?risk(link)?(groups?)?|risks|srlgs?|srgs?|ducts|conduits"),
    TRUNK_GROUPS("trunk groups", "(allowed)?trunkgroups?|allowedgroups"),
    ROUTE_POINTS("route points", "routepoints"),
    PERIOD_HOURS("period hours", "periodhours"),
    DESTINATIONS("destinations", "destinations"),
    CLASSES("classes", "(call|traffic)?classes|classesofcalls"),
    SURGES("surges", "(call|traffic)?surges|overloads"),
    MAPPING("mapping", "mapping"),
    CIRCUITS("existing circuits", "existing(circuits?|trunks?|network)?|circuits?"),
    SETTINGS("settings", "settings?|parameters|options|config(uration)?"),
    NODES("nodes", "nodes?|sites?|locations|pops|cities"),
    LINKS("links", "links?|spans?|fibres?|fibers?|edges|cables"),
    SWITCHES("switches", "switch(es)?|exchanges?|offices"),
    DEMANDS("demands", "demands?|traffic|loads?|matrix"),
    HELP("read me", "readme|help|instructions|notes|about|cover|licen[cs]e");

    private final String title;
    private final Pattern names;

    TableKind(String title, String names) {
        this.title = title;
        this.names = Pattern.compile(names);
    }

    String title() {
        return title;
    }

    /** The kind that the whole name stands for. */
    static Optional<TableKind> named(String name) {
        String key = Texts.key(name);
        return Arrays.stream(values())
                .filter(kind -> kind.names.matcher(key).matches())
                .findFirst();
    }

    /**
     * The kind that the name's last words stand for, as in "Plan 2027 - Links", or else its first, as in
     * "demands morning" and "links (2)".
     */
    static Optional<TableKind> within(String name) {
        List<String> words = Texts.words(name);
        Optional<TableKind> first = words.stream().findFirst().flatMap(TableKind::named);
        if (first.equals(Optional.of(DEMANDS))) {
            return first;
        }
        // "Link loads" and "distance matrix" are no demands.
        if (!words.isEmpty()
                && words.get(words.size() - 1).matches("loads?|matrix")
                && words.stream().noneMatch(word -> word.matches("demands?|traffic"))) {
            return Optional.empty();
        }
        return IntStream.range(0, words.size())
                .mapToObj(from -> named(String.join("", words.subList(from, words.size()))))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> IntStream.range(0, words.size())
                        .mapToObj(cut -> named(String.join("", words.subList(0, words.size() - cut))))
                        .flatMap(Optional::stream)
                        .findFirst())
                .or(() -> words.stream()
                        .flatMap(word -> named(word).stream())
                        .filter(DEMANDS::equals)
                        .findFirst());
    }
}
