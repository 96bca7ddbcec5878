/** The services that a front, such as the command line, works through. None of them is a plugin. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.2.0")
package org.trunkline.api.host;
