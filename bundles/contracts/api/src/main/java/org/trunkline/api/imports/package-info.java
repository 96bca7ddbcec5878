/** Other tools' files: the plugins that read them, what those share, and the service that makes scenarios. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.2.0")
package org.trunkline.api.imports;
