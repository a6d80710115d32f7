package org.proofload.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.State;
import org.proofload.plan.InputException;
import org.proofload.recording.DamageException;
import org.proofload.recording.RecordingReader;
import org.proofload.web.Refusal;

/** The recordings in a job's folder. */
final class JobRecordings {
    static final String EXTENSION = ".proofload";
    static final String LINKS = "-links";

    /** Lies beside a test from its opening until someone closes it on purpose. */
    private static final String OPEN = "-open";

    /** What the station leaves behind if it dies, whether a terminal or the workbench started it. */
    private static final String LOCK = "-lock";

    private static final String ASIDE = "-aside";
    private static final List<String> COMPANIONS =
            List.of("-wal", "-shm", "-journal", "-note", "-part", LOCK, LINKS, OPEN, ASIDE);

    enum Kind {
        TEST,
        REHEARSAL,
        IMPORT
    }

    /**
     * One recording, as it was written and without verifying it.
     *
     * @param interrupted whether it is a test that was running, and that nobody closed
     * @param problem why it cannot be read, or is not whole; else null
     */
    record Listed(
            String name,
            Kind kind,
            boolean simulated,
            Instant begun,
            State.Phase phase,
            String verdict,
            boolean interrupted,
            @Nullable String problem) {

        /** A simulator's table is one too. A live test that the simulator fed is not, as its structure may be real. */
        boolean rehearses() {
            return kind == Kind.REHEARSAL || (kind == Kind.IMPORT && simulated);
        }

        /** A test that was opened and never started says nothing of the structure. */
        boolean saysNothing() {
            return problem == null && phase == State.Phase.SETUP && !verdict.equals("STOP");
        }
    }

    private record Known(String stamp, RecordingSummary summary) {}

    private final Map<Path, Known> known = new ConcurrentHashMap<>();

    /** The stamps of the files whose chain was found to be broken, which are not read again and again. */
    private final Map<Path, String> broken = new ConcurrentHashMap<>();

    static boolean isRecordingOrCompanion(String name) {
        return name.toLowerCase(Locale.ROOT).matches(".*\\.proofload(-\\w+)?");
    }

    /** The newest first. An open test counts as interrupted here, as nobody has closed it yet. */
    List<Listed> of(JobFolder job) {
        return job.fileNames().stream()
                .filter(name -> name.endsWith(EXTENSION))
                .map(name -> listed(job, name))
                .sorted(Comparator.comparing(Listed::begun).reversed())
                .toList();
    }

    Listed listed(JobFolder job, String name) {
        try {
            RecordingSummary summary = read(existing(job, name));
            Kind kind = summary.kind();
            boolean whole = summary.incomplete().isEmpty();
            boolean interrupted = kind == Kind.TEST
                    && summary.phase() == State.Phase.RUNNING
                    && (Files.exists(job.file(name + OPEN)) || isLocked(job, name))
                    && !isSetAside(job, name);
            return new Listed(
                    name,
                    kind,
                    summary.simulated(),
                    summary.begun(),
                    summary.phase(),
                    whole ? summary.verdict() : "",
                    interrupted,
                    whole ? null : summary.incomplete());
        } catch (InputException | DamageException | Refusal e) {
            return new Listed(name, Kind.TEST, false, Instant.EPOCH, State.Phase.SETUP, "", false, e.getMessage());
        }
    }

    private RecordingSummary read(Path file) {
        String stamp = stamp(file);
        Known last = known.get(file);
        if (last == null || !last.stamp().equals(stamp)) {
            last = new Known(stamp, RecordingSummary.of(file));
            known.put(file, last);
        }
        return last.summary();
    }

    /** The last hash of the chain; null if the chain is broken. It reads the whole file. */
    @Nullable
    String seal(JobFolder job, String name) {
        Path file = existing(job, name);
        String stamp = stamp(file);
        if (stamp.equals(broken.get(file))) {
            return null;
        }
        try (RecordingReader reader = RecordingReader.open(file)) {
            reader.checkToEnd();
            return reader.hash();
        } catch (DamageException e) {
            broken.put(file, stamp);
            return null;
        }
    }

    /** Changes whenever the recording does. */
    static String stamp(Path file) {
        return stampOf(file) + stampOf(Path.of(file + "-wal")) + stampOf(Path.of(file + "-note"));
    }

    /** A reader may leave an empty log beside a recording, which changes nothing. */
    private static String stampOf(Path file) {
        try {
            long size = Files.size(file);
            return size == 0 ? "" : size + " " + Files.getLastModifiedTime(file) + " ";
        } catch (IOException missing) {
            return "";
        }
    }

    static Path existing(JobFolder job, String name) {
        Path file = confined(job, FileNames.checked(name));
        if (!name.endsWith(EXTENSION) || !Files.isRegularFile(file)) {
            throw new Refusal(404, "The job has no recording named " + name + ".");
        }
        return file;
    }

    /** The name after the highest of its kind, such as test-3.proofload. */
    static Path next(JobFolder job, Kind kind) {
        String stem = kind.name().toLowerCase(Locale.ROOT) + "-";
        int highest = job.fileNames().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .filter(name -> name.matches(stem + "\\d{1,6}\\.proofload.*"))
                .mapToInt(name -> Integer.parseInt(name.substring(stem.length(), name.indexOf('.'))))
                .max()
                .orElse(0);
        return confined(job, stem + (highest + 1) + EXTENSION);
    }

    static Path salvageOf(JobFolder job, String name) {
        return confined(job, salvageName(name));
    }

    static String salvageName(String name) {
        return name.replaceFirst("(\\.proofload)?$", "-salvaged" + EXTENSION);
    }

    static boolean isLocked(JobFolder job, String name) {
        return Files.exists(job.file(name + LOCK));
    }

    static boolean isSetAside(JobFolder job, String name) {
        return Files.exists(job.file(name + ASIDE));
    }

    /** The station and SQLite also open files beside a recording. */
    static Path confined(JobFolder job, String name) {
        COMPANIONS.forEach(suffix -> job.file(name + suffix));
        return job.file(name);
    }

    /** A station in a terminal may have taken the name in the same moment, and then holds its lock. */
    static void discardUnused(Path file) {
        if (!Files.exists(Path.of(file + LOCK))) {
            OwnFiles.discard(file);
            COMPANIONS.forEach(suffix -> OwnFiles.discard(Path.of(file + suffix)));
        }
    }

    static void markOpen(JobFolder job, String name) {
        job.write(name + OPEN, "");
        OwnFiles.discard(job.file(name + ASIDE));
    }

    static void markClosed(JobFolder job, String name) {
        OwnFiles.discard(job.file(name + OPEN));
    }

    /** The lock is left alone, since a station in a terminal may hold it. */
    static void setAside(JobFolder job, String name) {
        existing(job, name);
        job.write(name + ASIDE, "");
    }
}
