package org.trunkline.server.internal.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.trunkline.api.host.server.People;

/** The table of personal tokens. */
record SqlitePeople(Database database, Ids ids) implements People {
    @Override
    public Person add(String name, String tokenDigest) {
        long now = System.currentTimeMillis();
        Person person = new Person(ids.next(), name, tokenDigest, Instant.ofEpochMilli(now), Optional.empty());
        database.change("INSERT INTO person VALUES (?, ?, ?, ?, NULL)", person.id(), name, tokenDigest, now);
        return person;
    }

    @Override
    public List<Person> list() {
        return database.query(
                "SELECT * FROM person ORDER BY id DESC",
                row -> new Person(
                        row.getString("id"),
                        row.getString("name"),
                        row.getString("digest"),
                        Database.time(row, "issued").orElseThrow(),
                        Database.time(row, "revoked")));
    }

    @Override
    public void revoke(String id) {
        database.change(
                "UPDATE person SET revoked = ? WHERE id = ? AND revoked IS NULL", System.currentTimeMillis(), id);
    }
}
