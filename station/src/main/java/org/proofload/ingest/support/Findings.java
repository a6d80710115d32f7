package org.proofload.ingest.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.Unit;

/** What a survey has seen so far. Safe from any thread. */
public final class Findings {
    private static final int MOST_REMARKS = 20;
    /** A rate is that of the last one or two spans of this length. */
    private static final long RATE_SPAN_NANOS = 10 * SourceTimes.SECOND;

    /** How many samples had come by a time on the logger's clock. */
    private record Count(long samples, long timeNanos) {}

    private static final class Seen {
        final String name;
        Offer offer;
        boolean retained;
        long heardNanos;
        long samples;

        @Nullable
        Count older;

        @Nullable
        Count newer;

        Seen(String name, Offer offer) {
            this.name = name;
            this.offer = offer;
        }

        void count(Offer.Latest latest) {
            samples += latest.samples();
            Count now = new Count(samples, latest.timeNanos());
            if (newer == null || now.timeNanos < newer.timeNanos) {
                older = now;
                newer = now;
            } else if (now.timeNanos - newer.timeNanos >= RATE_SPAN_NANOS) {
                older = newer;
                newer = now;
            }
        }

        @Nullable
        Double rate() {
            long span = older == null ? 0 : offer.latest().timeNanos() - older.timeNanos;
            return older == null || span <= 0 || samples == older.samples
                    ? null
                    : Double.valueOf((samples - older.samples) * 1e9 / span);
        }
    }

    private final Map<String, Object> link;
    private final Map<String, Seen> byAddress = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();
    private final Map<String, String> remarks = new LinkedHashMap<>();
    private boolean full;

    /** @param link the plan's keys that all of the survey's sources share */
    public Findings(Map<String, Object> link) {
        this.link = link;
    }

    public synchronized void add(Offer offer, boolean retained) {
        Seen seen = byAddress.get(offer.address());
        if (seen == null) {
            if (byAddress.size() == Offer.MOST_LISTED) {
                full = true;
                return;
            }
            seen = new Seen(unique(offer.name()), offer);
            byAddress.put(offer.address(), seen);
        }
        seen.offer = offer;
        seen.retained = retained;
        seen.heardNanos = System.nanoTime();
        if (!retained && offer.latest().samples() > 0) {
            seen.count(offer.latest());
        }
    }

    /** Tells the user something. A later remark on the same subject takes its place. */
    public synchronized void remark(String subject, String text) {
        if (remarks.size() < MOST_REMARKS || remarks.containsKey(subject)) {
            remarks.put(subject, ForeignText.line(text, 500));
        }
    }

    public synchronized void withdraw(String subject) {
        remarks.remove(subject);
    }

    public synchronized List<String> remarks() {
        List<String> all = new ArrayList<>(remarks.values());
        if (full) {
            all.add("Only the first " + Offer.MOST_LISTED + " values are listed.");
        }
        return all;
    }

    /** By topic, and within one in the order in which they first came. */
    public synchronized List<FoundChannel> channels() {
        long now = System.nanoTime();
        return byAddress.values().stream()
                .map(seen -> found(seen, now))
                .sorted(Comparator.comparing(
                        found -> String.valueOf(found.entry().get("topic"))))
                .toList();
    }

    private FoundChannel found(Seen seen, long nowNanos) {
        Offer offer = seen.offer;
        Map<String, Object> source = new LinkedHashMap<>(link);
        source.putAll(offer.source());
        double value = offer.latest().value();
        return new FoundChannel(
                seen.name,
                offer.address(),
                offer.unit(),
                Double.isFinite(value) ? Double.valueOf(value) : null,
                offer.latest().shown(),
                seen.rate(),
                (nowNanos - seen.heardNanos) / 1e9,
                seen.retained,
                channel(offer.unit()),
                source,
                offer.entry());
    }

    private String unique(String wish) {
        String plain =
                ForeignText.line(wish, 56).replaceAll("[^\\p{L}\\p{N}]+", "_").replaceAll("^_|_$", "");
        String stem = plain.isEmpty() || !Character.isLetter(plain.codePointAt(0)) ? "C" + plain : plain;
        String name = stem;
        for (int n = 2; !names.add(name.toLowerCase(Locale.ROOT)); n++) {
            name = stem + "_" + n;
        }
        return name;
    }

    private static Map<String, Object> channel(String label) {
        Optional<Unit> unit = Unit.parse(label);
        if (unit.isEmpty()) {
            return Offer.keys("kind", FoundChannel.UNKNOWN, "unit", FoundChannel.UNKNOWN);
        }
        String kind = switch (unit.get().dimension()) {
            case FORCE -> "load";
            case STRAIN -> "strain";
            case LENGTH -> "displacement";
            case TEMPERATURE -> "temperature";
            default -> "other";
        };
        return Offer.keys("kind", kind, "unit", unit.get().symbol());
    }
}
