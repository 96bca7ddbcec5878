package org.trunkline.server.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.trunkline.api.Fault;
import org.trunkline.api.host.server.Bin;

/** A refusal, as RFC 9457 describes it. */
final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final Map<Integer, String> TITLES = Map.ofEntries(
            Map.entry(400, "Bad Request"),
            Map.entry(401, "Unauthorized"),
            Map.entry(403, "Forbidden"),
            Map.entry(404, "Not Found"),
            Map.entry(405, "Method Not Allowed"),
            Map.entry(409, "Conflict"),
            Map.entry(411, "Length Required"),
            Map.entry(413, "Content Too Large"),
            Map.entry(422, "Unprocessable Content"),
            Map.entry(429, "Too Many Requests"),
            Map.entry(500, "Internal Server Error"),
            Map.entry(503, "Service Unavailable"),
            Map.entry(507, "Insufficient Storage"));

    private final int status;
    private final ObjectNode document;

    Problem(int status, String detail) {
        super(detail, null, false, false);
        this.status = status;
        document = Json.object()
                .put("type", "about:blank")
                .put("title", TITLES.get(status))
                .put("status", status)
                .put("detail", detail);
    }

    static Problem of(List<Fault> faults) {
        Problem problem = new Problem(
                422, faults.get(0) + (faults.size() > 1 ? " There are " + faults.size() + " faults in all." : ""));
        problem.document.set("faults", Json.tree(faults));
        return problem;
    }

    static Problem missing(String what, String id) {
        return new Problem(404, "There is no " + what + " \"" + id + "\". It may have been deleted.");
    }

    static Problem missing(String what, String id, Bin bin) {
        return bin.holding(id)
                .map(deletion -> new Problem(
                        404,
                        "The " + what + " \"" + id + "\" was deleted. It is in the bin, as its entry \"" + deletion.id()
                                + "\"."))
                .orElseGet(() -> missing(what, id));
    }

    int status() {
        return status;
    }

    ObjectNode document() {
        return document;
    }
}
