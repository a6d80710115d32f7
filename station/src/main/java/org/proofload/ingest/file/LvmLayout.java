package org.proofload.ingest.file;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.plan.Spelling;

/** A LabVIEW measurement file: tagged lines about the file, then segments, each perhaps with tags of its own. */
final class LvmLayout implements Layout {
    private static final String X = "X_Value";
    private static final String UNITS = "Y_Unit_Label";
    private static final RawRow ABSENT = new RawRow(0, new String[0]);

    private final String file;
    private final RawRow names;
    private final Map<String, RawRow> firstTags;
    private final List<ColumnHeading> headings = new ArrayList<>();
    private final int[] timeColumns;

    private LvmLayout(String file, RawRow names, Map<String, RawRow> tags) {
        this.file = file;
        this.names = names;
        this.firstTags = tags;
        timeColumns = new int[names.width()];
        for (int i = 0; i < timeColumns.length; i++) {
            boolean time = names.cell(i).equals(X);
            timeColumns[i] = time ? i : timeColumns[i - 1];
            String unit = time ? "s" : tag(tags, UNITS).cell(i);
            headings.add(ColumnHeading.named(names.cell(i), unit.equalsIgnoreCase("newtons") ? "N" : unit));
        }
        RawRow dimension = tag(tags, "X_Dimension");
        if (!dimension.cell(1).isEmpty() && !dimension.cell(1).equalsIgnoreCase("Time")) {
            throw InputException.at(
                    file,
                    dimension.number(),
                    "the data is against " + Spelling.quote(dimension.cell(1)) + ", not time",
                    "Export the time signals");
        }
    }

    static Optional<Layout> find(String file, List<RawRow> top) {
        Map<String, RawRow> tags = new HashMap<>();
        for (RawRow line : top) {
            if (line.cell(0).equals(X) && line.width() > 1) {
                return Optional.of(new LvmLayout(file, line, tags));
            }
            tags.put(line.cell(0), line);
        }
        return Optional.empty();
    }

    private static RawRow tag(Map<String, RawRow> tags, String name) {
        return tags.getOrDefault(name, ABSENT);
    }

    private static String stamp(Map<String, RawRow> tags) {
        return (tag(tags, "Date").cell(1) + " " + tag(tags, "Time").cell(1)).strip();
    }

    private static double origin(Map<String, RawRow> tags) {
        double seconds = CellText.ungrouped(tag(tags, "X0").cell(1));
        return Double.isFinite(seconds) ? seconds : 0;
    }

    @Override
    public String format() {
        return "LabVIEW LVM";
    }

    @Override
    public long headerLine() {
        return names.number();
    }

    @Override
    public List<ColumnHeading> headings() {
        return headings;
    }

    @Override
    public int timeColumn(int column) {
        return timeColumns[column];
    }

    /** LabVIEW dates a signal without a time stamp to the start of 1904. */
    @Override
    public Optional<Start> start(int column) {
        String stamp = stamp(firstTags);
        return !firstTags.containsKey("Date") || stamp.startsWith("190")
                ? Optional.empty()
                : Optional.of(new Start(
                        stamp, origin(firstTags), tag(firstTags, "Date").number()));
    }

    @Override
    public Body body(Consumer<String> remarks) {
        return new Segments(remarks);
    }

    /** Gives every row its time, in seconds on the first segment's axis. */
    private final class Segments implements Body {
        private static final List<String> TAGS = List.of("Date", "Time", "X0", "Delta_X", "Samples", UNITS);

        private final Consumer<String> remarks;
        private final Map<String, RawRow> tags = new HashMap<>();
        private boolean inHeader = true;
        private boolean inSpecial;
        private long row;
        private double shift;
        private double latest = Double.NEGATIVE_INFINITY;

        Segments(Consumer<String> remarks) {
            this.remarks = remarks;
        }

        @Override
        public @Nullable RawRow data(RawRow line) {
            String first = line.cell(0);
            if (inSpecial || first.equals("***Start_Special***")) {
                inSpecial = !first.equals("***End_Special***");
            } else if (first.equals(X)) {
                beginSegment(line);
            } else if (inHeader || first.matches("Channels|Notes|Test_\\w+|UUT_.+")) {
                inHeader = true;
                if (TAGS.contains(first)) {
                    tags.put(first, line);
                }
            } else {
                return timed(line);
            }
            return null;
        }

        private void beginSegment(RawRow line) {
            if (!line.repeats(names) || !tag(tags, UNITS).repeats(tag(firstTags, UNITS))) {
                throw Layout.changed(file, line);
            }
            inHeader = false;
            row = 0;
            if (origin(tags) + shift <= latest) {
                // Its axis starts again, so only its time stamp can place it.
                Duration later = Duration.between(moment(firstTags), moment(tags));
                shift = later.getSeconds() + later.getNano() / 1e9 + origin(firstTags) - origin(tags);
            }
        }

        private LocalDateTime moment(Map<String, RawRow> of) {
            try {
                return Stamps.dateTime(stamp(of), () -> null).local();
            } catch (Stamps.Unreadable e) {
                throw e.at(file, tag(of, "Date").number());
            }
        }

        private RawRow timed(RawRow line) {
            RawRow timed = line;
            if (line.cell(0).isEmpty() && !tag(firstTags, "X_Columns").cell(1).matches("(?i)One|Multi")) {
                timed = line.with(0, origin(tags) + shift + row * interval(line));
            } else if (shift != 0) {
                for (int i = 0; i < timeColumns.length; i++) {
                    if (timeColumns[i] == i && CellText.isNumber(line.cell(i))) {
                        timed = timed.with(i, CellText.ungrouped(line.cell(i)) + shift);
                    }
                }
            }
            latest = CellText.isNumber(timed.cell(0)) ? CellText.ungrouped(timed.cell(0)) : latest;
            row++;
            return timed;
        }

        private double interval(RawRow line) {
            RawRow intervals = tag(tags, "Delta_X");
            double interval = CellText.ungrouped(intervals.cell(1));
            if (!(interval > 0) || intervals.count(intervals.cell(1)::equals) != intervals.filled() - 1) {
                throw InputException.at(
                        file,
                        line.number(),
                        "the row has no time, and the channels do not share one Delta_X",
                        "Export the file with time columns");
            }
            if (row > 0 && row == CellText.ungrouped(tag(tags, "Samples").cell(1))) {
                remarks.accept("from line " + line.number()
                        + " the segments have no times of their own, and are taken to follow without a pause");
            }
            return interval;
        }
    }
}
