package org.trunkline.server.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.trunkline.api.BadInputException;

/** A request and its response. */
record Exchange(
        HttpServletRequest request,
        HttpServletResponse response,
        Caller caller,
        Map<String, String> parameters,
        int mostBytes) {
    private static final int PAGE = 50;
    private static final int LARGEST_PAGE = 500;
    private static final Map<String, String> TYPES = Map.of(
            "json",
            "application/json",
            "geojson",
            "application/geo+json",
            "html",
            "text/html;charset=utf-8",
            "csv",
            "text/csv;charset=utf-8",
            "js",
            "text/javascript;charset=utf-8",
            "css",
            "text/css;charset=utf-8",
            "txt",
            "text/plain;charset=utf-8",
            "zip",
            "application/zip",
            "xlsx",
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    static String typeOf(String name) {
        return TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "application/octet-stream");
    }

    String parameter(String name) {
        return Objects.requireNonNull(parameters.get(name));
    }

    /** Read here, since the servlet's own methods would also consume a body that calls itself a form, as curl's do. */
    Map<String, String> query() {
        Map<String, String> values = new LinkedHashMap<>();
        try {
            Arrays.stream(Objects.requireNonNullElse(request.getQueryString(), "")
                            .split("&"))
                    .filter(pair -> !pair.isEmpty())
                    .map(pair -> pair.split("=", 2))
                    .forEach(pair -> values.put(
                            URLDecoder.decode(pair[0], StandardCharsets.UTF_8),
                            pair.length == 1 ? "true" : URLDecoder.decode(pair[1], StandardCharsets.UTF_8)));
        } catch (IllegalArgumentException e) {
            throw new Problem(400, "The query is not well encoded. Write a per cent sign as %25.");
        }
        return values;
    }

    Optional<String> query(String name) {
        return Optional.ofNullable(query().get(name));
    }

    boolean flag(String name) {
        return query(name).filter("true"::equals).isPresent();
    }

    byte[] body() throws IOException {
        requireWithinLimit(request.getContentLengthLong());
        byte[] body = request.getInputStream().readNBytes(mostBytes + 1);
        requireWithinLimit(body.length);
        return body;
    }

    private void requireWithinLimit(long bytes) throws IOException {
        if (bytes > mostBytes) {
            if (request.getHeader("Expect") == null) {
                // Many clients read no answer until they have sent everything.
                discard(request.getInputStream(), 4L * mostBytes);
            }
            throw new Problem(
                    413,
                    "The upload is larger than the limit of " + (mostBytes >> 20)
                            + " MB. The operator can raise the setting uploadMegabytes.");
        }
    }

    private static void discard(InputStream in, long most) throws IOException {
        byte[] buffer = new byte[1 << 16];
        for (long left = most, count = 0; left > 0 && count >= 0; left -= count) {
            count = in.read(buffer);
        }
    }

    boolean wantsPage() {
        return String.valueOf(request.getHeader("Accept")).contains("text/html");
    }

    boolean isForm() {
        return String.valueOf(request.getContentType()).toLowerCase(Locale.ROOT).startsWith("multipart/form-data");
    }

    /** Sorts the parts of a form into its files and its other fields. */
    void readForm(Map<String, byte[]> files, Map<String, String> fields) throws IOException {
        if (request.getContentLengthLong() < 0) {
            throw new Problem(411, "A form needs a Content-Length.");
        }
        requireWithinLimit(request.getContentLengthLong());
        Collection<Part> parts;
        try {
            parts = request.getParts();
        } catch (ServletException | IOException | IllegalArgumentException | IllegalStateException e) {
            throw new Problem(
                    400, "The form cannot be read. Send well-formed multipart/form-data, of at most 50 parts.");
        }
        for (Part part : parts) {
            try (InputStream in = part.getInputStream()) {
                String name = part.getSubmittedFileName();
                if (name == null) {
                    fields.put(part.getName(), new String(in.readAllBytes(), StandardCharsets.UTF_8));
                } else if (files.put(name, in.readAllBytes()) != null) {
                    throw new BadInputException(name, "Two files have this name.", "Send it once.");
                }
            }
        }
    }

    void send(int status, String type, byte[] content) throws IOException {
        response.setStatus(status);
        response.setContentType(type);
        response.setContentLength(content.length);
        response.getOutputStream().write(content);
    }

    void send(int status, JsonNode document) throws IOException {
        send(status, "application/json", (document + "\n").getBytes(StandardCharsets.UTF_8));
    }

    void created(int status, String path, JsonNode document) throws IOException {
        response.setHeader("Location", Route.BASE + path);
        send(status, document);
    }

    void sendList(List<?> items) throws IOException {
        send(200, Json.tree(Map.of("items", items)));
    }

    /** One page of a list whose items have an {@code id}. {@code older} gives up to so many that come after an id. */
    void sendPage(BiFunction<Optional<String>, Integer, List<ObjectNode>> older) throws IOException {
        String given = query("limit").orElse(String.valueOf(PAGE));
        int limit = given.matches("\\d{1,9}") ? Integer.parseInt(given) : 0;
        if (limit < 1 || limit > LARGEST_PAGE) {
            throw new BadInputException(
                    "limit", "\"" + given + "\" is out of range.", "Give a number from 1 to " + LARGEST_PAGE + ".");
        }
        List<ObjectNode> items = older.apply(query("before"), limit + 1);
        ObjectNode page = Json.object();
        page.putArray("items").addAll(items.subList(0, Math.min(limit, items.size())));
        if (items.size() > limit) {
            page.set("next", items.get(limit - 1).get("id"));
        }
        send(200, page);
    }

    /** Announces a file. A report may come from a plugin, so it gets an origin of its own and cannot use the API. */
    void offer(String name) {
        response.setContentType(typeOf(name));
        response.setHeader("Content-Security-Policy", "sandbox allow-scripts allow-modals");
        response.setHeader(
                "Content-Disposition",
                (name.endsWith(".html") ? "inline" : "attachment") + "; filename=\"" + name.replaceAll("[^\\w.-]", "_")
                        + "\"; filename*=UTF-8''"
                        + URLEncoder.encode(name, StandardCharsets.UTF_8)
                                .replace("+", "%20")
                                .replace("*", "%2A"));
    }

    void sendFile(String name, byte[] content) throws IOException {
        offer(name);
        send(200, typeOf(name), content);
    }

    void sendNothing() {
        response.setStatus(204);
    }
}
