/** The seam between the long-lived bundle that holds the OR-Tools natives and the solver bundles over it. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.2.0")
package org.trunkline.api.lp.ortools;
