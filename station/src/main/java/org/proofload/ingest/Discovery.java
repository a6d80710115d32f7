package org.proofload.ingest;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Source;
import org.proofload.plan.SourceUrl;

/** Finds what one broker or OPC UA server is offering. Each method gives YAML for a plan, or nothing if it finds none. */
public record Discovery(
        SourceUrl url,
        Source.@Nullable Login login,
        @Nullable String trust,
        Sources.Options options,
        Consumer<String> progress) {

    /** Listens to a broker's topics for this long. */
    public String listen(List<String> filters, Duration time) throws InterruptedException {
        try (Survey survey = Survey.ofBroker(url, login, trust, filters, options)) {
            Thread.sleep(time.toMillis());
            return result(survey);
        }
    }

    /** Browses an OPC UA server. */
    public String browse() throws InterruptedException {
        try (Survey survey = Survey.ofServer(url, login, trust, options)) {
            return result(survey);
        }
    }

    private String result(Survey survey) {
        survey.remarks().forEach(progress);
        return survey.yaml();
    }
}
