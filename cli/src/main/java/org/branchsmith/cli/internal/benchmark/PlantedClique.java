package org.branchsmith.cli.internal.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.util.SplittableRandom;

/**
 * A random graph of average degree 10, with degrees as skewed as a social network's, whose largest clique is known.
 *
 * <p>Vertex v has the colour v mod k, and no edge joins two of a colour, so no clique has over k vertices. One random
 * vertex of each colour makes the planted clique. The ends of the other edges are drawn as by Chung and Lu, with vertex v
 * in proportion to v^(-2/3), so the hubs form a dense core that hides it. Labels are shuffled. A few edges may repeat.
 */
record PlantedClique(int edges, long seed) {
    private static final int EDGES_A_VERTEX = 5;

    int optimum() {
        return Math.max(3, (int) Math.sqrt(Math.sqrt(edges)));
    }

    void writePace(Writer out) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        int k = optimum();
        int[] label = PlantedGraph.shuffledLabels(edges / EDGES_A_VERTEX, random);
        out.write("p td " + label.length + " " + edges + "\n");
        int[] clique = new int[k];
        for (int colour = 0; colour < k; colour++) {
            clique[colour] = label[colour + k * random.nextInt(label.length / k)];
            for (int earlier = 0; earlier < colour; earlier++) {
                out.write(clique[earlier] + " " + clique[colour] + "\n");
            }
        }
        for (int written = k * (k - 1) / 2; written < edges; ) {
            int u = skewed(label.length, random);
            int v = skewed(label.length, random);
            if (u % k != v % k) {
                out.write(label[u] + " " + label[v] + "\n");
                written++;
            }
        }
    }

    private static int skewed(int count, SplittableRandom random) {
        double share = random.nextDouble();
        return (int) (count * share * share * share);
    }
}
