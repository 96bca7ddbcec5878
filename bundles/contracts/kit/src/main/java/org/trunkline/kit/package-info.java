/** Tests that a plugin keeps its contract. Extend one, and say which plugin it is to try. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.2.0")
package org.trunkline.kit;
