/** Linear programs and their solvers. Nothing here knows of telephony. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.2.0")
package org.trunkline.api.lp;
