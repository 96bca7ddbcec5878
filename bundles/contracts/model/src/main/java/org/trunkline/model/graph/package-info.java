/** Algorithms on maps whose nodes and links are numbered: shortest paths, and routes that run together. */
@org.osgi.annotation.bundle.Export
@org.osgi.annotation.versioning.Version("1.0.0")
package org.trunkline.model.graph;
