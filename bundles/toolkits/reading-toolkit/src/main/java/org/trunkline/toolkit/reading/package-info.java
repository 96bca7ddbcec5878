/** What the readers of users' files share, so that tables and imports understand the same units and words. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.2.0")
package org.trunkline.toolkit.reading;
