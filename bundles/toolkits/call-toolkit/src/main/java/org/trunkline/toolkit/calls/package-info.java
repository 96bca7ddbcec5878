/** A design as its calls meet it: each case by numbers, blocking by formula, and the statistics of simulated runs. */
@Export
@Version("1.1.0")
package org.trunkline.toolkit.calls;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
