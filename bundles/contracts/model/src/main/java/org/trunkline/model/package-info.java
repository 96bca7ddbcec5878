/**
 * The network model: immutable values for scenarios, failures and designs.
 *
 * <p>The values hold what they are given. A scenario that comes from a file has been validated by
 * the reader; one built in code is trusted.
 */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.2.0")
package org.trunkline.model;
