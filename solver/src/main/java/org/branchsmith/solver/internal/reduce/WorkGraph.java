package org.branchsmith.solver.internal.reduce;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.branchsmith.solver.internal.base.Adjacency;
import org.branchsmith.solver.internal.base.IntList;
import org.branchsmith.solver.internal.base.Lifting;
import org.branchsmith.solver.internal.base.Marks;
import org.branchsmith.solver.internal.base.Meter;
import org.branchsmith.solver.internal.base.Reduction;

/**
 * The graph that reductions edit. It queues the vertices whose neighbourhood changed, so that rules look only there.
 *
 * <p>All lists live in one pool. A removed vertex stays in its neighbours' lists until they are next {@linkplain #list
 * read}, so deleting the leaves of a hub is linear. Edits between {@link #begin} and {@link #rollback} can be undone.
 */
public final class WorkGraph {
    private static final int REMOVED = -1;
    private static final int SAVED_FIELDS = 5;

    private final Meter meter;
    private final Lifting lifting = new Lifting();
    private long gain;
    private int nextLabel;

    private int slots;
    private int vertices;
    private int edges;
    private int[] degree = new int[0];
    private int[] from = new int[0];
    private int[] to = new int[0];
    private int[] limit = new int[0];
    private int[] label = new int[0];
    private int[] index = new int[0];
    private final boolean weighted;
    private long[] weight = new long[0];

    /** The weight of the vertices left, if there are weights. With the gain, it always fits a {@code long}. */
    private long mass;

    private int[] pool = new int[0];
    private int top;

    /** Edges found between hubs. Each of the many paths between two hubs would otherwise scan a long list. */
    private final Set<Long> hubEdges = new HashSet<>();

    private final IntList leaves = new IntList();
    private final IntList links = new IntList();
    private final IntList changed = new IntList();
    private int changedHead;
    private boolean[] queued = new boolean[0];

    private final IntList journal = new IntList();
    private final IntList weightJournal = new IntList();
    private final Marks saved = new Marks();
    private int savedSlots;
    private int savedTop;
    private int savedVertices;
    private int savedEdges;
    private long savedMass;
    private History savedHistory = new History(0, 0, 0);

    /** Starts from a graph, with every vertex queued and labelled by its number there. */
    public WorkGraph(Adjacency graph, Meter meter) {
        this.meter = meter;
        this.weighted = graph.isWeighted();
        load(graph);
        for (int v = 0; v < slots; v++) {
            label[v] = v;
        }
        nextLabel = slots;
        queueAll();
    }

    /** Replaces the graph by one that {@link #copyTo} wrote, with nothing queued. Keeps the gain and the lifting. */
    public void load(Adjacency graph) {
        clearQueues();
        hubEdges.clear();
        slots = graph.size;
        vertices = slots;
        top = graph.arcs();
        edges = top / 2;
        reserveSlots(slots);
        if (pool.length < top) {
            pool = new int[top];
        }
        System.arraycopy(graph.targets, 0, pool, 0, top);
        System.arraycopy(graph.start, 0, from, 0, slots);
        System.arraycopy(graph.start, 1, to, 0, slots);
        System.arraycopy(graph.start, 1, limit, 0, slots);
        System.arraycopy(graph.label, 0, label, 0, slots);
        for (int v = 0; v < slots; v++) {
            degree[v] = to[v] - from[v];
        }
        if (weighted) {
            System.arraycopy(graph.weights, 0, weight, 0, slots);
            mass = graph.totalWeight();
        }
        meter.spend(slots);
    }

    /** Writes what is left, renumbered in order, and returns {@code copy}. */
    public Adjacency copyTo(Adjacency copy) {
        // One spare entry lets the inner loop store first and count only the live targets, without a branch.
        copy.resize(vertices, 2 * edges + 1);
        int count = 0;
        for (int v = 0; v < slots; v++) {
            index[v] = degree[v] == REMOVED ? -1 : count++;
        }
        int[] targets = copy.targets;
        int arcs = 0;
        for (int v = 0; v < slots; v++) {
            if (index[v] >= 0) {
                for (int i = from[v]; i < to[v]; i++) {
                    int u = index[pool[i]];
                    targets[arcs] = u;
                    arcs += ~u >>> 31;
                }
                copy.label[index[v]] = label[v];
                copy.start[index[v] + 1] = arcs;
                meter.spend(degree[v] + 2L);
            }
        }
        if (weighted) {
            copy.weights = new long[vertices];
            for (int v = 0; v < slots; v++) {
                if (index[v] >= 0) {
                    copy.weights[index[v]] = weight[v];
                }
            }
        }
        return copy;
    }

    /** Returns what is left, split as by {@link Adjacency#components}. The graph must not be edited afterwards. */
    Reduction toReduction(int minSize) {
        return new Reduction(gain, copyTo(new Adjacency()).components(minSize, meter), lifting);
    }

    public Lifting lifting() {
        return lifting;
    }

    /** Returns by how much the edits so far have lowered the optimum. */
    public long gain() {
        return gain;
    }

    /** What the edits have recorded up to some moment. */
    public record History(long gain, int liftingPosition, int nextLabel) {}

    public History history() {
        return new History(gain, lifting.position(), nextLabel);
    }

    /** Forgets the edits since an earlier moment, for a search that is about to {@link #load} its graph. */
    public void rewind(History earlier) {
        gain = earlier.gain;
        lifting.rewind(earlier.liftingPosition);
        nextLabel = earlier.nextLabel;
    }

    /** Returns the number of vertices left. */
    public int vertices() {
        return vertices;
    }

    int edges() {
        return edges;
    }

    /** Returns a number above every vertex, removed or not. */
    int slots() {
        return slots;
    }

    Meter meter() {
        return meter;
    }

    boolean has(int v) {
        return degree[v] != REMOVED;
    }

    /** Returns the degree, or -1 for a removed vertex. */
    int degree(int v) {
        return degree[v];
    }

    /** Returns a position {@code p} such that the neighbours are {@code at(p)} to {@code at(p + degree(v) - 1)}. */
    int list(int v) {
        if (to[v] - from[v] != degree[v]) {
            dropRemoved(v);
        }
        return from[v];
    }

    int at(int position) {
        return pool[position];
    }

    boolean adjacent(int u, int v) {
        int shorter = degree[u] < degree[v] ? u : v;
        return degree[shorter] > Reducer.HUB_DEGREE ? hubsAdjacent(u, v) : lists(shorter, u ^ v ^ shorter);
    }

    private boolean hubsAdjacent(int u, int v) {
        long pair = (long) Math.min(u, v) << 32 | Math.max(u, v);
        return hubEdges.contains(pair) || (lists(u, v) && hubEdges.add(pair));
    }

    private boolean lists(int v, int neighbour) {
        meter.spend(degree[v]);
        for (int i = list(v), end = to[v]; i < end; i++) {
            if (pool[i] == neighbour) {
                return true;
            }
        }
        return false;
    }

    /** Makes {@code marks} the set of neighbours of a vertex. */
    void markNeighbours(int v, Marks marks) {
        marks.reset(slots);
        for (int i = list(v), end = to[v]; i < end; i++) {
            marks.add(pool[i]);
        }
        meter.spend(degree[v]);
    }

    /** Makes {@code copy} the list of neighbours of a vertex. */
    void copyNeighbours(int v, IntList copy) {
        copy.clear();
        for (int i = list(v), end = to[v]; i < end; i++) {
            copy.add(pool[i]);
        }
    }

    /** Appends a vertex to the list of the lifting step being written. */
    void note(int v) {
        lifting.add(label[v]);
    }

    void endNote() {
        lifting.endList();
    }

    /** Records that a vertex joins the set unless one of its present neighbours is in it. */
    void noteUnlessBlocked(int v) {
        for (int i = list(v), end = to[v]; i < end; i++) {
            note(pool[i]);
        }
        endNote();
        endNote();
        note(v);
        endNote();
    }

    /** Records that a set which holds both {@code u} and {@code v} must trade {@code u} for {@code w}. */
    void noteSwap(int u, int v, int w) {
        lifting.swap(label[u], label[v], label[w]);
    }

    void addGain(long amount) {
        gain += amount;
    }

    /** Returns the weight of a vertex, in a graph that has weights. */
    long weight(int v) {
        return weight[v];
    }

    /** Gives a vertex a positive weight. A rule must not raise the sum of weights and gain by over {@link #room}. */
    void setWeight(int v, long newWeight) {
        if (v < savedSlots) {
            weightJournal.add(v);
            weightJournal.add((int) (weight[v] >>> 32));
            weightJournal.add((int) weight[v]);
        }
        mass += newWeight - weight[v];
        weight[v] = newWeight;
        queue(v);
    }

    long room() {
        return Long.MAX_VALUE - gain - mass;
    }

    /** Puts a vertex in the independent set, and removes it and its neighbours. */
    public void take(int v) {
        lifting.always(label[v]);
        gain += weighted ? weight[v] : 1;
        for (int i = from[v], end = to[v]; i < end; i++) {
            if (has(pool[i])) {
                remove(pool[i]);
            }
        }
        remove(v);
    }

    /** Removes a vertex, which leaves it out of the independent set unless a lifting step adds it. */
    public void remove(int v) {
        save(v);
        edges -= degree[v];
        vertices--;
        mass -= weighted ? weight[v] : 0;
        degree[v] = REMOVED;
        for (int i = from[v], end = to[v]; i < end; i++) {
            int u = pool[i];
            if (degree[u] != REMOVED) {
                save(u);
                degree[u]--;
                queue(u);
            }
        }
        meter.spend(3L * (to[v] - from[v]) + 3);
    }

    /** Joins two vertices that are not adjacent. */
    void addEdge(int u, int v) {
        append(u, v);
        append(v, u);
        edges++;
    }

    void removeEdge(int u, int v) {
        unlink(u, v);
        unlink(v, u);
        hubEdges.clear();
        edges--;
    }

    int addVertex() {
        reserveSlots(slots + 1);
        int v = slots++;
        degree[v] = 0;
        from[v] = top;
        to[v] = top;
        limit[v] = top;
        label[v] = nextLabel++;
        if (weighted) {
            weight[v] = 0;
        }
        vertices++;
        queue(v);
        return v;
    }

    /** Asks the rules to look at a vertex again. */
    void queue(int v) {
        if (degree[v] <= 2) {
            (degree[v] == 2 ? links : leaves).add(v);
        }
        if (!queued[v]) {
            queued[v] = true;
            changed.add(v);
        }
    }

    /** Queues the neighbours of a vertex, unless it is a hub. */
    void queueNeighbours(int v) {
        if (degree[v] <= Reducer.HUB_DEGREE) {
            for (int i = list(v), end = to[v]; i < end; i++) {
                queue(pool[i]);
            }
            meter.spend(degree[v]);
        }
    }

    void queueAll() {
        for (int v = 0; v < slots; v++) {
            if (has(v)) {
                queue(v);
            }
        }
    }

    /** Returns a queued vertex of degree at most 2, those of degree at most 1 first, or -1. */
    int nextLowDegree() {
        while (!leaves.isEmpty() || !links.isEmpty()) {
            int v = leaves.isEmpty() ? links.pop() : leaves.pop();
            if (degree[v] != REMOVED && degree[v] <= 2) {
                return v;
            }
        }
        return -1;
    }

    /** Returns the vertex that has been queued longest, or -1. */
    int nextChanged() {
        while (changedHead < changed.size()) {
            int v = changed.get(changedHead++);
            queued[v] = false;
            if (has(v)) {
                return v;
            }
        }
        changed.clear();
        changedHead = 0;
        return -1;
    }

    /** Starts a trial, which ends with {@link #commit} or {@link #rollback}. Trials do not nest. */
    void begin() {
        saved.reset(slots);
        savedSlots = slots;
        savedTop = top;
        savedVertices = vertices;
        savedEdges = edges;
        savedMass = mass;
        savedHistory = history();
    }

    /** Keeps the edits of the trial, and adds the vertices that they touched to {@code touched}. */
    void commit(IntList touched) {
        for (int i = 0; i < journal.size(); i += SAVED_FIELDS) {
            touched.add(journal.get(i));
        }
        for (int v = savedSlots; v < slots; v++) {
            touched.add(v);
        }
        endTrial();
    }

    void rollback() {
        clearQueues();
        hubEdges.clear();
        for (int i = 0; i < journal.size(); i += SAVED_FIELDS) {
            int v = journal.get(i);
            degree[v] = journal.get(i + 1);
            from[v] = journal.get(i + 2);
            to[v] = journal.get(i + 3);
            limit[v] = journal.get(i + 4);
        }
        while (!weightJournal.isEmpty()) {
            long old = Integer.toUnsignedLong(weightJournal.pop()) | (long) weightJournal.pop() << 32;
            weight[weightJournal.pop()] = old;
        }
        mass = savedMass;
        slots = savedSlots;
        top = savedTop;
        vertices = savedVertices;
        edges = savedEdges;
        rewind(savedHistory);
        endTrial();
    }

    private void endTrial() {
        journal.clear();
        weightJournal.clear();
        savedSlots = 0;
        savedTop = 0;
    }

    private void save(int v) {
        if (v < savedSlots && saved.addNew(v)) {
            journal.add(v);
            journal.add(degree[v]);
            journal.add(from[v]);
            journal.add(to[v]);
            journal.add(limit[v]);
        }
    }

    private void clearQueues() {
        while (changedHead < changed.size()) {
            queued[changed.get(changedHead++)] = false;
        }
        changed.clear();
        changedHead = 0;
        leaves.clear();
        links.clear();
    }

    private void dropRemoved(int v) {
        save(v);
        if (from[v] < savedTop) {
            // A rollback needs the old list intact.
            relocate(v, degree[v] + 2);
        } else {
            to[v] = copyLive(v, from[v]);
        }
    }

    private void unlink(int v, int neighbour) {
        dropRemoved(v);
        int i = from[v];
        while (pool[i] != neighbour) {
            i++;
        }
        pool[i] = pool[--to[v]];
        degree[v]--;
        queue(v);
        meter.spend(2L * degree[v]);
    }

    private void append(int v, int neighbour) {
        save(v);
        if (to[v] == limit[v]) {
            relocate(v, 2 * degree[v] + 4);
        }
        pool[to[v]++] = neighbour;
        degree[v]++;
        queue(v);
    }

    private void relocate(int v, int capacity) {
        long needed = (long) top + capacity;
        if (needed > pool.length) {
            if (needed > Integer.MAX_VALUE - 8) {
                throw new OutOfMemoryError("the adjacency lists outgrew an array");
            }
            pool = Arrays.copyOf(pool, (int) Math.min(needed + needed / 2, Integer.MAX_VALUE - 8));
        }
        to[v] = copyLive(v, top);
        from[v] = top;
        top += capacity;
        limit[v] = top;
    }

    private int copyLive(int v, int destination) {
        int next = destination;
        for (int i = from[v], end = to[v]; i < end; i++) {
            if (degree[pool[i]] != REMOVED) {
                pool[next++] = pool[i];
            }
        }
        return next;
    }

    private void reserveSlots(int needed) {
        if (needed > degree.length) {
            int capacity = Math.max(needed, degree.length + degree.length / 2);
            degree = Arrays.copyOf(degree, capacity);
            from = Arrays.copyOf(from, capacity);
            to = Arrays.copyOf(to, capacity);
            limit = Arrays.copyOf(limit, capacity);
            label = Arrays.copyOf(label, capacity);
            queued = Arrays.copyOf(queued, capacity);
            index = new int[capacity];
            weight = Arrays.copyOf(weight, weighted ? capacity : 0);
        }
    }
}
