package org.branchsmith.cli.internal.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.branchsmith.cli.internal.io.Console;
import org.branchsmith.cli.internal.io.Exit;
import org.branchsmith.cli.internal.io.Interrupts;
import org.branchsmith.cli.internal.options.DurationConverter;
import org.branchsmith.cli.internal.options.SeedOption;
import org.branchsmith.cli.internal.options.ThreadsOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options and the loop that the solver's benchmarks share, as a mixin. */
final class SolverBenchmark {
    /** Lists the instances, and may create them in a scratch folder that is deleted afterwards. */
    interface Source {
        List<Instance> instances(Path scratch) throws IOException;
    }

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = DurationConverter.class,
            description = "Kill each run after this long. Default: 10s for a folder, 60s for sparse graphs.")
    private @Nullable Duration limit;

    @Option(names = "--threads", paramLabel = "N", description = "Threads for each of our runs. Default: 1.")
    private int threads = 1;

    @Option(
            names = "--against",
            paramLabel = "COMMAND",
            description = "Also time this shell command, which gets a PACE graph on standard input and as the file $1,"
                    + " and prints a PACE solution. May be repeated.")
    private List<String> rivals = new ArrayList<>();

    @Mixin
    private SeedOption seed;

    @Mixin
    private Console console;

    long seed() {
        return seed.value();
    }

    int run(Duration defaultLimit, List<String> jvmOptions, Source source) throws IOException, InterruptedException {
        Duration each = limit == null ? defaultLimit : limit;
        List<String> arguments = List.of("--threads=" + ThreadsOption.checked(threads), "--seed=" + seed.value());
        AtomicBoolean stop = new AtomicBoolean();
        Path scratch = Files.createTempDirectory("branchsmith-benchmark");
        Interrupts interrupts = Interrupts.onInterrupt(() -> stop.set(true));
        try (interrupts) {
            Referee referee = new Referee(scratch, each, jvmOptions, arguments, rivals, stop::get);
            List<Instance> instances = source.instances(scratch);
            Scoreboard board = new Scoreboard(console, referee.solvers(), each, instances);
            for (Instance instance : instances) {
                List<Attempt> attempts = referee.judge(instance);
                if (stop.get()) {
                    break;
                }
                board.add(instance, attempts);
            }
            board.finish();
            return board.hasFault() ? Exit.NO : stop.get() ? Exit.LIMIT : Exit.DONE;
        } finally {
            try (Stream<Path> files = Files.list(scratch)) {
                files.forEach(file -> file.toFile().delete());
            }
            scratch.toFile().delete();
        }
    }
}
