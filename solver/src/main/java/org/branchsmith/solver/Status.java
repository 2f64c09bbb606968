package org.branchsmith.solver;

/** How a run of the solver ended. Whatever the status, the solution holds a valid cover and a proved lower bound. */
public enum Status {
    /** The cover is minimum, in weight if the graph has weights. Never returned when {@link SolveOptions#withAtMost} is set. */
    OPTIMAL,
    /** The cover is within the size or weight given to {@link SolveOptions#withAtMost}. It need not be minimum. */
    YES,
    /** The lower bound exceeds the size or weight given to {@link SolveOptions#withAtMost}, so no such cover exists. */
    NO,
    /** The time limit passed before the question was settled. */
    TIME_LIMIT,
    /** The run was cancelled, or the calling thread interrupted, before the question was settled. */
    CANCELLED,
    /** The heap ran out before the question was settled. */
    OUT_OF_MEMORY;

    /** Returns whether the question was answered, as opposed to the run being stopped. */
    public boolean isSettled() {
        return this == OPTIMAL || this == YES || this == NO;
    }
}
