/** Finds symmetries, so that a search tries one vertex of each orbit. */
@NullMarked
package org.branchsmith.solver.internal.symmetry;

import org.jspecify.annotations.NullMarked;
