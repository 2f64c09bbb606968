package org.branchsmith.cli.internal.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.branchsmith.cli.internal.benchmark.Attempt.Found;
import org.branchsmith.cli.internal.benchmark.Attempt.Outcome;
import org.branchsmith.cli.internal.io.Console;
import org.branchsmith.cli.internal.io.Problem;

/** Prints a benchmark's rows as they come and its totals at the end, or all of it as one JSON object. */
final class Scoreboard {
    private static final int LEAST_VALUE_WIDTH = 9;

    private record Entry(Instance instance, List<Attempt> attempts) {
        Attempt ours() {
            return attempts.get(0);
        }
    }

    private final Console console;
    private final List<String> solvers;
    private final double limitSeconds;
    private final int nameWidth;
    private final int valueWidth;
    private final String valueHeading;
    private final List<Entry> entries = new ArrayList<>();

    Scoreboard(Console console, List<String> solvers, Duration limit, List<Instance> instances) {
        this.console = console;
        this.solvers = solvers;
        this.limitSeconds = limit.toMillis() / 1e3;
        this.nameWidth = instances.stream()
                .mapToInt(instance -> instance.name().length())
                .reduce("instance".length(), Math::max);
        this.valueWidth = instances.stream()
                .flatMap(instance -> instance.expected().target().stream())
                .mapToInt(value -> Problem.text(value).length())
                .reduce(LEAST_VALUE_WIDTH, Math::max);
        this.valueHeading =
                instances.stream().allMatch(instance -> instance.expected().goal() == Goal.COVER) ? "cover" : "best";
    }

    void add(Instance instance, List<Attempt> attempts) {
        if (entries.isEmpty()) {
            StringBuilder heading = new StringBuilder(rowStart("instance", valueHeading, "MB"));
            solvers.forEach(solver -> heading.append(String.format(Locale.ROOT, "  %-11s %7s", solver, "seconds")));
            show(heading.toString());
        }
        Entry entry = new Entry(instance, attempts);
        entries.add(entry);
        String value = instance.expected()
                .target()
                .or(() -> entry.ours().found().map(Found::value))
                .map(Problem::text)
                .orElse("-");
        long megabytes = entry.ours().process().peakMegabytes();
        StringBuilder row = new StringBuilder(rowStart(instance.name(), value, megabytes == 0 ? "-" : megabytes));
        attempts.forEach(attempt -> row.append(String.format(
                Locale.ROOT,
                "  %-11s %7.2f",
                attempt.outcome().word(),
                attempt.process().seconds())));
        attempts.stream()
                .filter(attempt -> !attempt.remark().isEmpty())
                .forEach(attempt ->
                        row.append("  ").append(attempt.solver()).append(": ").append(attempt.remark()));
        if (entry.ours().outcome() == Outcome.UNSOLVED) {
            entry.ours().found().ifPresent(found -> row.append("  ").append(progress(instance.expected(), found)));
        }
        show(row.toString().replaceAll("\\p{Cntrl}", "?"));
    }

    /** Says how far an unfinished run came. */
    private static String progress(Expectation expected, Found found) {
        String distance = expected.percentBehind(found.value())
                .map(percent -> percent == 0
                        ? " (level)"
                        : " (" + Problem.text(BigDecimal.valueOf(Math.abs(percent)))
                                + (percent > 0 ? "% behind)" : "% ahead)"))
                .orElse("");
        return "reached " + Problem.text(found.value()) + distance
                + found.bound().map(bound -> ", bound " + Problem.text(bound)).orElse("");
    }

    /** Says whether any of our own attempts was wrong or failed. */
    boolean hasFault() {
        return count(Referee.OURS, Outcome.WRONG) + count(Referee.OURS, Outcome.FAILED) > 0;
    }

    void finish() throws IOException {
        if (console.json()) {
            Map<String, Object> report = new LinkedHashMap<>();
            report.put("time_limit_seconds", limitSeconds);
            report.put("instances", entries.stream().map(Scoreboard::describe).toList());
            report.put("summary", solvers.stream().map(this::totals).toList());
            console.printPlainJson(report);
            return;
        }
        show("");
        for (String solver : solvers) {
            console.out()
                    .println(String.format(
                            Locale.ROOT,
                            "%s: %d of %d solved in %.2f s, %d wrong, %d failed",
                            solver,
                            count(solver, Outcome.SOLVED),
                            attemptsOf(solver).size(),
                            solvedSeconds(solver),
                            count(solver, Outcome.WRONG),
                            count(solver, Outcome.FAILED)));
        }
        compareWithOthers();
    }

    /** Totals our time over exactly the instances that each other solver finished, now or in the recorded columns. */
    private void compareWithOthers() {
        Map<String, Map<Entry, Double>> finished = new LinkedHashMap<>();
        for (Entry entry : entries) {
            Map<String, Double> times = new LinkedHashMap<>(entry.instance().recorded());
            entry.attempts().stream()
                    .skip(1)
                    .filter(attempt -> attempt.outcome() == Outcome.SOLVED)
                    .forEach(attempt ->
                            times.put(attempt.solver(), attempt.process().seconds()));
            times.values().removeIf(seconds -> seconds > limitSeconds);
            times.forEach((other, seconds) -> finished.computeIfAbsent(other, key -> new LinkedHashMap<>())
                    .put(entry, seconds));
        }
        finished.forEach((other, times) -> console.out()
                .println(String.format(
                        Locale.ROOT,
                        "%s takes %.2f s on its %d; %s takes %.2f s on them, and solves %d",
                        other,
                        sum(times.values().stream().mapToDouble(seconds -> seconds)),
                        times.size(),
                        Referee.OURS,
                        sum(times.keySet().stream()
                                .mapToDouble(entry -> entry.ours().process().seconds())),
                        times.keySet().stream()
                                .filter(entry -> entry.ours().outcome() == Outcome.SOLVED)
                                .count())));
    }

    private Map<String, Object> totals(String solver) {
        Map<String, Object> totals = new LinkedHashMap<>();
        totals.put("solver", solver);
        for (Outcome outcome : Outcome.values()) {
            totals.put(outcome.word(), count(solver, outcome));
        }
        totals.put("solved_seconds", solvedSeconds(solver));
        return totals;
    }

    private static Map<String, Object> describe(Entry entry) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("file", entry.instance().name());
        Expectation expected = entry.instance().expected();
        row.put("problem", expected.goal().word());
        expected.optimum().ifPresent(value -> row.put("expected", value));
        expected.bestSeen().ifPresent(value -> row.put("best_seen", value));
        for (Attempt attempt : entry.attempts()) {
            long megabytes =
                    attempt.solver().equals(Referee.OURS) ? attempt.process().peakMegabytes() : 0;
            Map<String, Object> run = new LinkedHashMap<>();
            run.put("outcome", attempt.outcome().word());
            run.put("seconds", attempt.process().seconds());
            attempt.found().ifPresent(found -> {
                run.put("size", found.size());
                run.put("weight", found.weighted() ? found.value().stripTrailingZeros() : null);
                if (attempt.outcome() == Outcome.UNSOLVED) {
                    run.put("bound", found.bound().orElse(null));
                    run.put(
                            "percent_behind",
                            expected.percentBehind(found.value()).orElse(null));
                }
            });
            run.put("peak_megabytes", megabytes == 0 ? null : megabytes);
            run.put("remark", attempt.remark().isEmpty() ? null : attempt.remark());
            row.put(attempt.solver(), run);
        }
        return row;
    }

    private List<Attempt> attemptsOf(String solver) {
        return entries.stream()
                .flatMap(entry -> entry.attempts().stream())
                .filter(attempt -> attempt.solver().equals(solver))
                .toList();
    }

    private long count(String solver, Outcome outcome) {
        return attemptsOf(solver).stream()
                .filter(attempt -> attempt.outcome() == outcome)
                .count();
    }

    private double solvedSeconds(String solver) {
        return sum(attemptsOf(solver).stream()
                .filter(attempt -> attempt.outcome() == Outcome.SOLVED)
                .mapToDouble(attempt -> attempt.process().seconds()));
    }

    private static double sum(DoubleStream seconds) {
        return Math.round(1e3 * seconds.sum()) / 1e3;
    }

    private String rowStart(String name, Object value, Object megabytes) {
        return name
                + " ".repeat(nameWidth - name.length())
                + String.format(Locale.ROOT, " %" + valueWidth + "s %6s", value, megabytes);
    }

    private void show(String line) {
        if (console.json()) {
            console.progress(line);
        } else if (!console.quiet()) {
            console.out().println(line);
        }
    }
}
