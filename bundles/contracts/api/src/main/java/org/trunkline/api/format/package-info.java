/** File formats, and the neutral trees and tables that they read and write. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.2.0")
package org.trunkline.api.format;
