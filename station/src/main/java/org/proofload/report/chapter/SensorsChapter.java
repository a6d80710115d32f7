package org.proofload.report.chapter;

import static org.proofload.report.chapter.Phrases.exact;
import static org.proofload.report.document.Block.Column.number;
import static org.proofload.report.document.Block.Column.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.State;
import org.proofload.plan.Channel;
import org.proofload.plan.Deck;
import org.proofload.plan.Unit;
import org.proofload.plan.Words;
import org.proofload.report.document.Block.Row;
import org.proofload.report.document.Block.Tone;
import org.proofload.report.document.Document;

/** The sensors, their calibrations and zeros, and what they read. */
final class SensorsChapter {
    private final Evidence evidence;
    private final Document document;

    SensorsChapter(Evidence evidence, Document document) {
        this.evidence = evidence;
        this.document = document;
    }

    void write() {
        document.chapter("sensors", "Sensors");
        new DeckFigures(evidence).map(document);
        List<Channel> channels = evidence.plan().channels().all();
        Unit length =
                Objects.requireNonNullElse(evidence.plan().deck(), Deck.BARE).unit();
        document.table(
                "Labels and places",
                channels.stream()
                        .filter(channel -> !channel.label().isEmpty() || channel.position() != null)
                        .map(channel -> Row.of(
                                channel.name(),
                                channel.label(),
                                place(channel.position(), length),
                                place(channel.across(), length)))
                        .toList(),
                text("Channel"),
                text("Label"),
                number("Position (" + length + ")"),
                number("Across (" + length + ")"));
        document.table(
                "Calibrations",
                channels.stream()
                        .filter(channel -> !channel.derived())
                        .map(SensorsChapter::calibration)
                        .toList(),
                text("Channel"),
                text("Measures"),
                text("Unit"),
                text("Serial number"),
                text("Calibrated"),
                number("Gain"),
                number("Offset"),
                number("Sign"),
                number("Valid range"));
        long undated = channels.stream()
                .filter(channel -> !channel.derived() && channel.calibration().date() == null)
                .count();
        document.note("A reading is sign × (gain × raw value + offset) − zero."
                + (undated == 0
                        ? ""
                        : " The plan gives no date of calibration for " + Phrases.count(undated, "sensor") + "."));
        SensorChecksTable.write(channels, document);
        document.table(
                "Channels worked out from others",
                channels.stream()
                        .filter(Channel::derived)
                        .map(channel -> Row.of(channel.title(), Phrases.unit(channel.unit()), sum(channel.terms())))
                        .toList(),
                text("Channel"),
                text("Unit"),
                text("Sum"));
        document.table(
                "Zeros and readings",
                evidence.state().channels().stream().map(this::readings).toList(),
                text("Channel"),
                text("Unit"),
                number("Zero"),
                number("Noise"),
                number("Rate (Hz)"),
                number("Readings used"),
                number("Lowest"),
                number("Highest"),
                text("In the verdict"),
                text("At the end"));
        document.note(
                "Zero, noise (a standard deviation) and rate are those at the end of the recording; zeroing during"
                        + " the test is an override. Lowest and highest leave out lone spikes, and include voided stretches."
                        + (evidence.collected().log.droppedNanos.isEmpty() ? "" : " A dropped gauge has neither."));
        new CourseSections(evidence).entries(document);
    }

    private static String place(@Nullable Double metres, Unit unit) {
        return metres == null ? "" : Words.number(metres / unit.inSi());
    }

    private static Row calibration(Channel channel) {
        Channel.Calibration calibration = channel.calibration();
        Channel.Range range = channel.range();
        return Row.of(
                channel.name(),
                channel.kind().label().replace('-', ' '),
                Phrases.unit(channel.unit()),
                Objects.toString(calibration.serial(), ""),
                Objects.toString(calibration.date(), ""),
                exact(calibration.gain()),
                exact(calibration.offset()),
                calibration.sign() > 0 ? "+" : "−",
                range == null ? "" : Words.number(range.min()) + " to " + Words.number(range.max()));
    }

    private Row readings(State.Channel channel) {
        ChannelStatistics statistics = evidence.collected().statistics(channel.name());
        boolean any = statistics.hasReadings() && channel.health() != State.Health.DROPPED;
        boolean typed = evidence.plan().channels().get(channel.name()).manual();
        double size = statistics.size();
        return Row.of(
                channel.health().isImpaired() || !statistics.hasReadings() ? Tone.CAUTION : Tone.PLAIN,
                channel.name() + (typed ? " (typed)" : ""),
                statistics.unit,
                rounded(channel.zero(), 5),
                rounded(channel.noise(), 2),
                rounded(channel.rateHz(), 3),
                Phrases.grouped(typed ? timesTyped(channel.name()) : statistics.readings.getCount()),
                any ? beside(statistics.readings.getMin(), size) : "",
                any ? beside(statistics.readings.getMax(), size) : "",
                channel.needed() ? "yes" : "no",
                channel.status().replace('-', ' '));
    }

    /** The monitor repeats a typed load, so its readings outnumber the entries. */
    private long timesTyped(String channel) {
        return evidence.collected().log.typed.all().stream()
                .filter(entry -> entry.values().containsKey(channel))
                .count();
    }

    private static String rounded(@Nullable Double value, int digits) {
        return value == null
                ? ""
                : exact(BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue());
    }

    /** To the decimal place of four digits of the channel's largest reading. */
    private static String beside(double value, double size) {
        double scale = size == 0 ? 1 : Math.pow(10, Math.max(0, 3 - Math.floor(Math.log10(size))));
        return exact(Math.rint(value * scale) / scale);
    }

    static String sum(List<Channel.Term> terms) {
        return terms.stream()
                .map(SensorsChapter::term)
                .collect(Collectors.joining(" + "))
                .replace(" + -", " − ");
    }

    static String term(Channel.Term term) {
        return (term.factor() == 1 ? "" : Words.number(term.factor()) + " × ") + term.channel();
    }
}
