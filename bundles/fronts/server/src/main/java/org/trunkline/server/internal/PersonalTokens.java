package org.trunkline.server.internal;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trunkline.api.BadInputException;
import org.trunkline.api.host.server.People;

/** A planner's token for each person. Those in force are kept in memory too, so that no request waits for the store. */
final class PersonalTokens {
    private static final Logger LOG = LoggerFactory.getLogger(PersonalTokens.class);
    private static final int LONGEST_NAME = 60;

    private final People people;
    private volatile Map<String, People.Person> byDigest = Map.of();

    /** A new token, which is not known again after this. */
    record Issued(People.Person person, String token) {}

    PersonalTokens(People people) {
        this.people = people;
        load();
    }

    private void load() {
        byDigest = people.list().stream()
                .filter(person -> person.revoked().isEmpty())
                .collect(Collectors.toMap(People.Person::tokenDigest, person -> person));
    }

    Optional<Caller> holderOf(String token) {
        return Optional.ofNullable(byDigest.get(digest(token))).map(person -> new Caller(Role.PLANNER, person.name()));
    }

    List<People.Person> list() {
        return people.list();
    }

    /** A name must tell its holder from everyone else in the log. */
    synchronized Issued issue(String name) {
        if (name.isEmpty() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw new BadInputException(
                    "name", "This is no person's name.", "Give one line of up to " + LONGEST_NAME + " characters.");
        }
        if (Arrays.stream(Role.values()).anyMatch(role -> role.word().equalsIgnoreCase(name))) {
            throw new BadInputException(
                    "name", "\"" + name + "\" stands for a shared token.", "Give the person's own name.");
        }
        if (byDigest.values().stream().anyMatch(person -> person.name().equalsIgnoreCase(name))) {
            throw new Problem(409, "\"" + name + "\" has a token already. Revoke that one, or give another name.");
        }
        String token = Tokens.secret();
        People.Person person = people.add(name, digest(token));
        load();
        LOG.info("Token {} is issued to {}", person.id(), name);
        return new Issued(person, token);
    }

    synchronized void revoke(String id) {
        People.Person person = people.list().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Problem.missing("token", id));
        people.revoke(id);
        load();
        LOG.info("Token {} of {} is revoked", id, person.name());
    }

    /** A token is random and long, so it needs no salt. */
    private static String digest(String token) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(token.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
