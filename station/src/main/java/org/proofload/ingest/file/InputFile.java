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
import java.util.function.Function;
import org.proofload.plan.ImportSettings;
import org.proofload.plan.Plan;
import org.proofload.plan.Spelling;
import org.proofload.plan.TextFile;

/** A file to import, read with a plan's names and settings. */
record InputFile(Path path, Plan plan) {

    ImportSettings settings() {
        return plan.importing();
    }

    /** What the file holds for the plan: columns of channels, or displacement fields. */
    List<FileTrack> tracks() {
        try (Table table = open()) {
            if (FieldTrack.isIn(table, plan)) {
                return List.of(new FieldTrack(this, table));
            }
            List<ChannelColumn> columns = ChannelColumn.allIn(table, plan);
            if (columns.isEmpty()) {
                throw table.error(
                        "none of the columns " + table.listed() + " is a channel of the plan, such as "
                                + Spelling.quote(channelColumns().get(0)),
                        "Rename them, or map them under 'import: columns' in the plan");
            }
            return ColumnTrack.allOf(this, table, columns);
        }
    }

    private List<String> channelColumns() {
        return plan.channels().all().stream()
                .filter(channel -> !channel.derived())
                .map(settings()::column)
                .map(ImportSettings.Column::name)
                .toList();
    }

    Table open() {
        List<String> expected = new ArrayList<>(channelColumns());
        expected.addAll(TimeColumn.names(settings()));
        plan.dic().forEach(line -> expected.addAll(FieldColumns.names(line)));
        ImportSettings.Decimal decimal = settings().decimal();
        return Table.open(
                path,
                expected,
                settings().sheet(),
                decimal == null
                        ? null
                        : new NumberReader.Mark(
                                decimal == ImportSettings.Decimal.COMMA ? ',' : '.', "as the plan says"));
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
