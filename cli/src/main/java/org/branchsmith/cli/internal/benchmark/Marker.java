package org.branchsmith.cli.internal.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.branchsmith.cli.internal.benchmark.Attempt.Found;
import org.branchsmith.cli.internal.benchmark.Attempt.Outcome;
import org.branchsmith.cli.internal.io.Problem;
import org.branchsmith.graph.CoverReader;
import org.branchsmith.graph.GraphFormatException;
import org.branchsmith.graph.ReadOptions;

/** Checks a printed answer against its graph, and weighs it afresh. It shares no code with the solver. */
record Marker(Goal goal, Path answer) {
    private static final Pattern BOUND = Pattern.compile("c (?:lower|upper) bound (-?\\d+(?:\\.\\d+)?)");

    /** Says whether a stopped run of ours got as far as printing a set, which follows its bound. */
    boolean hasBound() throws IOException {
        return bound().isPresent();
    }

    /** Marks a run that printed a set. Exit code 0 claims that it is optimal. */
    Attempt mark(String solver, TimedProcess process, Problem problem) throws IOException {
        CoverReader.Listing listing;
        try {
            listing = CoverReader.readListing(
                    problem.graph(), Files.newInputStream(answer), "answer", ReadOptions.defaults());
        } catch (GraphFormatException unreadable) {
            return Attempt.empty(solver, Outcome.WRONG, process, unreadable.reason());
        }
        BitSet listed = listing.vertices();
        BitSet cover = listing.kind() == CoverReader.Kind.INDEPENDENT_SET ? problem.others(listed) : listed;
        Optional<List<String>> uncovered = problem.uncoveredEdge(cover);
        BigDecimal weight = problem.weight(listed);
        if (uncovered.isPresent()) {
            return Attempt.empty(
                    solver, Outcome.WRONG, process, "uncovered edge " + String.join(" -- ", uncovered.get()));
        } else if (listing.statedWeights().stream().anyMatch(stated -> stated.compareTo(weight) != 0)) {
            return Attempt.empty(
                    solver, Outcome.WRONG, process, "its set weighs " + Problem.text(weight) + ", not what it states");
        }
        BitSet set = goal == Goal.COVER ? cover : problem.others(cover);
        BigDecimal value = problem.weight(set);
        boolean optimal = process.exitCode() == 0;
        Found found = new Found(set.cardinality(), value, problem.isWeighted(), optimal ? Optional.of(value) : bound());
        return new Attempt(
                solver,
                optimal && !process.killed() ? Outcome.SOLVED : Outcome.UNSOLVED,
                process,
                Optional.of(found),
                "");
    }

    private Optional<BigDecimal> bound() throws IOException {
        try (BufferedReader lines = Files.newBufferedReader(answer, StandardCharsets.ISO_8859_1)) {
            for (String line = lines.readLine(); line != null && line.startsWith("c "); line = lines.readLine()) {
                Matcher bound = BOUND.matcher(line);
                if (bound.matches()) {
                    return Optional.of(new BigDecimal(bound.group(1)));
                }
            }
        }
        return Optional.empty();
    }
}
