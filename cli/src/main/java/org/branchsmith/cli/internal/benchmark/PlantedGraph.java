package org.branchsmith.cli.internal.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.util.SplittableRandom;

/**
 * A random graph of average degree 4 whose minimum cover is known, and which simple reductions finish.
 *
 * <p>The vertices come in blocks of five: an edge {@code 0-1} and a triangle {@code 2-3-4}. These disjoint cliques need
 * three vertices a block, and places 0, 2 and 3 suffice, because every other edge runs to one of those places in an
 * earlier block. The first block left always has a vertex whose neighbours are a clique. Labels are shuffled, so that
 * the order of the vertices gives nothing away and memory is accessed at random. A few edges may repeat.
 */
record PlantedGraph(int edges, long seed) {
    static final int MIN_EDGES = 20;

    private static final int BLOCK = 5;
    private static final int[] COVER_PLACES = {0, 2, 3};
    private static final int[][] BLOCK_EDGES = {{0, 1}, {2, 3}, {2, 4}, {3, 4}};

    int optimum() {
        return COVER_PLACES.length * blocks();
    }

    void writePace(Writer out) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        int[] label = shuffledLabels(BLOCK * blocks(), random);
        out.write("p td " + label.length + " " + edges + "\n");
        for (int first = 0; first < label.length; first += BLOCK) {
            for (int[] edge : BLOCK_EDGES) {
                out.write(label[first + edge[0]] + " " + label[first + edge[1]] + "\n");
            }
        }
        for (int i = BLOCK_EDGES.length * blocks(); i < edges; i++) {
            int later = random.nextInt(BLOCK, label.length);
            int earlier = BLOCK * random.nextInt(later / BLOCK) + COVER_PLACES[random.nextInt(COVER_PLACES.length)];
            out.write(label[later] + " " + label[earlier] + "\n");
        }
    }

    /** Returns the numbers from 1 to {@code count} in random order. */
    static int[] shuffledLabels(int count, SplittableRandom random) {
        int[] label = new int[count];
        for (int v = 0; v < count; v++) {
            int other = random.nextInt(v + 1);
            label[v] = label[other];
            label[other] = v + 1;
        }
        return label;
    }

    private int blocks() {
        return edges / (2 * BLOCK);
    }
}
