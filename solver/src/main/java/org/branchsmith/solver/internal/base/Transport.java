package org.branchsmith.solver.internal.base;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A maximum flow through two copies of a graph. The left copy of a vertex has a supply, the right copy has a demand, and
 * any amount may go from a left copy to the right copy of a neighbour. The left copies that spare supply can reach,
 * with the right copies that it cannot, are a heaviest independent set of this bipartite graph. It is Dinic's method.
 */
public final class Transport {
    private static final int UNREACHED = -1;

    private final Adjacency graph;
    private final Meter meter;
    private final long[] supply;
    private final long[] demand;

    /** For the arc from u to v, what the right copy of u receives from the left copy of v. */
    private final long[] received;

    private final int[] reverse;

    /** Copy 2v is the left one of v, and 2v + 1 the right. */
    private final int[] level;

    private final int[] nextArc;
    private final int[] path;
    private long total;

    /** Computes the flow, and uses up both arrays. */
    public Transport(Adjacency graph, long[] supply, long[] demand, Meter meter) {
        this.graph = graph;
        this.meter = meter;
        this.supply = supply;
        this.demand = demand;
        received = new long[graph.arcs()];
        reverse = reverseArcs(graph);
        level = new int[2 * graph.size];
        nextArc = new int[2 * graph.size];
        path = new int[2 * graph.size];
        meter.spend(3 * graph.volume());
        while (layer()) {
            for (int v = 0; v < graph.size; v++) {
                while (supply[v] > 0 && level[2 * v] == 0) {
                    augmentFrom(2 * v);
                }
            }
        }
    }

    /** Returns a heaviest independent set within the union of two. */
    public static BitSet bestOfBoth(Adjacency graph, BitSet first, BitSet second, Meter meter) {
        BitSet differing = (BitSet) first.clone();
        differing.xor(second);
        Adjacency part = graph.induced(differing, meter);
        long[] supply = new long[part.size];
        long[] demand = new long[part.size];
        for (int v = 0; v < part.size; v++) {
            (first.get(part.label[v]) ? supply : demand)[v] = part.weight(v);
        }
        Transport flow = new Transport(part, supply, demand, meter);
        BitSet best = (BitSet) first.clone();
        for (int v = 0; v < part.size; v++) {
            best.set(part.label[v], first.get(part.label[v]) ? flow.reachesLeft(v) : !flow.reachesRight(v));
        }
        return best;
    }

    public long total() {
        return total;
    }

    public boolean reachesLeft(int v) {
        return level[2 * v] != UNREACHED;
    }

    public boolean reachesRight(int v) {
        return level[2 * v + 1] != UNREACHED;
    }

    /** Pairs each arc with its reverse: list the arcs into each vertex, and look each source up in its own list. */
    private static int[] reverseArcs(Adjacency graph) {
        int[] next = Arrays.copyOf(graph.start, graph.size);
        int[] arcsIn = new int[graph.arcs()];
        int[] sources = new int[graph.arcs()];
        for (int v = 0; v < graph.size; v++) {
            for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
                int at = next[graph.targets[i]]++;
                arcsIn[at] = i;
                sources[at] = v;
            }
        }
        for (int v = 0; v < graph.size; v++) {
            for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
                next[sources[i]] = arcsIn[i];
            }
            for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
                arcsIn[i] = next[graph.targets[i]];
            }
        }
        return arcsIn;
    }

    /** Finds the distances from spare supply, and returns whether it reaches an open demand. */
    private boolean layer() {
        Arrays.fill(level, UNREACHED);
        int[] queue = path;
        int count = 0;
        for (int v = 0; v < graph.size; v++) {
            if (supply[v] > 0) {
                level[2 * v] = 0;
                queue[count++] = 2 * v;
            }
        }
        meter.spend(graph.size);
        boolean open = false;
        for (int head = 0; head < count; head++) {
            int copy = queue[head];
            nextArc[copy] = graph.start[copy / 2];
            open |= isOpen(copy);
            for (int i = graph.start[copy / 2]; i < graph.start[copy / 2 + 1]; i++) {
                int other = across(copy, i);
                if (level[other] == UNREACHED && hasRoom(copy, i)) {
                    level[other] = level[copy] + 1;
                    queue[count++] = other;
                }
            }
            meter.spend(2L * graph.degree(copy / 2) + 4);
        }
        return open;
    }

    /** Sends flow along one path, or finds that there is none and closes the source. */
    private void augmentFrom(int source) {
        int length = 0;
        path[0] = source;
        while (length >= 0 && !isOpen(path[length])) {
            int copy = path[length];
            int end = graph.start[copy / 2 + 1];
            int i = nextArc[copy];
            while (i < end && (level[across(copy, i)] != level[copy] + 1 || !hasRoom(copy, i))) {
                i++;
            }
            nextArc[copy] = i;
            if (i < end) {
                path[++length] = across(copy, i);
            } else {
                level[copy] = UNREACHED;
                length--;
            }
            meter.spend(6);
        }
        if (length > 0) {
            send(length);
        }
    }

    private void send(int length) {
        long amount = Math.min(supply[path[0] / 2], demand[path[length] / 2]);
        for (int k = 1; k < length; k += 2) {
            amount = Math.min(amount, received[nextArc[path[k]]]);
        }
        for (int k = 0; k < length; k++) {
            int arc = nextArc[path[k]];
            received[k % 2 == 0 ? reverse[arc] : arc] += k % 2 == 0 ? amount : -amount;
        }
        supply[path[0] / 2] -= amount;
        demand[path[length] / 2] -= amount;
        total += amount;
    }

    private int across(int copy, int arc) {
        return 2 * graph.targets[arc] + (~copy & 1);
    }

    private boolean hasRoom(int copy, int arc) {
        return (copy & 1) == 0 || received[arc] > 0;
    }

    private boolean isOpen(int copy) {
        return (copy & 1) == 1 && demand[copy / 2] > 0;
    }
}
