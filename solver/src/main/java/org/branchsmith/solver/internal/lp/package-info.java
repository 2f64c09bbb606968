/** Branch and cut over the linear program of cliques, with bounds that are checked in exact arithmetic. */
@NullMarked
package org.branchsmith.solver.internal.lp;

import org.jspecify.annotations.NullMarked;
