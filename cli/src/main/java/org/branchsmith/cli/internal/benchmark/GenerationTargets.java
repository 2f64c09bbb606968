package org.branchsmith.cli.internal.benchmark;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.branchsmith.cli.internal.io.Console;
import org.branchsmith.cli.internal.io.Exit;

/** Generates and verifies in whole processes, each with 2 GB of heap, as a user would. */
record GenerationTargets(Console console, int threads, Duration limit) {
    private static final Duration GRACE = Duration.ofSeconds(30);

    /** Each goal is a bound or a measure. Returns the worst exit code. */
    int run(List<String> goals) throws IOException, InterruptedException {
        RowPrinter table = new RowPrinter(
                console, "bound", "status", "seconds", "cpu_seconds", "peak_mb", "rules", "nodes", "verify_seconds");
        Path proof = Files.createTempFile("branchsmith-benchmark", ".gz");
        Path answer = Files.createTempFile("branchsmith-benchmark", ".json");
        int exit = Exit.DONE;
        try {
            for (String goal : goals) {
                String option = (goal.contains("=") ? "--measure=" : "--bound=") + goal;
                TimedProcess generation = run(answer, "generate", option, "--output=" + proof);
                if (generation.exitCode() == Exit.BAD_INPUT || generation.exitCode() == Exit.BUG) {
                    return generation.exitCode();
                } else if (generation.exitCode() != Exit.DONE) {
                    table.add(goal, "stopped", generation.seconds());
                    exit = exit == Exit.DONE ? Exit.LIMIT : exit;
                    continue;
                }
                Map<String, Object> made = JSON.std.mapFrom(answer.toFile());
                TimedProcess check = run(answer, "verify", proof.toString());
                exit = exit == Exit.NO || check.exitCode() == Exit.DONE
                        ? exit
                        : check.exitCode() == Exit.NO ? Exit.NO : Exit.LIMIT;
                table.add(
                        field(made, "bound"),
                        check.exitCode() == Exit.DONE ? "verified" : "unverified",
                        generation.seconds(),
                        field(made, "cpu_seconds"),
                        generation.peakMegabytes(),
                        field(made, "rules"),
                        field(made, "nodes"),
                        check.seconds());
            }
            return exit;
        } finally {
            Files.deleteIfExists(proof);
            Files.deleteIfExists(answer);
        }
    }

    private static Object field(Map<String, Object> fields, String name) {
        return Objects.requireNonNull(fields.get(name), name);
    }

    private TimedProcess run(Path answer, String... words) throws IOException, InterruptedException {
        ProcessBuilder builder = OwnProcess.of(List.of("-Xmx2g"), List.of(words));
        builder.command()
                .addAll(List.of(
                        "--json",
                        "--quiet",
                        "--threads=" + threads,
                        "--time-limit=" + Math.max(1, limit.toMillis()) + "ms"));
        builder.redirectOutput(answer.toFile()).redirectError(ProcessBuilder.Redirect.INHERIT);
        return TimedProcess.run(builder, limit.plus(GRACE), Duration.ZERO, () -> false);
    }
}
