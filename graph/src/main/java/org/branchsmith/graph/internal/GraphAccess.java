package org.branchsmith.graph.internal;

import java.util.function.IntFunction;
import org.branchsmith.graph.Graph;
import org.branchsmith.graph.GraphFormatException;
import org.branchsmith.graph.VertexWeights;

/** What a parser may do with the public types and a user of the library may not. Their package implements it. */
public interface GraphAccess {
    void growTo(Graph.Builder builder, int vertexCount);

    boolean isFull(Graph.Builder builder);

    Graph build(Graph.Builder builder, IntFunction<String> names);

    VertexWeights weights(long[] units, int scale);

    GraphFormatException refusal(String source, long line, String reason);
}
