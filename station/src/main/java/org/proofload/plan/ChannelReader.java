package org.proofload.plan;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.proofload.plan.Channel.Calibration;
import org.proofload.plan.Channel.Kind;
import org.proofload.plan.Channel.Term;

/** Reads a plan's {@code channels}. */
final class ChannelReader {
    private static final int LONGEST_NAME = 64;
    private static final int DEEPEST_DERIVATION = 8;
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
    private static final Pattern DAY_FIRST = Pattern.compile("(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})");

    private ChannelReader() {}

    static void read(YamlNode map, Channels channels, Unit loadUnit) {
        List<String> derived = new ArrayList<>();
        List<Integer> depths = new ArrayList<>();
        map.entries().forEach((name, node) -> {
            Channel channel = channel(name, node, channels, loadUnit);
            channels.add(channel, node);
            if (channel.derived()) {
                int depth = 1
                        + channel.terms().stream()
                                .mapToInt(term -> derived.indexOf(term.channel()))
                                .map(index -> index < 0 ? 0 : depths.get(index))
                                .max()
                                .orElse(0);
                if (depth > DEEPEST_DERIVATION) {
                    throw node.error(
                            name + " is derived through more than " + DEEPEST_DERIVATION + " other channels",
                            "Write it as one sum");
                }
                derived.add(name);
                depths.add(depth);
            }
        });
    }

    private static Channel channel(String name, YamlNode node, Channels earlier, Unit loadUnit) {
        if (name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw node.error(
                    Spelling.quote(name) + " cannot name a channel",
                    "Use one line of at most " + LONGEST_NAME + " characters");
        }
        node.allow(
                "kind",
                "unit",
                "range",
                "noise",
                "staleAfter",
                "calibration",
                "zero",
                "label",
                "position",
                "across",
                "sum",
                "difference",
                "of",
                "gaugeLength",
                "compensate",
                "expected",
                "entry");
        boolean manual = node.find("entry")
                .map(given -> given.choice(List.of("logged", "manual")).equals("manual"))
                .orElse(false);
        Kind kind = node.get("kind").choice(Kind.class);
        Unit unit = node.find("unit")
                .orElseThrow(() -> node.error(
                        name + " has no unit", "Add 'unit:' with one of: " + Unit.symbols(kind.dimensions())))
                .unit(kind.dimensions());
        if (!node.has("position")) {
            refuse(node, "needs 'position'", "Add 'position:', the place along the structure", "across");
        }
        return new Channel(
                name,
                kind,
                unit,
                node.find("calibration").map(given -> calibration(given, unit)).orElse(Calibration.NONE),
                node.find("range").map(given -> range(given, unit)).orElse(null),
                node.find("noise").map(given -> given.positive(given.in(unit))).orElse(0.0),
                node.find("staleAfter").map(YamlNode::positiveDuration).orElse(null),
                // A typed load is the load that was applied, and has no tare.
                node.find("zero").map(YamlNode::bool).orElse(!manual || kind != Kind.LOAD),
                node.find("position").map(DeckReader::metres).orElse(null),
                terms(node, kind, unit, earlier),
                node.find("expected")
                        .map(given -> ExpectedResponseReader.read(given, kind, unit, loadUnit))
                        .orElse(null),
                manual,
                node.find("label").map(DeckReader::label).orElse(""),
                node.find("across").map(DeckReader::metres).orElse(null));
    }

    private static Calibration calibration(YamlNode node, Unit unit) {
        node.allow("gain", "offset", "sign", "serial", "date", "checks");
        double gain = node.find("gain").map(YamlNode::number).orElse(1.0);
        if (gain == 0) {
            throw node.get("gain").error("a gain of 0 would hide every reading", "Give the sensor's gain");
        }
        int sign = node.find("sign").map(given -> given.integer(-1, 1)).orElse(1);
        if (sign == 0) {
            throw node.get("sign").error("sign is 0", "Write 1 or -1");
        }
        return new Calibration(
                gain,
                node.find("offset").map(given -> given.in(unit)).orElse(0.0),
                sign,
                node.find("serial").map(YamlNode::text).orElse(null),
                node.find("date").map(ChannelReader::date).orElse(null),
                node.find("checks").stream()
                        .flatMap(list -> list.items(SensorCheck.MOST).stream())
                        .map(check -> SensorCheck.read(check, unit))
                        .toList());
    }

    static LocalDate date(YamlNode node) {
        Matcher yearFirst = YEAR_FIRST.matcher(node.text());
        Matcher dayFirst = DAY_FIRST.matcher(node.text());
        try {
            if (yearFirst.matches()) {
                return date(yearFirst.group(1), yearFirst.group(2), yearFirst.group(3));
            }
            if (dayFirst.matches()) {
                return date(dayFirst.group(3), dayFirst.group(2), dayFirst.group(1));
            }
        } catch (DateTimeException e) {
            throw node.error("there is no date " + node.text(), "Write year-month-day, like 2026-05-06");
        }
        throw node.error(
                "the order of day and month in " + Spelling.quote(node.text()) + " is not certain",
                "Write year-month-day, like 2026-05-06");
    }

    private static LocalDate date(String year, String month, String day) {
        return LocalDate.of(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day));
    }

    private static Channel.Range range(YamlNode node, Unit unit) {
        if (node.isMap()) {
            node.allow("min", "max");
        }
        List<YamlNode> ends = node.isMap() ? List.of(node.get("min"), node.get("max")) : node.items();
        if (ends.size() != 2 || ends.get(0).in(unit) >= ends.get(1).in(unit)) {
            throw node.error("range is not a low and a high end", "Write it like [-5, 100]");
        }
        return new Channel.Range(ends.get(0).in(unit), ends.get(1).in(unit));
    }

    private static List<Term> terms(YamlNode node, Kind kind, Unit unit, Channels earlier) {
        List<YamlNode> forms = Stream.of("sum", "difference", "of")
                .flatMap(key -> node.find(key).stream())
                .toList();
        if (forms.size() > 1) {
            throw forms.get(1).error(node.key() + " is derived in two ways", "Keep one of sum, difference and of");
        }
        if (!node.has("of")) {
            refuse(node, "needs 'of'", "Add 'of:' with the measured channel", "gaugeLength");
        }
        if (forms.isEmpty()) {
            refuse(node, "needs 'of'", "Make a second channel with 'of: " + node.key() + "'", "compensate");
            return List.of();
        }
        refuse(node, "belongs to a sensor", "Move it to the measured channel", "calibration", "zero", "range", "entry");
        List<Term> terms = new ArrayList<>(combination(node, forms.get(0), kind, unit, earlier));
        node.find("compensate").ifPresent(given -> terms.add(compensation(given, unit, earlier)));
        return List.copyOf(terms);
    }

    private static void refuse(YamlNode node, String cause, String remedy, String... keys) {
        for (String key : keys) {
            if (node.has(key)) {
                throw node.get(key).error(key + " " + cause, remedy);
            }
        }
    }

    private static List<Term> combination(YamlNode node, YamlNode form, Kind kind, Unit unit, Channels earlier) {
        if (node.has("gaugeLength")) {
            YamlNode length = node.get("gaugeLength");
            if (kind != Kind.STRAIN) {
                throw length.error("gaugeLength gives a strain", "Write 'kind: strain'");
            }
            Channel elongation = earlier.named(form, Kind.DISPLACEMENT, Kind.CRACK_WIDTH);
            double gaugeLength = length.positive(length.quantity(elongation.unit()));
            return List.of(new Term(elongation.name(), 1 / (gaugeLength * unit.inSi())));
        }
        if (node.has("sum") && form.isMap()) {
            return earlier.terms(form, unit);
        }
        List<Channel> parts = node.has("of") ? List.of(earlier.named(form)) : earlier.listed(form);
        if (node.has("difference") && parts.size() != 2) {
            throw form.error("a difference takes two channels", "Write [A, B] for A − B, or use sum with factors");
        }
        List<Term> terms = new ArrayList<>();
        for (Channel part : parts) {
            terms.add(Channels.term(part, node.has("difference") && !terms.isEmpty() ? -1 : 1, unit, form));
        }
        return terms;
    }

    private static Term compensation(YamlNode node, Unit unit, Channels earlier) {
        node.allow("reference", "factor");
        Channel reference = earlier.named(node.get("reference"));
        if (reference.kind() != Kind.TEMPERATURE) {
            return Channels.term(
                    reference, -node.find("factor").map(YamlNode::number).orElse(1.0), unit, node);
        }
        YamlNode perDegree = node.find("factor")
                .orElseThrow(() -> node.error(
                        "a thermometer as reference needs a factor",
                        "Add 'factor:', in " + unit + " per " + reference.unit()));
        return new Term(reference.name(), -perDegree.number());
    }
}
