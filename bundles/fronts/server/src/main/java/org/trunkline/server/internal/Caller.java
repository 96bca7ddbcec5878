package org.trunkline.server.internal;

/**
 * Who a request is from.
 *
 * @param name a person's, or for the two shared tokens their role's
 */
record Caller(Role role, String name) {
    static Caller of(Role role) {
        return new Caller(role, role.word());
    }
}
