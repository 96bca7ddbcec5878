package org.trunkline.server.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.trunkline.api.host.server.People;

/** {@code /tokens}. */
record TokenRoutes(PersonalTokens tokens) {
    List<Route> routes() {
        return List.of(
                Route.operator("POST", "/tokens", "issueToken", this::issue),
                Route.operator(
                        "GET",
                        "/tokens",
                        "listTokens",
                        exchange -> exchange.sendList(tokens.list().stream()
                                .map(TokenRoutes::describe)
                                .toList())),
                Route.operator("DELETE", "/tokens/{id}", "revokeToken", this::revoke));
    }

    private void issue(Exchange exchange) throws IOException {
        PersonalTokens.Issued issued = tokens.issue(Json.onlyText(exchange.body(), "name"));
        exchange.send(201, describe(issued.person()).put("token", issued.token()));
    }

    private void revoke(Exchange exchange) {
        tokens.revoke(exchange.parameter("id"));
        exchange.sendNothing();
    }

    private static ObjectNode describe(People.Person person) {
        ObjectNode document = Json.object()
                .put("id", person.id())
                .put("name", person.name())
                .put("issued", person.issued().toString());
        person.revoked().ifPresent(time -> document.put("revoked", time.toString()));
        return document;
    }
}
