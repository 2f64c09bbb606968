package org.branchsmith.cli.internal.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.branchsmith.cli.Run;
import org.branchsmith.cli.internal.io.Exit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolverBenchmarkTest {
    @Test
    void judgesEverySolverAgainstTheTable(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a $(b).gr"), "p td 3 2\n1 2\n2 3\n");
        Files.writeString(folder.resolve("expected.tsv"), "file\tcover\na $(b).gr\t2\n");
        Run run = Run.of(
                "benchmark",
                "solve",
                folder,
                "--time-limit=5m",
                "--against=grep -q 'p td 3 2' \"$1\" && echo 1 3",
                "--against=echo 1 1",
                "--against=exit 9");
        assertEquals(Exit.NO, run.exit(), run::toString);
        for (String line : new String[] {
            "branchsmith: a cover of 1, not 2",
            "other1: 1 of 1 solved",
            "other2: uncovered edge 2 -- 3",
            "other3: exit 9"
        }) {
            assertTrue(run.out().contains(line), run::toString);
        }
    }

    @Test
    void plantedGraphsHaveTheOptimumTheyClaim() {
        Run run = Run.of("benchmark", "sparse", "--edges=2003", "--time-limit=5m", "--json");
        assertTrue(run.out().contains("\"expected\":600,\"branchsmith\":{\"outcome\":\"solved\""), run::toString);
    }

    @Test
    void plantedCliquesHaveTheOptimumTheyClaim() {
        Run run = Run.of("benchmark", "sparse", "--clique", "--edges=300", "--time-limit=5m", "--json");
        assertTrue(run.out().contains("\"expected\":4,\"branchsmith\":{\"outcome\":\"solved\""), run::toString);
    }

    @Test
    void usesTheProblemAndTheWeightsOfEachRow(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("w.clq"), "p edge 3 2\nn 1 1\nn 2 7.5\nn 3 2\ne 1 2\ne 2 3\n");
        Files.writeString(folder.resolve("u.gr"), "p td 3 2\n1 2\n2 3\n");
        Files.writeString(
                folder.resolve("expected.tsv"),
                "file\tproblem\toptimum\tbest_seen\nw.clq\tclique\t9.5\t\nu.gr\tindependent-set\tunknown\t3\n");
        Run run = Run.of("benchmark", "solve", folder, "--time-limit=5m", "--against=grep -q 'n 2 7.5' && echo 3");
        assertEquals(Exit.NO, run.exit(), run::toString);
        for (String line : new String[] {
            "branchsmith: 1 of 2 solved",
            "branchsmith: an independent set of 2, not 3",
            "other: a clique of 8.5, not 9.5"
        }) {
            assertTrue(run.out().contains(line), run::toString);
        }
    }

    @Test
    void holdsAnUnfinishedRunAgainstTheBestSeen() {
        BigDecimal eight = BigDecimal.valueOf(8);
        Expectation seen = new Expectation(Goal.CLIQUE, Optional.empty(), Optional.of(BigDecimal.TEN));
        assertEquals(Optional.empty(), seen.contradiction(eight, Optional.of(BigDecimal.TEN)));
        assertEquals(
                Optional.of("the bound 9 rules out a clique of 10"),
                seen.contradiction(eight, Optional.of(BigDecimal.valueOf(9))));
        assertEquals(Optional.of(20.0), seen.percentBehind(eight));
        assertTrue(Expectation.exactly(Goal.COVER, 9)
                .contradiction(eight, Optional.of(BigDecimal.ONE))
                .isPresent());
    }

    @Test
    void killsAProcessAtItsLimit() throws Exception {
        assertTrue(
                TimedProcess.run(new ProcessBuilder("sleep", "600"), Duration.ofMillis(10), Duration.ZERO, () -> false)
                        .killed());
    }
}
