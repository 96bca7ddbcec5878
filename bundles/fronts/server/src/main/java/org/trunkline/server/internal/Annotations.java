package org.trunkline.server.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.UnaryOperator;
import org.trunkline.api.BadInputException;

/** What people write on a scenario or a job: a label, and notes. Each method gives a revision of its stored description. */
final class Annotations {
    private static final int LONGEST_LABEL = 200;
    private static final int LONGEST_NOTE = 4_000;
    private static final int MOST_NOTES = 200;

    private Annotations() {}

    static String requireLabel(String label) {
        if (label.length() > LONGEST_LABEL) {
            throw new BadInputException(
                    "label", "This is no short text.", "Give up to " + LONGEST_LABEL + " characters.");
        }
        return label;
    }

    /** An empty label removes the one that there is. */
    static UnaryOperator<String> relabel(Exchange exchange) throws IOException {
        String label = requireLabel(Json.onlyText(exchange.body(), "label"));
        return stored -> {
            ObjectNode description = Json.own(stored).put("label", label);
            return (label.isEmpty() ? description.<ObjectNode>without("label") : description).toString();
        };
    }

    /** Notes are only ever added, so two people who write at once both keep theirs. */
    static UnaryOperator<String> addNote(Exchange exchange) throws IOException {
        String text = Json.onlyText(exchange.body(), "text");
        if (text.isEmpty() || text.length() > LONGEST_NOTE) {
            throw new BadInputException(
                    "text", "The note is empty or too long.", "Give 1 to " + LONGEST_NOTE + " characters.");
        }
        return stored -> {
            ObjectNode description = Json.own(stored);
            ArrayNode notes = description.withArrayProperty("notes");
            if (notes.size() >= MOST_NOTES) {
                throw new Problem(
                        409, "This has the limit of " + MOST_NOTES + " notes. Write on another version or job.");
            }
            notes.addObject()
                    .put("author", exchange.caller().name())
                    .put("created", Instant.now().truncatedTo(ChronoUnit.MILLIS).toString())
                    .put("text", text);
            return description.toString();
        };
    }
}
