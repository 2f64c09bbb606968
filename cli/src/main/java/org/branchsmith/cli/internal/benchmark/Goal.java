package org.branchsmith.cli.internal.benchmark;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** The kind of set that an instance asks for. Its value is its weight, or without weights its size. */
enum Goal {
    COVER("a cover"),
    INDEPENDENT_SET("an independent set"),
    CLIQUE("a clique");

    /** What a remark calls such a set. */
    final String phrase;

    Goal(String phrase) {
        this.phrase = phrase;
    }

    /** Returns the name in a table's column {@code problem}. */
    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns what asks {@code solve} for it. */
    List<String> arguments() {
        return this == COVER ? List.of() : List.of("--" + word());
    }

    boolean isBetter(BigDecimal one, BigDecimal other) {
        return this == COVER ? one.compareTo(other) < 0 : one.compareTo(other) > 0;
    }

    BigDecimal better(BigDecimal one, BigDecimal other) {
        return isBetter(one, other) ? one : other;
    }
}
