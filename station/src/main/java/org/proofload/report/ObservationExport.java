package org.proofload.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.proofload.Internal;
import org.proofload.plan.Deck;
import org.proofload.recording.Observation;
import org.proofload.recording.ObservationListener;
import org.proofload.recording.RecordedObservations;
import org.proofload.recording.Verification;

/** A recording's observations, notes and inspections. It copes with damage as {@link Export} does, and leaves the stream open. */
@Internal
public final class ObservationExport {
    private final Path recording;
    private final List<Observation> all = new ArrayList<>();
    private final Verification verification;
    private final IntactRecording.SoundPart part;

    /** Replays the whole test. */
    public ObservationExport(Path recording, DoubleConsumer progress) {
        this.recording = recording;
        ObservationListener collector = (seen, file) -> all.add(seen);
        part = IntactRecording.soundPart(recording);
        verification = Verification.of(recording, null, collector::asObserver, progress);
        if (part.finding() == null) {
            IntactRecording.requireIntact(recording, verification);
        }
    }

    public Verification verification() {
        return verification;
    }

    /** The table, and each photo as it was sealed. */
    public void writeZip(OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        // Photos are compressed already.
        zip.setLevel(Deflater.NO_COMPRESSION);
        for (Observation seen : all) {
            if (seen.photo() != null) {
                zip.putNextEntry(new ZipEntry(fileName(seen)));
                zip.write(RecordedObservations.photo(recording, seen));
            }
        }
        zip.putNextEntry(new ZipEntry("observations.csv"));
        try {
            writeCsv(zip);
        } finally {
            zip.finish();
        }
    }

    public void writeCsv(OutputStream out) throws IOException {
        String unit = IntactRecording.firstPlan(recording).load().unit().symbol();
        Csv.write(recording, part, out, csv -> {
            csv.writeRecord(
                    "kind",
                    "number",
                    "time",
                    "load",
                    "peakLoad",
                    "loadUnit",
                    "text",
                    "by",
                    "channel",
                    "xMetres",
                    "yMetres",
                    "waitedSeconds",
                    "photo",
                    "sha256");
            all.forEach(seen -> csv.writeRecord(cells(seen, unit)));
        });
    }

    private static List<String> cells(Observation seen, String unit) {
        boolean numbered = seen.kind() == Observation.Kind.OBSERVATION;
        Deck.Point at = seen.at();
        Observation.Photo photo = seen.photo();
        return List.of(
                seen.kind().name(),
                numbered ? String.valueOf(seen.number()) : "",
                seen.time().toString(),
                Csv.number(seen.load()),
                Csv.number(seen.peak()),
                unit,
                Csv.text(seen.text()),
                Csv.text(seen.by()),
                Csv.text(seen.channel()),
                at == null ? "" : Csv.number(at.x()),
                at == null ? "" : Csv.number(at.y()),
                numbered ? String.valueOf(seen.waitedSeconds()) : "",
                photo == null ? "" : fileName(seen),
                photo == null ? "" : photo.sha256());
    }

    private static String fileName(Observation seen) {
        boolean png = Objects.requireNonNull(seen.photo()).mediaType().equals("image/png");
        return String.format(Locale.ROOT, "observation-%04d.%s", seen.number(), png ? "png" : "jpg");
    }
}
