/** The engines for dense kernels, where reductions never fire and a step must cost next to nothing. */
@NullMarked
package org.branchsmith.solver.internal.dense;

import org.jspecify.annotations.NullMarked;
