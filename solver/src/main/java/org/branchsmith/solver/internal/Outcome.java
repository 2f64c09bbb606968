package org.branchsmith.solver.internal;

import java.util.BitSet;
import org.branchsmith.solver.Status;

/** What a run found, before its cover is checked. */
public record Outcome(BitSet cover, long lowerBound, Status status) {}
