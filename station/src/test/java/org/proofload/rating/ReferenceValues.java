package org.proofload.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.proofload.ingest.file.Table;

/** The cases of rating.csv and continuous-beams.csv. */
public final class ReferenceValues {
    public static final Path FOLDER = Path.of("src/test/resources/reference");

    /** One value. It is the published one where there is one. */
    public record Value(String inputs, String quantity, double expected, double tolerance) {}

    private ReferenceValues() {}

    /** Compares every value of a case with what the function finds for it. */
    public static void check(String name, ToDoubleFunction<Value> found) {
        List<Value> values = new ArrayList<>();
        try (Table table = Table.open(
                FOLDER.resolve(name.startsWith("R") ? "rating.csv" : "continuous-beams.csv"), List.of("published"))) {
            for (Table.Row row : table) {
                if (row.text(0).equals(name)) {
                    String expected = row.text(3).isEmpty() ? row.text(4) : row.text(3);
                    values.add(new Value(
                            row.text(1), row.text(2), Double.parseDouble(expected), Double.parseDouble(row.text(5))));
                }
            }
        }
        assertThat(values).as(name).isNotEmpty();
        values.forEach(value -> assertThat(found.applyAsDouble(value))
                .as(name + " " + value)
                .isCloseTo(value.expected(), within(value.tolerance())));
    }
}
