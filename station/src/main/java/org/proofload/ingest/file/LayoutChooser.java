package org.proofload.ingest.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.plan.Spelling;

/** Chooses the separator or the worksheet, and the layout, that make most sense of a file. */
final class LayoutChooser {
    record Found(Sheet sheet, Layout layout, int matches) {}

    private LayoutChooser() {}

    static Found find(Path file, List<? extends Sheet> sheets, ColumnNames wanted, @Nullable String sheetName) {
        List<Found> found = new ArrayList<>();
        InputException firstFault = null;
        boolean empty = true;
        for (Sheet sheet : named(file, sheets, sheetName)) {
            try {
                List<RawRow> top = sheet.top();
                if (top.isEmpty()) {
                    continue;
                }
                empty = false;
                Optional<Found> reading = layout(file.toString(), sheet, top, wanted)
                        .map(layout -> new Found(sheet, layout, wanted.countIn(layout.headings())));
                reading.ifPresent(found::add);
                if (reading.filter(LayoutChooser::isBeyondDoubt).isPresent()) {
                    break;
                }
            } catch (InputException fault) {
                // It may come of trying the wrong separator.
                firstFault = firstFault == null ? fault : firstFault;
            }
        }
        Optional<Found> best = found.stream()
                .max(Comparator.comparingInt(Found::matches)
                        .thenComparing(each -> each.layout().headings().size() > 1));
        if (firstFault != null
                && best.filter(each ->
                                each.matches() > 0 && each.layout().headings().size() > 1)
                        .isEmpty()) {
            throw firstFault;
        }
        if (best.isEmpty()) {
            throw empty
                    ? InputException.in(file.toString(), "the file is empty", "Check that it is the right file")
                    : InputException.in(
                            file.toString(),
                            "there is no row of column names in the first " + Sheet.TOP_ROWS + " rows",
                            "Add one above the data");
        }
        refuseTwins(file, best.get(), found);
        return best.get();
    }

    /** Spares trying the other separators. */
    private static boolean isBeyondDoubt(Found found) {
        return found.sheet().separator() != Sheet.NO_SEPARATOR
                && (found.matches() > 2 || !(found.layout() instanceof PlainLayout));
    }

    private static Optional<Layout> layout(String file, Sheet sheet, List<RawRow> top, ColumnNames wanted) {
        String signature = top.get(0).cell(0);
        if (signature.startsWith("HBM_CATMAN_DATAFILE")) {
            return CatmanLayout.find(top);
        }
        if (signature.startsWith("TOA5")) {
            return Toa5Layout.find(file, top);
        }
        if (signature.startsWith("LabVIEW Measurement")) {
            return LvmLayout.find(file, top);
        }
        if (signature.startsWith("MTS793")) {
            return MtsLayout.find(file, top, wanted);
        }
        return CatmanLayout.findInWorkbook(top).or(() -> PlainLayout.find(file, sheet.separator(), top, wanted));
    }

    private static List<? extends Sheet> named(Path file, List<? extends Sheet> sheets, @Nullable String name) {
        if (name == null || sheets.isEmpty() || sheets.get(0).separator() != Sheet.NO_SEPARATOR) {
            return sheets;
        }
        return List.of(sheets.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> InputException.in(
                        file.toString(),
                        "there is no sheet " + Spelling.quote(name),
                        Spelling.remedy(name, sheets.stream().map(Sheet::name).toList()))));
    }

    private static void refuseTwins(Path file, Found best, List<Found> all) {
        List<String> twins = all.stream()
                .filter(each -> each.matches() == best.matches())
                .map(each -> Spelling.quote(each.sheet().name()))
                .toList();
        if (best.sheet().separator() == Sheet.NO_SEPARATOR && best.matches() > 0 && twins.size() > 1) {
            throw InputException.in(
                    file.toString(),
                    "sheets " + twins.get(0) + " and " + twins.get(1) + " both have the columns",
                    "Hide all but the right one, or save that one as CSV");
        }
    }
}
