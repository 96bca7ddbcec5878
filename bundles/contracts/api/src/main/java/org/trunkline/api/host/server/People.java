package org.trunkline.api.host.server;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Those who have a token of their own. A {@link Store} holds only the digest of each token. */
@ProviderType
public interface People {
    Person add(String name, String tokenDigest);

    /** Newest first, with those whose token is revoked. */
    List<Person> list();

    void revoke(String id);

    /** The holder of one token. */
    record Person(String id, String name, String tokenDigest, Instant issued, Optional<Instant> revoked) {}
}
