package org.branchsmith.cli.internal.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.branchsmith.cli.internal.io.Console;
import org.branchsmith.cli.internal.io.Exit;
import org.branchsmith.cli.internal.io.GraphInput;
import org.branchsmith.cli.internal.io.Problem;
import org.branchsmith.graph.CoverReader;
import org.branchsmith.graph.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks a cover, an independent set or a clique from any source against its graph. */
@Command(name = "check", description = "Says whether a cover is valid, or names an uncovered edge.")
public final class CheckCommand implements Callable<Integer> {
    @Mixin
    private GraphInput input;

    @Parameters(
            index = "1",
            paramLabel = "COVER",
            description = "A PACE solution or a list of vertex names, or - for standard input.")
    private Path coverFile;

    @Option(names = "--independent-set", description = "Take a bare list for the vertices outside the cover.")
    private boolean independentSet;

    @Mixin
    private Console console;

    @Override
    public Integer call() throws IOException {
        input.inputs().fileOrStandardInput(coverFile, "the cover");
        Problem problem = input.readOne(console::note);
        CoverReader.Listing listing = CoverReader.readListing(
                problem.graph(), GraphInput.openBytes(coverFile), GraphInput.nameOf(coverFile), ReadOptions.defaults());
        if (!problem.isWeighted() && !listing.statedWeights().isEmpty()) {
            console.note("the line 'c weight' is not checked without --weighted or --weights");
        }
        CheckReport report = CheckReport.of(problem, listing, independentSet || input.isClique());
        report.print(console);
        return report.isValid() ? Exit.DONE : Exit.NO;
    }
}
