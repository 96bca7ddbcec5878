/** The findings of an audit. Loads are those of the period in which the traffic in question is greatest. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.1.0")
package org.trunkline.model.audit;
