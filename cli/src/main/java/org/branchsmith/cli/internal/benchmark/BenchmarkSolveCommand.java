package org.branchsmith.cli.internal.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.PatternSyntaxException;
import org.branchsmith.cli.internal.io.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times the solver on a folder of graphs. */
@Command(name = "solve", description = "Times solve on each graph of a folder, and checks the answers.")
final class BenchmarkSolveCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FOLDER",
            description =
                    "Graphs, with an optional expected.tsv whose columns are file and cover, or file, problem, optimum and best_seen.")
    private Path folder;

    @Option(names = "--only", paramLabel = "GLOB", description = "Run only the files that match, as in '*_0[0-4]*'.")
    private String only = "*";

    @Mixin
    private SolverBenchmark benchmark;

    @Override
    public Integer call() throws IOException, InterruptedException {
        PathMatcher wanted;
        try {
            wanted = folder.getFileSystem().getPathMatcher("glob:" + only);
        } catch (PatternSyntaxException malformed) {
            throw Failure.badInput("--only: '" + only + "' is not a glob: " + malformed.getDescription());
        }
        List<Instance> instances = Instance.listIn(folder).stream()
                .filter(instance -> wanted.matches(Path.of(instance.name())))
                .toList();
        if (instances.isEmpty()) {
            throw Failure.badInput(folder + ": no graph matches '" + only + "'");
        }
        return benchmark.run(Duration.ofSeconds(10), List.of(), scratch -> instances);
    }
}
