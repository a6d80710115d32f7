package org.proofload.ingest.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.binary.FileBytes;
import org.proofload.ingest.binary.NativeFile;
import org.proofload.plan.Channel;
import org.proofload.plan.ImportSettings;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;
import org.proofload.plan.Spelling;
import org.proofload.plan.TextFile;

/**
 * A logger's file, read with a plan's names and settings.
 *
 * @param channels those that are looked for
 * @param scope where the files that it names may lie
 */
record InputFile(Path path, Plan plan, ImportSettings settings, List<Channel> channels, FileScope scope) {
    static InputFile imported(Path path, Plan plan, FileScope scope) {
        List<Channel> sensors = plan.channels().all().stream()
                .filter(channel -> !channel.derived())
                .toList();
        return new InputFile(path, plan, plan.importing(), sensors, scope);
    }

    static InputFile followed(Path path, Plan plan, Source.File source) {
        return new InputFile(path, plan, source.settingsIn(plan), source.channelsIn(plan), FileScope.ANYWHERE);
    }

    /** A file that this one names. */
    InputFile other(Path file) {
        return new InputFile(file, plan, settings, channels, scope);
    }

    /** What the file holds for the plan: channels, or displacement fields. */
    List<FileTrack> tracks() {
        if (Files.isRegularFile(path)) {
            try (FileBytes bytes = FileBytes.whole(path)) {
                Optional<NativeFile> own = NativeFile.open(bytes);
                if (own.isPresent()) {
                    return NativeTrack.allOf(this, bytes, own.get());
                }
            }
        }
        try (Table table = open()) {
            return FieldTrack.isIn(table, plan)
                    ? List.of(new FieldTrack(this, table))
                    : ColumnTrack.allOf(this, table, columnsIn(table.index()));
        }
    }

    List<ChannelColumn> columnsIn(ColumnIndex index) {
        List<ChannelColumn> columns = ChannelColumn.allIn(index, channels, settings);
        if (columns.isEmpty()) {
            throw index.error(
                    "none of the columns " + index.listed() + " is a channel of the plan"
                            + (channels.isEmpty()
                                    ? ""
                                    : ", such as "
                                            + Spelling.quote(settings.column(channels.get(0))
                                                    .name())),
                    "Rename them, or map them under 'import: columns' in the plan");
        }
        return columns;
    }

    InputException withoutRows() {
        return InputException.in(path.toString(), "there are no rows of data", "Check that it is the right file");
    }

    ColumnNames wanted() {
        List<String> expected = new ArrayList<>(TimeColumn.names(settings));
        channels.forEach(channel -> expected.add(settings.column(channel).name()));
        plan.dic().forEach(line -> expected.addAll(FieldColumns.names(line)));
        return new ColumnNames(expected);
    }

    /** The numbers that the plan says stand for no reading. */
    double[] markers() {
        return settings.missing().stream().mapToDouble(Double::doubleValue).toArray();
    }

    Table open() {
        return Table.open(path, wanted(), settings.sheet(), decimalMark());
    }

    Table openGrowing(FileBytes bytes) {
        return Table.growing(bytes, wanted(), settings.sheet(), decimalMark());
    }

    private NumberReader.@Nullable Mark decimalMark() {
        ImportSettings.Decimal decimal = settings.decimal();
        return decimal == null
                ? null
                : new NumberReader.Mark(decimal == ImportSettings.Decimal.COMMA ? ',' : '.', "as the plan says");
    }

    /** Opens the table for a reader that will close it, unless that reader cannot be made. */
    <T> T read(Function<Table, T> reader) {
        Table table = open();
        try {
            return reader.apply(table);
        } catch (RuntimeException e) {
            table.close();
            throw e;
        }
    }

    /** Without its folder, which would say more about the computer than about the test. */
    String name() {
        return String.valueOf(path.getFileName());
    }

    String sha256() {
        try (InputStream in = Files.newInputStream(path)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
