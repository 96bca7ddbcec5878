/** The call simulator, its options, and the routing policies that it runs. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.2.0")
package org.trunkline.api.simulation;
