/** Trunk-group counters, and what they say of each group. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.0.0")
package org.trunkline.api.usage;
