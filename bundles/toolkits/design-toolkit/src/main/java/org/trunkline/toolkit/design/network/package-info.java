/** The two layers by numbers, and the circuits laid on them. */
@Export
@Version("1.1.0")
package org.trunkline.toolkit.design.network;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
