/** Exact vertex weights: their spelling, their sum, and the tables that list them. */
@NullMarked
package org.branchsmith.graph.internal.weight;

import org.jspecify.annotations.NullMarked;
