package org.proofload.report.chapter;

import static org.proofload.report.document.Block.Column.number;
import static org.proofload.report.document.Block.Column.text;

import java.util.List;
import java.util.Objects;
import org.proofload.plan.Channel;
import org.proofload.plan.SensorCheck;
import org.proofload.plan.Words;
import org.proofload.report.document.Block.Row;
import org.proofload.report.document.Block.Tone;
import org.proofload.report.document.Document;

/** The checks of the sensors on site, judged by the calibrations that the test used. */
final class SensorChecksTable {
    private SensorChecksTable() {}

    static void write(List<Channel> channels, Document document) {
        List<Row> rows = channels.stream()
                .flatMap(channel -> channel.calibration().checks().stream().map(check -> row(channel, check)))
                .toList();
        if (rows.isEmpty()) {
            return;
        }
        document.table(
                "Checks on site",
                rows,
                text("Channel"),
                text("Check"),
                text("Date"),
                text("By"),
                text("Unit"),
                number("Known change"),
                number("Measured"),
                number("Deviation"),
                text("Outcome"));
        document.note("The measured change is worked out from the check's raw values with the calibration above. It"
                + " agrees if it is within " + Words.percent(SensorCheck.TOLERANCE) + " of the known change.");
    }

    private static Row row(Channel channel, SensorCheck check) {
        Channel.Calibration calibration = channel.calibration();
        Double deviation = check.deviation(calibration);
        boolean agrees = check.agrees(calibration);
        String agreement = check.setGain() ? "gave the gain" : "agrees";
        return Row.of(
                agrees ? Tone.PLAIN : Tone.CAUTION,
                channel.name(),
                check.kind().label(),
                Objects.toString(check.date(), ""),
                check.by(),
                Phrases.unit(channel.unit()),
                deviation == null ? "positive" : Phrases.number(check.knownChange()),
                Phrases.number(check.measuredChange(calibration)),
                deviation == null ? "" : Words.percent(deviation),
                agrees ? agreement : "does not agree");
    }
}
