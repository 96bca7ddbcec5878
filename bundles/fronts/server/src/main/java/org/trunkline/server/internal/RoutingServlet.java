package org.trunkline.server.internal;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trunkline.api.BadInputException;
import org.trunkline.api.PluginException;
import org.trunkline.api.host.server.StoreFullException;

/** The one servlet. Every request passes access control here, so no route can forget to. */
final class RoutingServlet extends HttpServlet {
    private static final long serialVersionUID = 1;
    private static final Logger LOG = LoggerFactory.getLogger(RoutingServlet.class);
    private static final String POLICY =
            "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    /** Where monitoring tools look by default. */
    private static final Set<String> SHORT_PATHS = Set.of("/health", "/metrics");

    private final transient AccessControl access;
    private final transient List<Route> routes;
    private final transient PageFiles page;
    private final transient Metrics metrics;
    private final transient Supplier<ServerSettings> settings;

    RoutingServlet(
            AccessControl access,
            List<Route> routes,
            PageFiles page,
            Metrics metrics,
            Supplier<ServerSettings> settings) {
        this.access = access;
        this.routes = routes;
        this.page = page;
        this.metrics = metrics;
        this.settings = settings;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String given = request.getServletPath()
                + Objects.requireNonNullElse(
                        request.getPathInfo(), request.getServletPath().isEmpty() ? "/" : "");
        String path = SHORT_PATHS.contains(given) ? Route.BASE + given : given;
        Exchange exchange = new Exchange(
                request,
                response,
                access.callerOf(request),
                new HashMap<>(),
                settings.get().uploadMegabytes() << 20);
        response.setHeader("Content-Security-Policy", POLICY);
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Referrer-Policy", "same-origin");
        response.setHeader("Cache-Control", "no-store");
        try {
            access.requireOwnSite(request);
            answer(exchange, path);
        } catch (Problem problem) {
            refuse(exchange, path, problem);
        } catch (BadInputException e) {
            refuse(exchange, path, Problem.of(e.faults()));
        } catch (StoreFullException e) {
            refuse(exchange, path, new Problem(507, String.valueOf(e.getMessage())));
        } catch (IOException e) {
            refuse(exchange, path, new Problem(400, "The request broke off. Send it again."));
        } catch (PluginException e) {
            LOG.error("A plugin failed in {}", path, e);
            refuse(exchange, path, new Problem(500, String.valueOf(e.getMessage())));
        } catch (RuntimeException e) {
            LOG.error("Failed in {}", path, e);
            refuse(exchange, path, new Problem(500, "The server failed. The operator will find the cause in its log."));
        }
        metrics.answered(response.getStatus());
        boolean changes = !request.getMethod().equals("GET") && !path.equals(Route.BASE + UploadRoutes.READINGS);
        if (changes || response.getStatus() >= 400) {
            String made = response.getHeader("Location");
            // Without the query, which may hold a token.
            LOG.info(
                    "{} {} by {} at {}: {}{}",
                    request.getMethod(),
                    path,
                    exchange.caller().name(),
                    request.getRemoteAddr(),
                    response.getStatus(),
                    made == null ? "" : " " + made);
        }
    }

    private void answer(Exchange exchange, String path) throws IOException {
        String method = exchange.request().getMethod().equals("HEAD")
                ? "GET"
                : exchange.request().getMethod();
        if (path.equals(AccessControl.SIGN_IN) && method.equals("GET")) {
            access.signIn(exchange);
            return;
        }
        List<Route> here =
                routes.stream().filter(route -> route.match(path).isPresent()).toList();
        Optional<Route> chosen =
                here.stream().filter(route -> route.method().equals(method)).findFirst();
        if (!exchange.caller().role().covers(chosen.map(Route::role).orElse(Role.PLANNER))) {
            throw exchange.caller().role() == Role.ANYONE
                    ? new Problem(
                            401,
                            "This needs a token. Open the link that the server printed as it started, or send \"Authorization: Bearer TOKEN\".")
                    : new Problem(403, "This needs the operator's token.");
        }
        if (chosen.isPresent()) {
            exchange.parameters().putAll(chosen.get().match(path).orElseThrow());
            chosen.get().handler().handle(exchange);
        } else if (!here.isEmpty()) {
            String allowed = here.stream().map(Route::method).collect(Collectors.joining(", "));
            exchange.response().setHeader("Allow", allowed);
            throw new Problem(405, "This address takes " + allowed + ".");
        } else if (!method.equals("GET") || !page.send(exchange, path)) {
            throw new Problem(
                    404, "There is nothing at this address. " + Route.BASE + "/openapi.json lists what there is.");
        }
    }

    private void refuse(Exchange exchange, String path, Problem problem) throws IOException {
        HttpServletResponse response = exchange.response();
        if (response.isCommitted()) {
            return;
        }
        response.resetBuffer();
        response.setHeader("Content-Disposition", null);
        if (exchange.request().getContentLengthLong() > 0
                && !exchange.request().getInputStream().isFinished()) {
            // Jetty drops a connection with a body left unread, and a client that is not told sends its next request
            // there.
            response.setHeader("Connection", "close");
        }
        if (problem.status() == 401) {
            response.setHeader("WWW-Authenticate", "Bearer realm=\"Trunkline\"");
        } else if (problem.status() == 429) {
            response.setHeader("Retry-After", "2");
        }
        if (problem.status() == 401 && !path.startsWith(Route.BASE) && exchange.wantsPage()) {
            page.sendSignIn(exchange, path.equals(AccessControl.SIGN_IN) ? String.valueOf(problem.getMessage()) : "");
        } else {
            exchange.send(
                    problem.status(),
                    "application/problem+json",
                    (problem.document() + "\n").getBytes(StandardCharsets.UTF_8));
        }
    }
}
