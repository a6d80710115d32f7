package org.proofload.ingest.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.proofload.ingest.dic.Field;
import org.proofload.plan.DicLine;
import org.proofload.plan.Spelling;
import org.proofload.plan.Unit;

/** The columns of an exported displacement field: a plain table's, or those of DICe. */
final class FieldColumns {
    /** The column of a list of fields that names their files. */
    static final String FILE = "file";

    private static final List<String> ROLES = List.of("x", "y", "u", "v");
    /** DICe's model columns come first, as they are its only ones that are not in pixels. */
    private static final Map<String, List<String>> USUAL = Map.of(
            "x", List.of("MODEL_COORDINATES_X", "COORDINATE_X", "x"),
            "y", List.of("MODEL_COORDINATES_Y", "COORDINATE_Y", "y"),
            "u", List.of("MODEL_DISPLACEMENT_X", "DISPLACEMENT_X", "u", "ux", "dx"),
            "v", List.of("MODEL_DISPLACEMENT_Y", "DISPLACEMENT_Y", "v", "uy", "dy"),
            "sigma", List.of("sigma"),
            "valid", List.of("valid"));

    private final int[] columns = new int[4];
    private final double[] factors = new double[4];
    private final int sigma;
    private final int valid;
    private final List<Double> markers;

    FieldColumns(Table table, DicLine line, List<Double> markers) {
        for (int i = 0; i < 4; i++) {
            String role = ROLES.get(i);
            columns[i] = find(table, line, role)
                    .orElseThrow(() -> table.error(
                            "there is no column " + Spelling.quote(role) + " among " + table.listed(),
                            "Name it under 'columns' of DIC line " + line.name()));
            factors[i] = factor(table, columns[i], line);
        }
        sigma = optional(table, line, "sigma");
        valid = optional(table, line, "valid");
        this.markers = markers;
    }

    static List<String> names(DicLine line) {
        List<String> names = new ArrayList<>(line.columns().values());
        USUAL.values().forEach(names::addAll);
        names.add(FILE);
        return names;
    }

    static boolean areIn(Table table, DicLine line) {
        return ROLES.stream()
                        .filter(role -> find(table, line, role).isPresent())
                        .count()
                >= 3;
    }

    private static OptionalInt find(Table table, DicLine line, String role) {
        String named = line.columns().get(role);
        return (named == null ? Objects.requireNonNull(USUAL.get(role)).stream() : Stream.of(named))
                .filter(name -> named != null || line.view().unit() != null || !name.startsWith("MODEL_"))
                .map(table::column)
                .flatMapToInt(OptionalInt::stream)
                .findFirst();
    }

    private static int optional(Table table, DicLine line, String role) {
        String named = line.columns().get(role);
        return named == null ? find(table, line, role).orElse(-1) : table.require(named);
    }

    private static double factor(Table table, int column, DicLine line) {
        String name = table.names().get(column);
        Optional<String> label = table.unit(column);
        boolean pixels = label.map(text -> text.matches("(?i)px|pix|pixels?"))
                .orElse(name.matches("(COORDINATE|DISPLACEMENT)_[XY]"));
        Unit unit = line.view().unit();
        if (unit == null ? label.isPresent() && !pixels : pixels) {
            throw table.error(
                    Spelling.quote(name) + " is in " + label.orElse("pixels") + ", but DIC line " + line.name()
                            + " is in " + (unit == null ? "pixels" : unit),
                    "Give that line " + (pixels ? "'pixel'" : "'unit'") + ", and its origin in the same terms");
        }
        return unit == null ? 1 : table.unit(column, unit).factorTo(unit);
    }

    /** DICe gives a point that it lost a sigma of −1, and leaves a displacement that looks like a reading. */
    void add(Table.Row row, Field field) {
        boolean tracked = (sigma < 0 || row.number(sigma) >= 0) && (valid < 0 || isTrue(row));
        try {
            field.add(number(row, 0), number(row, 1), number(row, 2), number(row, 3), tracked);
        } catch (IllegalArgumentException tooMany) {
            throw row.error(String.valueOf(tooMany.getMessage()), "Export only the strip around the reinforcement");
        }
    }

    private boolean isTrue(Table.Row row) {
        String text = row.text(valid);
        return text.matches("(?i)true|yes") || (!text.matches("(?i)false|no") && row.number(valid) > 0);
    }

    private double number(Table.Row row, int role) {
        double value = row.number(columns[role]);
        return markers.contains(value) ? Double.NaN : value * factors[role];
    }
}
