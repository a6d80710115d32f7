package org.proofload.ingest.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.proofload.ingest.file.Table;
import org.proofload.plan.Spelling;
import org.proofload.plan.Unit;
import org.proofload.plan.Unit.Dimension;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Inputs;
import org.proofload.planning.lab.LabTool;
import org.proofload.planning.lab.Specimen;

/** Reads specimens from a long table, with a row for each reading, or a wide one, with a row for each DIC gauge. */
final class SpecimenTables implements LabTool.Records {
    private static final String NUMBER = "[+-]?\\d+([.,]\\d+)?([eE][+-]?\\d{1,2})?";

    private final InputTables inputTables;

    SpecimenTables(InputTables inputTables) {
        this.inputTables = inputTables;
    }

    @Override
    public List<Specimen> read(YamlNode entry, Unit unit) {
        boolean wide = entry.find("layout")
                .map(given -> given.choice(List.of("long", "wide")).equals("wide"))
                .orElse(false);
        List<String> keys =
                new ArrayList<>(List.of("file", "name", "layout", "sign", "permanent", "effectPerLoad", "offset"));
        keys.addAll(wide ? List.of() : List.of("load", "loadUnit", "weights", "specimen"));
        entry.allow(keys.toArray(String[]::new));
        return wide ? List.of(wide(entry, unit)) : rows(entry, unit);
    }

    private static Unit loadUnit(YamlNode entry) {
        return entry.find("loadUnit").map(given -> given.unit(Dimension.FORCE)).orElse(Unit.of("kN"));
    }

    private static Specimen specimen(YamlNode entry, String name) {
        YamlNode permanent = entry.get("permanent");
        return new Specimen(
                name,
                permanent.number(0, 1e12),
                entry.find("effectPerLoad")
                        .map(given -> given.positive(given.number()))
                        .orElse(1.0));
    }

    private static String name(YamlNode entry) {
        return Inputs.name(entry, entry.get("file").text().replaceFirst("\\.\\w+$", ""));
    }

    private static double sign(YamlNode entry) {
        return entry.find("sign").map(given -> given.integer(-1, 1)).orElse(1);
    }

    private static double offset(YamlNode entry, Unit unit) {
        return entry.find("offset").map(given -> given.in(unit)).orElse(0.0);
    }

    /** The larger of two values, of which a missing one counts for nothing. */
    private static double larger(double a, double b) {
        return Double.isNaN(a) ? b : Double.isNaN(b) ? a : Math.max(a, b);
    }

    private List<Specimen> rows(YamlNode entry, Unit unit) {
        Map<String, Double> weights = new LinkedHashMap<>();
        entry.find("weights")
                .ifPresent(map -> map.entries().forEach((column, weight) -> weights.put(column, weight.number())));
        if (weights.isEmpty()) {
            weights.put("indicator", 1.0);
        }
        List<String> wanted = new ArrayList<>(weights.keySet());
        wanted.addAll(List.of(InputTables.column(entry, "load"), InputTables.column(entry, "specimen")));
        Unit loadUnit = loadUnit(entry);
        double sign = sign(entry);
        double offset = offset(entry, unit);
        String only = name(entry);
        Map<String, Specimen> specimens = new LinkedHashMap<>();
        try (Table table = inputTables.open(entry, wanted)) {
            int load = table.require(InputTables.column(entry, "load"));
            OptionalInt label = entry.has("specimen")
                    ? OptionalInt.of(table.require(entry.get("specimen").text()))
                    : table.column("specimen");
            int[] gauges = weights.keySet().stream().mapToInt(table::require).toArray();
            double[] factors =
                    weights.values().stream().mapToDouble(Double::doubleValue).toArray();
            long[] incomplete = {0};
            inputTables.eachRow(entry, table, row -> {
                String name = label.isPresent() ? row.text(label.getAsInt()) : only;
                if (name.isEmpty()) {
                    throw row.error("the row names no specimen", "Fill in the name in every row");
                }
                Specimen specimen = specimens.computeIfAbsent(Spelling.fold(name), key -> specimen(entry, name));
                if (specimens.size() > LabTool.MOST_SPECIMENS) {
                    throw row.error("there are too many specimens", "Give at most " + LabTool.MOST_SPECIMENS);
                }
                double indicator = Double.NaN;
                boolean whole = true;
                for (int i = 0; i < gauges.length; i++) {
                    double reading = row.number(gauges[i], unit);
                    whole &= !Double.isNaN(reading);
                    indicator = larger(indicator, factors[i] * reading);
                }
                double force = sign * row.number(load, loadUnit);
                incomplete[0] += whole && !Double.isNaN(force) ? 0 : 1;
                if (!Double.isNaN(force)) {
                    specimen.add(force, indicator + offset);
                }
            });
            if (incomplete[0] > 0) {
                inputTables.remark(entry, "a load or a reading is missing in " + incomplete[0] + " of the rows");
            }
        }
        return List.copyOf(specimens.values());
    }

    /** The header holds the loads and the first column each gauge's M/(V·d), whose inverse is its weight. */
    private Specimen wide(YamlNode entry, Unit unit) {
        try (Table table = inputTables.open(entry, List.of())) {
            List<String> names = table.names();
            int first = 0;
            while (first < names.size() && !names.get(first).matches(NUMBER)) {
                first++;
            }
            int end = names.size();
            while (end > first && names.get(end - 1).isEmpty()) {
                end--;
            }
            if (first == 0 || end - first < 2) {
                throw table.error("the header is not a label followed by loads", "Correct it, or use 'layout: long'");
            }
            int start = first;
            double[] loads = names.subList(start, end).stream()
                    .mapToDouble(text -> load(text, table))
                    .toArray();
            double[] indicators = new double[loads.length];
            Arrays.fill(indicators, Double.NaN);
            inputTables.eachRow(entry, table, row -> {
                if (!row.text(start + loads.length).isEmpty()) {
                    throw row.error("the row has more readings than the header has loads", "Complete the header");
                }
                double slenderness = row.number(start - 1);
                if (!(slenderness > 0)) {
                    throw row.error("the gauge's M/(V·d) is missing or not above zero", "Put it in the first column");
                }
                Arrays.setAll(indicators, i -> larger(indicators[i], row.number(start + i, unit) / slenderness));
            });
            Specimen specimen = specimen(entry, name(entry));
            for (int i = 0; i < loads.length; i++) {
                specimen.add(sign(entry) * loads[i], indicators[i] + offset(entry, unit));
            }
            return specimen;
        }
    }

    private static double load(String text, Table table) {
        if (!text.matches(NUMBER) || text.matches("[+-]?[1-9]\\d{0,2},\\d{3}")) {
            throw table.error(
                    Spelling.quote(text) + " in the header is not plainly a load",
                    "Write bare numbers with a decimal point and no thousands separator");
        }
        return Double.parseDouble(text.replace(',', '.'));
    }
}
