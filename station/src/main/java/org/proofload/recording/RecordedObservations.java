package org.proofload.recording;

import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.proofload.Internal;
import org.proofload.monitor.Command;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.Listener;

/** Finds a recording's observations, and reads their photos one at a time. */
@Internal
public final class RecordedObservations {
    private static final String ALL = "SELECT id, time, body FROM entry WHERE kind = 'command' AND id <= ?"
            + " AND json_valid(body) AND json_type(body, '$.observation') IS NOT NULL ORDER BY id";

    private RecordedObservations() {}

    /** Oldest first, without plain notes. It reads no readings, and so does not check the chain. */
    public static List<Observation> in(RecordingReader reader) {
        List<Observation> found = new ArrayList<>();
        try {
            return reader.isDamagedAsAFile()
                    ? beforeDamage(reader.file())
                    : reader.rows().query(connection -> {
                        found.clear();
                        try (PreparedStatement sql = connection.prepareStatement(ALL)) {
                            sql.setLong(1, reader.entries());
                            collect(sql, found);
                        }
                        return found;
                    });
        } catch (SQLException damaged) {
            return beforeDamage(reader.file());
        } catch (DamageException damage) {
            // Reading the entries in order will name the damage.
            return found;
        }
    }

    private static void collect(PreparedStatement sql, List<Observation> found) throws SQLException {
        try (ResultSet row = sql.executeQuery()) {
            while (row.next()) {
                Entry entry = new Entry(row.getLong(1), Entry.COMMAND, row.getLong(2), row.getBytes(3), new byte[0]);
                found.add(Objects.requireNonNull(ObservationJson.read(entry)));
            }
        }
    }

    private static List<Observation> beforeDamage(Path file) {
        List<Observation> found = new ArrayList<>();
        try (RecordingReader reader = RecordingReader.open(file)) {
            for (Entry entry = reader.nextEntry(); entry != null; entry = reader.nextEntry()) {
                Observation seen = ObservationJson.read(entry);
                if (seen != null) {
                    found.add(seen);
                }
            }
        } catch (DamageException damage) {
            // Nothing beyond it is vouched for.
        }
        return found;
    }

    /**
     * Tells a listener that wants it what the item just read says about the structure. Throws DamageException if it names
     * another photo than the one before it.
     *
     * @param load as the station showed it then, which a plain note does not store
     */
    static void tell(Listener listener, Item item, RecordingReader reader, Supplier<State.Load> load) {
        if (item instanceof Item.Happened happened
                && happened.event() instanceof Command command
                && (command.kind() == Command.Kind.NOTE || command.kind() == Command.Kind.INSPECTION)) {
            Observation stored = ObservationJson.read(reader.last());
            if (stored != null && stored.photo() != null) {
                photoIn(reader.beforeLast(), stored);
            }
            if (listener instanceof ObservationListener wanting) {
                wanting.observed(stored == null ? plain(item.id(), command, load.get()) : stored, reader.file());
            }
        }
    }

    private static Observation plain(long entry, Command command, State.Load then) {
        return new Observation(
                entry,
                Observation.Kind.valueOf(command.kind().name()),
                0,
                "",
                Nanos.instant(command.arrivalNanos()),
                command.by(),
                command.reason(),
                then.value(),
                then.peak(),
                "",
                null,
                0,
                null);
    }

    /** The photo's file. Throws DamageException if it is not the one that was sealed. */
    public static byte[] photo(Path file, Observation seen) {
        try (RecordingReader reader = RecordingReader.open(file)) {
            reader.skipTo(seen.entry() - 1, Map.of());
            return photoIn(reader.last(), seen);
        }
    }

    private static byte[] photoIn(Entry entry, Observation seen) {
        String sealed = Objects.requireNonNull(seen.photo()).sha256();
        if (!entry.kind().equals(Entry.PHOTO)
                || !sealed.equals(HexFormat.of().formatHex(Entry.digest().digest(entry.body())))) {
            throw new DamageException(
                    entry.id(),
                    entry.describe() + " is not the photo that was sealed with observation " + seen.number() + ".");
        }
        return entry.body();
    }
}
