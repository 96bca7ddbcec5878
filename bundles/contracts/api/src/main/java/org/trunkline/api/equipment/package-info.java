/** A design as switches run it, and the formats in which it is written for them. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.1.0")
package org.trunkline.api.equipment;
