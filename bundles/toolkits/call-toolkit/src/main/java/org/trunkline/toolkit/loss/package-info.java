/** A design as its calls meet it: the compiler from a case to a loss network, and that network's blocking by formula. */
@Export
@Version("1.0.0")
package org.trunkline.toolkit.loss;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
