package org.trunkline.server.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.host.server.WebPage;

/** The web page, held in memory: a path is looked up among its files and never reaches the disk. */
final class PageFiles {
    private final Map<String, byte[]> files = new HashMap<>();

    PageFiles(WebPage page) {
        for (ResultFile file : page.files()) {
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            try {
                file.content().writeTo(content);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            files.put("/" + file.name(), content.toByteArray());
        }
    }

    /** Returns whether the page has such a file. */
    boolean send(Exchange exchange, String path) throws IOException {
        String name = path.equals("/") ? "/index.html" : path;
        byte[] content = files.get(name);
        if (content != null) {
            exchange.send(200, Exchange.typeOf(name.contains(".") ? name : "txt"), content);
        }
        return content != null;
    }

    /** The form stands alone, since nothing else loads without a token. The message is the server's own text. */
    void sendSignIn(Exchange exchange, String message) throws IOException {
        String form = new String(files.getOrDefault("/signin.html", new byte[0]), StandardCharsets.UTF_8);
        exchange.response()
                .setHeader(
                        "Content-Security-Policy",
                        "default-src 'none'; img-src data:; style-src 'unsafe-inline'; form-action 'self'; frame-ancestors 'none'");
        exchange.send(
                401,
                Exchange.typeOf("html"),
                form.replace("<!--message-->", message).getBytes(StandardCharsets.UTF_8));
    }
}
