/** Call records, and the traffic that is measured in them. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.2.0")
package org.trunkline.api.traffic;
