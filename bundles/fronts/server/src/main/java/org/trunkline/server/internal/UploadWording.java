package org.trunkline.server.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.trunkline.api.Fault;

/**
 * Puts what a command says of files in a scratch folder into the terms of someone who uploaded them. Tables that give no
 * name take their folder's, which here is a random number, so they get {@code name} instead.
 */
record UploadWording(ScratchFolder scratch, String name) {

    /** For a scenario that was read in this folder, which it names as the network that it follows, or after its switches. */
    static UploadWording of(ScratchFolder scratch, ObjectNode document, Optional<String> network) {
        List<String> ids = document.path("switches").findValuesAsText("id");
        return new UploadWording(
                scratch,
                network.orElseGet(() -> ids.size() <= 3
                        ? String.join(", ", ids)
                        : ids.get(0) + ", " + ids.get(1) + " and " + (ids.size() - 2) + " more"));
    }

    ObjectNode named(ObjectNode draft) {
        return draft.path("name").asText().equals(folderName()) ? draft.put("name", name) : draft;
    }

    /** Edits the text, which keeps its layout. */
    byte[] document(byte[] written) {
        return new String(written, StandardCharsets.UTF_8)
                .replace('"' + folderName() + '"', Json.tree(name).toString())
                .getBytes(StandardCharsets.UTF_8);
    }

    List<String> lines(List<String> said) {
        return scratch.scrub(said).stream()
                .map(line -> line.replace(folderName(), name)
                        .replaceFirst(
                                "design with --existing .*", "upload this file as the design option \"existing\"."))
                .toList();
    }

    /** What no format recognises is read as JSON, so its faults alone would not say what else is taken. */
    static List<Fault> withFormats(List<Fault> faults, boolean named) {
        String remedy = named
                ? "Send a scenario as .json, .yaml, .xlsx or a set of .csv files, or an SNDlib, Net2Plan, GraphML, GML, GeoJSON, KML or Open Fibre map."
                : "A body without a name is read as JSON. Correct it, or give its format, as with ?name=network.yaml.";
        return faults.stream()
                .map(fault -> new Fault(fault.place(), fault.problem(), remedy))
                .toList();
    }

    private String folderName() {
        return String.valueOf(scratch.path().getFileName());
    }
}
