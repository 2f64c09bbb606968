/** Dynamic programming over a tree decomposition, for graphs with small separators. */
@NullMarked
package org.branchsmith.solver.internal.tree;

import org.jspecify.annotations.NullMarked;
