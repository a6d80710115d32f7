package org.proofload.ingest.file;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.binary.FileBytes;
import org.proofload.ingest.binary.NativeFile;
import org.proofload.plan.InputException;
import org.proofload.plan.Spelling;

/** Channels of a logger's own file that share their times, for an import: the first fault ends it. */
final class NativeTrack implements FileTrack {
    private final InputFile input;
    private final FileBytes bytes;
    private final NativeColumns columns;
    private final NativeColumns.Group group;
    private final String aboutFile;

    private NativeTrack(
            InputFile input, FileBytes bytes, NativeColumns columns, NativeColumns.Group group, String aboutFile) {
        this.input = input;
        this.bytes = bytes;
        this.columns = columns;
        this.group = group;
        this.aboutFile = aboutFile;
    }

    static List<FileTrack> allOf(InputFile input, FileBytes bytes, NativeFile file) {
        NativeColumns columns = new NativeColumns(input, file);
        StringBuilder about = new StringBuilder(
                file.lacksItsEnd() ? "; the file is shorter than it says, so its last readings are lost" : "");
        if (file.unfinishedBytes() > 0) {
            about.append("; the last " + file.unfinishedBytes() + " bytes are cut short and were left out");
        }
        for (FileBytes companion : file.companions()) {
            InputFile values = input.other(companion.path());
            about.append("; the values are in " + values.name() + ", SHA-256 " + values.sha256());
        }
        return columns.groups(false).stream()
                .<FileTrack>map(group -> new NativeTrack(input, bytes, columns, group, about.toString()))
                .toList();
    }

    @Override
    public Path file() {
        return input.path();
    }

    @Override
    public List<String> channels() {
        return ChannelColumn.names(group.columns());
    }

    @Override
    public Cursor open() {
        return new Pass();
    }

    private final class Pass implements Cursor, RowCursor.Omissions {
        private final RowCursor rows = columns.read(List.of(group)).get(0);
        private long position;
        private long latest = Long.MIN_VALUE;
        private long repeats;

        @Override
        public @Nullable Sample next() {
            RowCursor.TimedRow row = rows.next(this);
            if (row == null) {
                refuseEarlyEnd();
                return null;
            }
            position = row.position();
            if (row.nanos() <= latest) {
                throw InputException.in(
                        NativeRows.place(input) + " " + position,
                        "the time goes back",
                        "Export the file as text, and split it where the clock was reset");
            }
            latest = row.nanos();
            return new Sample(latest, row.values(), List.of());
        }

        /** A power cut may leave the times a block short of the values. Any larger difference is another rate. */
        private void refuseEarlyEnd() {
            int clock = group.timing().timeChannel();
            long times = clock < 0
                    ? group.count()
                    : columns.file().channels().get(clock).count();
            String name = Spelling.quote(channels().get(0));
            if (Math.abs(times - group.count()) > Math.max(times, group.count()) / 4) {
                throw InputException.in(
                        input.path().toString(),
                        name + " has " + group.count() + " values, but its channel of times has " + times,
                        "Name the right one as 'time' under 'import' in the plan");
            }
            if (position < Math.min(times, group.count())) {
                throw InputException.in(
                        input.path().toString(),
                        "the values of " + name + " lie too far from those that go with them",
                        "Defragment the file in LabVIEW or DIAdem");
            }
        }

        @Override
        public void unreadable(long at, InputException why) {
            throw why;
        }

        @Override
        public void repeated(long at) {
            position = at;
            repeats++;
        }

        @Override
        public void remark(long at, String text) {}

        @Override
        public boolean dated() {
            return rows.dated();
        }

        @Override
        public double progress() {
            return (double) position / group.count();
        }

        @Override
        public String account() {
            long untimed = group.count() - position;
            return rows.account()
                    + (repeats > 0 ? "; rows that repeat the one before count once (" + repeats + ")" : "")
                    + (untimed > 0 ? "; the last " + untimed + " readings have no time and were left out" : "")
                    + aboutFile;
        }

        @Override
        public void close() {
            bytes.close();
            columns.file().companions().forEach(FileBytes::close);
        }
    }
}
