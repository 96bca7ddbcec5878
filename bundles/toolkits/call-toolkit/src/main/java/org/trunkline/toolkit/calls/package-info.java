/** The statistics and the threads of simulated runs, and the flat forerunners of {@link org.trunkline.toolkit.loss}. */
@Export
@Version("1.1.0")
package org.trunkline.toolkit.calls;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
