package org.trunkline.server.internal;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decides who a request is from, and turns away those that another site made a browser send. */
record AccessControl(Tokens tokens, PersonalTokens personal, Endpoint endpoint, Supplier<ServerSettings> settings) {
    static final String SIGN_IN = "/signin";

    private static final Logger LOG = LoggerFactory.getLogger(AccessControl.class);
    private static final String BEARER = "Bearer ";
    private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "::1");
    private static final long COOKIE_SECONDS = Duration.ofDays(30).toSeconds();

    void requireOwnSite(HttpServletRequest request) {
        // A name that is not ours may be another site's, pointed at this address.
        String name = Endpoint.bare(request.getServerName());
        if (!LOOPBACK.contains(name)
                && !name.equals(endpoint.name())
                && !name.equals(Endpoint.bare(request.getLocalAddr()))
                && Endpoint.hostNames(settings.get()).noneMatch(name::equals)) {
            throw new Problem(
                    403,
                    "This server does not answer to the name \"" + name
                            + "\". The operator can add it to the setting hostNames.");
        }
        // The scheme is left open, since a proxy may have ended TLS.
        String origin = request.getHeader("Origin");
        boolean foreignOrigin =
                origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader("Host"));
        boolean foreignFetch =
                Set.of("cross-site", "same-site").contains(String.valueOf(request.getHeader("Sec-Fetch-Site")));
        boolean followedLink =
                request.getMethod().equals("GET") && "document".equals(request.getHeader("Sec-Fetch-Dest"));
        if (foreignOrigin || (foreignFetch && !followedLink)) {
            throw new Problem(403, "Requests from other sites are refused. Use this server's own page, or a script.");
        }
    }

    /**
     * All tabs of a browser share its cookie, so a page says whom it takes itself to be. Once another tab has signed in as
     * someone else, it is nobody.
     */
    Caller callerOf(HttpServletRequest request) {
        Caller caller = holderOf(request);
        String expected = request.getHeader("Trunkline-Person");
        return expected == null || expected.equals("name=" + URLEncoder.encode(caller.name(), StandardCharsets.UTF_8))
                ? caller
                : Caller.of(Role.ANYONE);
    }

    private Caller holderOf(HttpServletRequest request) {
        String header = request.getHeader("Authorization");
        if (header != null) {
            return header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                    ? holderOf(header.substring(BEARER.length()).strip())
                    : Caller.of(Role.ANYONE);
        }
        return Stream.ofNullable(request.getCookies())
                .flatMap(Arrays::stream)
                .filter(cookie -> cookie.getName().equals(cookieName()))
                .map(cookie -> holderOf(cookie.getValue()))
                .max(Comparator.comparing(Caller::role))
                .orElse(Caller.of(Role.ANYONE));
    }

    private Caller holderOf(String token) {
        return personal.holderOf(token).orElseGet(() -> Caller.of(tokens.roleOf(token)));
    }

    /**
     * Moves the token from the address to a cookie that scripts cannot read. Without one, it signs out. A browser is
     * sent on from a wrong token too, which may be a slip away from the right one.
     */
    void signIn(Exchange exchange) {
        String token = exchange.query("token").orElse("").strip();
        Role role = holderOf(token).role();
        boolean known = role != Role.ANYONE;
        boolean signsOut = token.isEmpty() && exchange.query("refused").isEmpty();
        if (known || signsOut) {
            exchange.response()
                    .addHeader(
                            "Set-Cookie",
                            cookieName() + "=" + token + "; Path=/; HttpOnly; SameSite=Lax; Max-Age="
                                    + (known ? COOKIE_SECONDS : 0) + (endpoint.secure() ? "; Secure" : ""));
        }
        if (!known && (token.isEmpty() || !exchange.wantsPage())) {
            throw new Problem(401, signsOut ? "You are signed out." : "That is not one of this server's tokens.");
        }
        if (!known) {
            LOG.info("A sign-in at {} had a wrong token", exchange.request().getRemoteAddr());
        }
        boolean toOperator = exchange.query("view").filter("operator"::equals).isPresent();
        exchange.response().setStatus(303);
        exchange.response()
                .setHeader(
                        "Location",
                        switch (role) {
                            case OPERATOR -> toOperator ? "/#/operator" : "/";
                            case PLANNER -> toOperator ? "/#/operator/planner" : "/";
                            case ANYONE -> toOperator ? "/#/operator/unknown" : SIGN_IN + "?refused=true";
                        });
    }

    /** Cookies know no ports, and two servers on a machine have different tokens. */
    private String cookieName() {
        return "trunkline-" + endpoint.port();
    }
}
