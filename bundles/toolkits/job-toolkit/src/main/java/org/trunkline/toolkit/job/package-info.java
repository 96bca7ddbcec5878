/** What many {@link org.trunkline.api.job.Job jobs} need: common options, and numbers as words. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.1.0")
package org.trunkline.toolkit.job;
