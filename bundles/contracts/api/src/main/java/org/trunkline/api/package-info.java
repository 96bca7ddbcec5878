/** What every contract shares: plugins, the run that they take part in, and the ways a run fails. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.2.0")
package org.trunkline.api;
