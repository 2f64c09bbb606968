package org.branchsmith.solver.internal.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.Meter;
import org.branchsmith.solver.internal.base.Subproblem;

/**
 * Solves a graph by dynamic programming over a decomposition, in time linear in its entries.
 *
 * <p>Eliminating a vertex leaves a table: for each independent subset of the rest of its bag, the most that the vertices
 * eliminated below it can add. The parent adds up the tables of its children. One bit an entry records whether the
 * vertex was taken, and those bits give the set in a pass backwards.
 */
public final class BagTables {
    private final Adjacency graph;
    private final Meter meter;
    private final int[] place;
    private final long[][] taken;
    private final SpareArrays arrays = new SpareArrays();

    /** The table of a child, over its bag without its own vertex. */
    private static final class Table {
        final int[] bag;
        final long[] values;
        final int size;

        Table(int[] bag, long[] values, int size) {
            this.bag = bag;
            this.values = values;
            this.size = size;
        }
    }

    private BagTables(Adjacency graph, Meter meter) {
        this.graph = graph;
        this.meter = meter;
        this.place = new int[graph.size];
        this.taken = new long[graph.size][];
    }

    /** Closes a problem. */
    public static void run(Subproblem problem, Decomposition decomposition, Meter meter) {
        BagTables tables = new BagTables(problem.graph(), meter);
        List<int[]> bags = decomposition.bags();
        Map<Integer, List<Table>> waiting = new HashMap<>();
        long optimum = 0;
        for (int[] bag : bags) {
            List<Table> children = waiting.remove(bag[0]);
            Table table = tables.eliminate(bag, children == null ? new ArrayList<>() : children);
            if (bag.length == 1) {
                optimum += table.values[0];
            } else {
                tables.hand(table, waiting.computeIfAbsent(bag[1], parent -> new ArrayList<>()));
            }
        }
        BitSet set = tables.trace(bags);
        if (problem.graph().weight(set) != optimum) {
            throw new IllegalStateException("solver bug: the tables and their set disagree");
        }
        problem.offer(set);
        problem.bound(optimum);
    }

    /** Leaves a table for its parent. One over the same vertices as the last is added to that, to save memory. */
    private void hand(Table table, List<Table> siblings) {
        Table last = siblings.isEmpty() ? null : siblings.get(siblings.size() - 1);
        if (last != null && Decomposition.leaveTheSame(last.bag, table.bag)) {
            for (int i = 0; i < table.size; i++) {
                last.values[i] += table.values[i];
            }
            arrays.release(table.values);
        } else {
            siblings.add(table);
        }
    }

    private Table eliminate(int[] bag, List<Table> children) {
        Subsets subsets = new Subsets(graph, bag, place, meter);
        long[] sum = addUp(bag, children, subsets);
        long rest = subsets.all() & ~1L;
        long compatible = subsets.afterFirst(subsets.all());
        int size = (int) subsets.count(rest);
        long[] values = arrays.acquire(size);
        System.arraycopy(sum, 0, values, 0, size);
        long[] bits = new long[(int) (subsets.count(compatible) / 64 + 1)];
        long weight = graph.weight(bag[0]);
        subsets.pair(compatible, rest, (at, base, offsets) -> {
            for (int i = 0; i < offsets.length; i++) {
                long gain = sum[size + at + i] + weight - values[base + offsets[i]];
                long better = -gain >>> 63;
                values[base + offsets[i]] += gain & -better;
                bits[(at + i) >> 6] |= better << (at + i);
            }
        });
        taken[bag[0]] = bits;
        arrays.release(sum);
        meter.spend(size / 2);
        return new Table(bag, values, size);
    }

    /** Adds tables up into one over the whole bag. The small ones go first, while the sum is still small. */
    private long[] addUp(int[] bag, List<Table> children, Subsets subsets) {
        children.sort(Comparator.comparingInt(child -> child.size));
        long scope = 0;
        long[] sum = arrays.acquire(1);
        sum[0] = 0;
        for (int k = 0; k < children.size(); k++) {
            long part = positions(children.get(k).bag, bag);
            long union = k == children.size() - 1 ? subsets.all() : scope | part;
            sum = widen(sum, scope, union, subsets);
            add(children.get(k).values, part, sum, union, subsets);
            scope = union;
        }
        return widen(sum, scope, subsets.all(), subsets);
    }

    private long[] widen(long[] values, long part, long scope, Subsets subsets) {
        if (part == scope) {
            return values;
        }
        long[] wider = arrays.acquire((int) subsets.count(scope));
        subsets.pair(scope, part, (at, base, offsets) -> {
            for (int i = 0; i < offsets.length; i++) {
                wider[at + i] = values[base + offsets[i]];
            }
        });
        arrays.release(values);
        return wider;
    }

    private void add(long[] values, long part, long[] sum, long scope, Subsets subsets) {
        subsets.pair(scope, part, (at, base, offsets) -> {
            for (int i = 0; i < offsets.length; i++) {
                sum[at + i] += values[base + offsets[i]];
            }
        });
        arrays.release(values);
    }

    /** Returns where the vertices of a child's bag, its own aside, stand in the parent's. */
    private static long positions(int[] child, int[] parent) {
        long mask = 0;
        for (int i = 1, at = 0; i < child.length; i++) {
            while (parent[at] != child[i]) {
                at++;
            }
            mask |= 1L << at;
        }
        return mask;
    }

    private BitSet trace(List<int[]> bags) {
        BitSet set = new BitSet();
        for (int k = bags.size() - 1; k >= 0; k--) {
            int[] bag = bags.get(k);
            long chosen = 0;
            for (int i = 1; i < bag.length; i++) {
                chosen |= set.get(bag[i]) ? 1L << i : 0;
            }
            Subsets subsets = new Subsets(graph, bag, place, meter);
            long compatible = subsets.afterFirst(subsets.all());
            if ((chosen & ~compatible) == 0) {
                int index = subsets.index(compatible, chosen);
                set.set(bag[0], (taken[bag[0]][index >> 6] >>> index & 1) != 0);
            }
        }
        return set;
    }
}
