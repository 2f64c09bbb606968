/** Finds a heaviest clique of a sparse graph, in memory linear in its edges. */
@NullMarked
package org.branchsmith.solver.internal.clique;

import org.jspecify.annotations.NullMarked;
