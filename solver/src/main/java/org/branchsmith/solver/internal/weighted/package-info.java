/** The reductions and the search for sparse graphs with weights. */
@NullMarked
package org.branchsmith.solver.internal.weighted;

import org.jspecify.annotations.NullMarked;
