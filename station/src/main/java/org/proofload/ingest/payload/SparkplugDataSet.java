package org.proofload.ingest.payload;

import static org.proofload.ingest.payload.SparkplugMessage.BYTES;
import static org.proofload.ingest.payload.SparkplugMessage.FIXED32;
import static org.proofload.ingest.payload.SparkplugMessage.FIXED64;
import static org.proofload.ingest.payload.SparkplugMessage.VARINT;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A Sparkplug table, read as one metric for each column. A column of times gives each row its own. */
final class SparkplugDataSet {
    private static final int MOST_COLUMNS = 4096;

    private final List<String> names = new ArrayList<>();
    private final List<Integer> types = new ArrayList<>();
    private final List<ByteString> rows = new ArrayList<>();

    SparkplugDataSet(CodedInputStream in) throws IOException {
        for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
            switch (tag) {
                case (2 << 3) | BYTES -> names.add(in.readString());
                case (3 << 3) | VARINT -> types.add(in.readUInt32());
                case (3 << 3) | BYTES -> packedTypes(in.readBytes().newCodedInput());
                case (4 << 3) | BYTES -> rows.add(in.readBytes());
                default -> in.skipField(tag);
            }
            if (Math.max(names.size(), types.size()) > MOST_COLUMNS) {
                throw new IllegalArgumentException("a data set has more than " + MOST_COLUMNS + " columns");
            }
            FrameBuilder.requireRoom(rows.size());
        }
        if (names.size() != types.size()) {
            throw new IllegalArgumentException("a data set has not one type for each column");
        }
    }

    private void packedTypes(CodedInputStream in) throws IOException {
        while (!in.isAtEnd() && types.size() <= MOST_COLUMNS) {
            types.add(in.readUInt32());
        }
    }

    long cells() {
        return (long) rows.size() * names.size();
    }

    /** All but that of the times. */
    List<SparkplugMetric> columns() throws IOException {
        int timeColumn = timeColumn();
        long[] times = new long[rows.size()];
        double[][] values = new double[names.size()][rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            List<SparkplugMetric> cells = cells(rows.get(row).newCodedInput());
            for (int column = 0; column < names.size(); column++) {
                values[column][row] = cells.get(column).scalar(types.get(column));
            }
            times[row] = timeColumn < 0
                    ? SparkplugMetric.NONE
                    : Objects.requireNonNullElse(cells.get(timeColumn).whole, SparkplugMetric.NONE);
        }
        List<SparkplugMetric> columns = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            if (column != timeColumn) {
                SparkplugMetric metric = new SparkplugMetric();
                metric.name = names.get(column);
                metric.type = types.get(column);
                metric.rows = new SparkplugMetric.Rows(values[column], timeColumn < 0 ? null : times);
                columns.add(metric);
            }
        }
        return columns;
    }

    /** The first of the type DateTime, or of 64-bit integers under a name for time; -1 if there is none. */
    private int timeColumn() {
        for (int column = 0; column < names.size(); column++) {
            int type = types.get(column);
            if (type == SparkplugMetric.DATE_TIME
                    || ((type == 4 || type == 8) && names.get(column).matches("(?i)t|ts|time|time_?stamp"))) {
                return column;
            }
        }
        return -1;
    }

    private List<SparkplugMetric> cells(CodedInputStream row) throws IOException {
        List<SparkplugMetric> cells = new ArrayList<>();
        for (int tag = row.readTag(); tag != 0 && cells.size() <= names.size(); tag = row.readTag()) {
            if (tag == ((1 << 3) | BYTES)) {
                cells.add(cell(row.readBytes().newCodedInput()));
            } else {
                row.skipField(tag);
            }
        }
        if (cells.size() != names.size()) {
            throw new IllegalArgumentException("a row of a data set has not one value for each column");
        }
        return cells;
    }

    private static SparkplugMetric cell(CodedInputStream in) throws IOException {
        SparkplugMetric cell = new SparkplugMetric();
        for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
            switch (tag) {
                case (1 << 3) | VARINT, (2 << 3) | VARINT -> cell.whole = in.readUInt64();
                case (3 << 3) | FIXED32 -> cell.real = in.readFloat();
                case (4 << 3) | FIXED64 -> cell.real = in.readDouble();
                default -> in.skipField(tag);
            }
        }
        return cell;
    }
}
