package org.proofload.ingest.binary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofload.plan.Spelling;

/** NI's TDMS. One walk through the segments finds the channels, and each pass through values makes another. */
final class TdmsFile implements NativeFile {
    /** How far some channels' places may be noted ahead of the reading, while another channel's are sought. */
    private static final int MOST_WAITING_EXTENTS = 200_000;

    private final FileBytes bytes;
    private final long surveyedTo;
    private final List<NativeChannel> channels = new ArrayList<>();
    private final Map<Integer, TdmsScaling> scalings = new HashMap<>();
    private TdmsSegments latest;

    TdmsFile(FileBytes bytes) {
        this.bytes = bytes;
        latest = new TdmsSegments(bytes, new TdmsSegments.Finder() {
            @Override
            public void found(TdmsChunk.Part part, Extent extent) {}

            @Override
            public void surprised(TdmsObject object, String property, long position) {}
        });
        while (latest.advance()) {
            // Timing and units may come after the values.
        }
        surveyedTo = bytes.size() - latest.unfinishedBytes();
        latest.metadata.channels().forEach(channel -> add(channel, latest.metadata.lineage(channel)));
    }

    private void add(TdmsObject channel, List<TdmsObject> lineage) {
        TdmsIndex index = channel.index;
        String unit = channel.unit();
        String refusal = lineage.stream()
                .flatMap(object -> Stream.ofNullable(object.inconsistency))
                .findFirst()
                .orElse(null);
        if (index == null || channel.values == 0) {
            refusal = null;
        } else if (index.type() == null && !index.isDaqmx()) {
            refusal = "holds text or complex numbers, not readings";
        } else {
            try {
                TdmsScaling scaling = TdmsScaling.of(lineage, index);
                scalings.put(channels.size(), scaling);
                unit = unit.isEmpty() && scaling.givesStrain() ? "m/m" : unit;
            } catch (TdmsScaling.Unknown e) {
                refusal = e.getMessage();
            }
        }
        channels.add(new NativeChannel(
                channel.group,
                Objects.requireNonNull(channel.name),
                unit,
                index != null && index.type() == StoredType.LABVIEW_TIME
                        ? NativeChannel.Content.UTC_TIMES
                        : NativeChannel.Content.NUMBERS,
                channel.values,
                channel.timing(),
                refusal));
    }

    @Override
    public String format() {
        return "NI TDMS";
    }

    @Override
    public List<NativeChannel> channels() {
        return channels;
    }

    @Override
    public boolean growsByChannel() {
        return true;
    }

    @Override
    public long unfinishedBytes() {
        return latest.unfinishedBytes();
    }

    @Override
    public boolean lacksItsEnd() {
        return latest.lacksItsEnd();
    }

    @Override
    public List<ChannelValues> read(List<Integer> wanted) {
        Pass pass = new Pass();
        latest = pass.segments;
        return wanted.stream().map(pass::add).toList();
    }

    /** The channels of one pass share a walk, which goes on whenever one of them has run out. */
    private final class Pass implements TdmsSegments.Finder {
        private record Reader(int scaler, StoredValues values) {}

        final TdmsSegments segments = new TdmsSegments(bytes, this);
        private final Map<List<String>, List<Reader>> byName = new HashMap<>();
        private final Map<TdmsObject, List<Reader>> byObject = new HashMap<>();
        private final Set<List<String>> hadValues = channels.stream()
                .filter(channel -> channel.count() > 0)
                .map(channel -> List.of(channel.group(), channel.name()))
                .collect(Collectors.toSet());
        private final List<StoredValues> all = new ArrayList<>();
        private int addedSinceCount;

        ChannelValues add(int index) {
            NativeChannel channel = channels.get(index);
            TdmsScaling scaling = Objects.requireNonNull(scalings.get(index), "the channel has no readable values");
            StoredValues values = new StoredValues(bytes, scaling.function(), any -> hasRoom() && segments.advance());
            byName.computeIfAbsent(List.of(channel.group(), channel.name()), absent -> new ArrayList<>())
                    .add(new Reader(scaling.scaler(), values));
            all.add(values);
            return values;
        }

        private boolean hasRoom() {
            if (addedSinceCount > MOST_WAITING_EXTENTS / 10) {
                if (all.stream().mapToLong(StoredValues::waitingExtents).sum() > MOST_WAITING_EXTENTS) {
                    return false;
                }
                addedSinceCount = 0;
            }
            return true;
        }

        @Override
        public void found(TdmsChunk.Part part, Extent extent) {
            List<Reader> readers = byObject.computeIfAbsent(part.channel(), this::readersOf);
            if (!readers.isEmpty() && part.channel().inconsistency != null) {
                throw bytes.refusal(
                        Spelling.quote(String.valueOf(part.channel().name)) + " " + part.channel().inconsistency,
                        "Have the logger begin a new file");
            }
            for (Reader reader : readers) {
                if (reader.scaler == part.scaler()) {
                    reader.values.add(extent);
                    addedSinceCount++;
                }
            }
        }

        private List<Reader> readersOf(TdmsObject channel) {
            List<String> name = List.of(channel.group, String.valueOf(channel.name));
            if (channel.name != null && !hadValues.contains(name)) {
                throw new ChannelsAdded();
            }
            return byName.getOrDefault(name, List.of());
        }

        @Override
        public void surprised(TdmsObject object, String property, long position) {
            if (position >= surveyedTo
                    && (object.name == null || !readersOf(object).isEmpty())) {
                throw bytes.refusal(
                        Spelling.quote(object.name == null ? object.group : object.name) + " is given its " + property
                                + " only after readings that have been taken without it",
                        "Check the readings so far against the logger's");
            }
        }
    }
}
