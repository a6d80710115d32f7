package org.proofload.monitor.internal.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.Verdict;
import org.proofload.monitor.internal.verdict.VerdictTable.Row;

class DocumentedTableTest {
    private static final Pattern LINE = Pattern.compile("^\\| `([A-Z_]+)` \\| ([A-Z]+) \\|", Pattern.MULTILINE);

    @Test
    void theManualHasTheSameRowsInTheSameOrder() throws IOException {
        Matcher lines = LINE.matcher(Files.readString(Path.of("../docs/verdicts.md")));
        assertThat(lines.results().map(line -> line.group(1) + " " + line.group(2)))
                .containsExactlyElementsOf(Stream.of(Row.values())
                        .map(row -> row + " " + row.verdict)
                        .toList());
    }

    @Test
    void everyRowIsReachedAndAFurtherFactNeverMovesDownTheTable() {
        Set<Row> reached = EnumSet.noneOf(Row.class);
        for (Set<Fact> facts : everyCombination()) {
            Row row = VerdictTable.decide(facts);
            reached.add(row);
            for (Fact more : Fact.values()) {
                Set<Fact> with = EnumSet.of(more);
                with.addAll(facts);
                Row then = VerdictTable.decide(with);
                if (then.compareTo(row) > 0) {
                    assertThat(row)
                            .as("only a doubt takes a row away, and that row is PROVEN")
                            .isEqualTo(Row.PROVEN);
                    assertThat(then.verdict).isIn(Verdict.HOLD, Verdict.STOP);
                }
            }
        }
        assertThat(reached).containsExactly(Row.values());
    }

    private static List<Set<Fact>> everyCombination() {
        List<Set<Fact>> all = new ArrayList<>(List.of(EnumSet.noneOf(Fact.class)));
        for (Fact fact : Fact.values()) {
            for (Set<Fact> without : List.copyOf(all)) {
                Set<Fact> with = EnumSet.of(fact);
                with.addAll(without);
                all.add(with);
            }
        }
        return all;
    }
}
