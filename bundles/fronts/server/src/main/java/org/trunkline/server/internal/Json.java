package org.trunkline.server.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.Run;
import org.trunkline.api.Spelling;
import org.trunkline.api.format.DocumentFormat;
import org.trunkline.api.format.Value;

/** The API's documents as trees. */
final class Json {
    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(Limits.NESTING_DEPTH)
                            .maxStringLength(Limits.FILE_BYTES)
                            .build())
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private Json() {}

    static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    /** Of records, lists, maps and plain values. */
    static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    /** A document that the server wrote itself. */
    static ObjectNode own(String text) {
        try {
            return (ObjectNode) MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A request's body. */
    static ObjectNode read(byte[] body) {
        try {
            if (MAPPER.readTree(body) instanceof ObjectNode object) {
                return object;
            }
            throw new Problem(400, "The body must be a JSON object.");
        } catch (JsonProcessingException e) {
            String place = e.getLocation() == null
                    ? ""
                    : " at line " + e.getLocation().getLineNr() + ", column "
                            + e.getLocation().getColumnNr();
            throw new Problem(
                    400,
                    "The body is not valid JSON" + place + ": "
                            + e.getOriginalMessage().split(" \\(for |: enable |, from `| \\(bound as|\n", 2)[0] + ".");
        } catch (IOException e) {
            throw new Problem(400, "The body is not JSON text. Send it as UTF-8.");
        }
    }

    /** The text of a body that has just this field, without space around it. */
    static String onlyText(byte[] body, String field) {
        ObjectNode object = read(body);
        requireOnly(object, "", List.of(field));
        if (!object.path(field).isTextual()) {
            throw new BadInputException(field, "This is missing, or no text.", "Send {\"" + field + "\": \"...\"}.");
        }
        return object.get(field).asText().strip();
    }

    /** One of the product's documents as a tree. */
    static ObjectNode of(Value document, Run run) throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        run.plugin(DocumentFormat.class, DocumentFormat.JSON).write(document, json);
        return read(json.toByteArray());
    }

    static void requireOnly(JsonNode object, String place, List<String> fields) {
        object.fieldNames().forEachRemaining(name -> {
            if (!fields.contains(name)) {
                throw new BadInputException(
                        place, "There is no field \"" + name + "\".", Spelling.remedy(name, fields, ""));
            }
        });
    }
}
