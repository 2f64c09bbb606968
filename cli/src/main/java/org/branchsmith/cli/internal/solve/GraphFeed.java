package org.branchsmith.cli.internal.solve;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.branchsmith.cli.internal.io.GraphInput;
import org.branchsmith.cli.internal.io.Problem;
import org.branchsmith.graph.Graph;
import org.branchsmith.graph.GraphReader;
import org.jspecify.annotations.Nullable;

/** Reads graphs on a thread of its own, so that a time limit or Ctrl-C can abandon a huge file or a stalled pipe. */
final class GraphFeed implements AutoCloseable {
    private static final int POLL_MILLIS = 20;
    private static final int READ_AHEAD = 4;

    /** A graph, a failure, or with neither the end of the input. */
    private record Item(@Nullable Problem problem, @Nullable Throwable failure) {}

    private final BlockingQueue<Item> items = new ArrayBlockingQueue<>(READ_AHEAD);
    private final Thread thread;
    private boolean finished;

    /** @param withEdges whether a complement must be built */
    GraphFeed(GraphInput input, boolean withEdges, Consumer<String> notes) {
        thread = new Thread(() -> produce(input, withEdges, notes), "reader");
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns the next graph, or nothing at the end of the input or once {@code stop} holds. */
    Optional<Problem> next(BooleanSupplier stop) throws InterruptedException, ExecutionException {
        Item item;
        do {
            item = items.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } while (item == null && !stop.getAsBoolean());
        if (item != null && item.failure() != null) {
            throw new ExecutionException(String.valueOf(item.failure()), item.failure());
        }
        finished = item != null && item.problem() == null;
        return item == null ? Optional.empty() : Optional.ofNullable(item.problem());
    }

    /** Says whether {@link #next} has met the end of the input. */
    boolean isFinished() {
        return finished;
    }

    private void produce(GraphInput input, boolean withEdges, Consumer<String> notes) {
        try {
            Throwable failure = null;
            try (GraphReader reader = input.open(notes)) {
                for (Optional<Graph> graph = reader.next(); graph.isPresent(); graph = reader.next()) {
                    Problem problem = input.prepare(graph.get(), notes);
                    items.put(new Item(withEdges ? input.withEdges(problem) : problem, null));
                }
            } catch (IOException | RuntimeException | Error thrown) {
                failure = thrown;
            }
            items.put(new Item(null, failure));
        } catch (InterruptedException abandoned) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
