package org.trunkline.server.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a search asks for: every one of its words, in any letter case and with or without accents. */
record SearchWords(List<String> words) {
    private static final List<String> SEARCHED =
            List.of("name", "label", "author", "notes", "changes", "files", "kind", "options");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    static SearchWords of(String query) {
        return new SearchWords(Pattern.compile("\\s+")
                .splitAsStream(folded(query))
                .filter(word -> !word.isEmpty())
                .toList());
    }

    boolean match(JsonNode description) {
        String text = folded(SEARCHED.stream()
                .map(description::path)
                .flatMap(SearchWords::texts)
                .collect(Collectors.joining("\n")));
        return words.stream().allMatch(text::contains);
    }

    private static Stream<String> texts(JsonNode value) {
        return value.isContainerNode()
                ? value.valueStream()
                        .filter(part -> !part.equals(value.get("created")))
                        .flatMap(SearchWords::texts)
                : Stream.of(value.asText());
    }

    private static String folded(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
