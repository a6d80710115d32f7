package org.proofload.workbench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import org.proofload.report.details.Details;
import org.proofload.report.document.Document;
import org.proofload.report.document.Format;
import org.proofload.web.Refusal;

/** Serves a report in each format, with the job's details. Each works a whole test out again, so one is made at a time. */
final class JobReports {
    private final BiFunction<Call, Details, Document> author;
    private final Semaphore reporting = new Semaphore(1);

    private JobReports(BiFunction<Call, Details, Document> author) {
        this.author = author;
    }

    /** Adds report.pdf and the others below this path. The query's {@code zone} is the browser's. */
    static void addTo(Routes routes, String path, BiFunction<Call, Details, Document> author) {
        JobReports reports = new JobReports(author);
        for (Format format : Format.values()) {
            routes.get(path + "/" + format.fileName(), call -> reports.make(call, format));
        }
    }

    private Routes.Content make(Call call, Format format) throws IOException {
        Details details = Details.in(call.job().folder()).orLocal(call.parameter("zone"));
        if (!reporting.tryAcquire()) {
            throw new Refusal(429, "Another report is being made. Try again when it is done.");
        }
        try {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            format.write(author.apply(call, details), file);
            return new Routes.Content(format.mediaType(), file.toByteArray());
        } finally {
            reporting.release();
        }
    }
}
