package org.proofload.monitor.internal.state;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleKeyDeserializers;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.dataformat.smile.SmileFactory;
import com.fasterxml.jackson.dataformat.smile.SmileGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Json;

/**
 * Writes the state of a {@link Part}, and of every part that it was given, as Smile (binary JSON), and reads it back into parts that
 * were wired from the same plan. The names of the fields are the format, so it holds for one build of the program only.
 */
public final class SavedState {
    /** Lenient, since a text that is cut short may end in half a character. */
    private static final ObjectMapper VALUES = valueMapper(SmileFactory.builder()
            .enable(SmileGenerator.Feature.LENIENT_UTF_ENCODING)
            .build());

    private static final ObjectMapper KEYS = valueMapper(new JsonFactory());

    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> part) {
            return fieldsOf(part);
        }
    };

    private record StateField(Part part, Field field) {
        String name() {
            return part.getClass().getSimpleName() + "." + field.getName();
        }
    }

    private SavedState() {}

    public static byte[] save(Part root) {
        return saveLater(root).get();
    }

    /** Takes the state now, and leaves the slow part of the work to whoever asks for the bytes. Each piece follows its length. */
    public static Supplier<byte[]> saveLater(Part root) {
        List<Bulky> bulky = new ArrayList<>();
        List<StateField> state = stateOf(root, bulky);
        List<@Nullable Object> values = new ArrayList<>(state.size());
        state.forEach(each -> values.add(FieldCopies.of(valueOf(each.field, each.part), VALUES)));
        List<Supplier<byte[]>> frozen = bulky.stream().map(Bulky::freeze).toList();
        return () -> {
            List<byte[]> pieces = Stream.concat(
                            Stream.of(write(state, values)), frozen.stream().map(Supplier::get))
                    .toList();
            ByteBuffer all = ByteBuffer.allocate(pieces.stream()
                    .mapToInt(piece -> Integer.BYTES + piece.length)
                    .sum());
            pieces.forEach(piece -> all.putInt(piece.length).put(piece));
            return all.array();
        };
    }

    private static ByteBuffer nextPiece(ByteBuffer saved) throws IOException {
        int length = saved.remaining() < Integer.BYTES ? -1 : saved.getInt();
        if (length < 0 || length > saved.remaining()) {
            throw new IOException("a piece is missing");
        }
        ByteBuffer piece = saved.slice(saved.position(), length);
        saved.position(saved.position() + length);
        return piece;
    }

    private static JsonParser parser(ByteBuffer piece) throws IOException {
        return VALUES.createParser(piece.array(), piece.arrayOffset(), piece.limit());
    }

    private static byte[] write(List<StateField> fields, List<@Nullable Object> values) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = VALUES.createGenerator(bytes)) {
            out.writeStartArray();
            for (int i = 0; i < fields.size(); i++) {
                out.writeString(fields.get(i).name());
                VALUES.writeValue(out, values.get(i));
            }
            out.writeEndArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Throws IllegalArgumentException if the state was saved from other parts. These are then of no use. */
    public static void restore(Part root, byte[] saved) {
        ByteBuffer pieces = ByteBuffer.wrap(saved);
        List<Bulky> bulky = new ArrayList<>();
        try (JsonParser in = parser(nextPiece(pieces))) {
            in.nextToken();
            for (StateField state : stateOf(root, bulky)) {
                if (!state.name().equals(in.nextTextValue())) {
                    throw new IOException(state.name() + " is missing");
                }
                in.nextToken();
                state.field.set(state.part, VALUES.readValue(in, VALUES.constructType(state.field.getGenericType())));
            }
            if (in.nextToken() != JsonToken.END_ARRAY) {
                throw new IOException("it holds more");
            }
            for (Bulky part : bulky) {
                part.thaw(nextPiece(pieces));
            }
        } catch (IOException | IllegalAccessException e) {
            throw new IllegalArgumentException("the state was saved by another plan or program: " + e.getMessage(), e);
        }
    }

    /** A plain value, by its fields. */
    public static byte[] pack(Object value) {
        try {
            byte[] piece = VALUES.writeValueAsBytes(value);
            return ByteBuffer.allocate(Integer.BYTES + piece.length)
                    .putInt(piece.length)
                    .put(piece)
                    .array();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Throws IllegalArgumentException if the bytes are no such value. */
    public static <T> T unpack(byte[] packed, Class<T> type) {
        try (JsonParser in = parser(nextPiece(ByteBuffer.wrap(packed)))) {
            return VALUES.readValue(in, type);
        } catch (IOException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** Whether two saved states hold the same. The order of a map, and the bits of a NaN, vary between processes. */
    public static boolean same(byte[] one, byte[] other) {
        if (Arrays.equals(one, other)) {
            return true;
        }
        ByteBuffer ones = ByteBuffer.wrap(one);
        ByteBuffer others = ByteBuffer.wrap(other);
        try (JsonParser first = parser(nextPiece(ones));
                JsonParser second = parser(nextPiece(others))) {
            return ones.equals(others) && Objects.equals(VALUES.readTree(first), VALUES.readTree(second));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** @param bulky is given the parts that save the rest themselves */
    private static List<StateField> stateOf(Part root, List<Bulky> bulky) {
        List<StateField> state = new ArrayList<>();
        collect(root, Collections.newSetFromMap(new IdentityHashMap<>()), state, bulky);
        return state;
    }

    private static void collect(@Nullable Object given, Set<Part> seen, List<StateField> state, List<Bulky> bulky) {
        if (given instanceof List<?> list) {
            list.forEach(item -> collect(item, seen, state, bulky));
        } else if (given instanceof Part part && seen.add(part)) {
            if (part instanceof Bulky large) {
                bulky.add(large);
            }
            for (Field field : FIELDS.get(part.getClass())) {
                if (Modifier.isFinal(field.getModifiers())) {
                    collect(requireFixed(field, valueOf(field, part)), seen, state, bulky);
                } else {
                    state.add(new StateField(part, field));
                }
            }
        }
    }

    /** In an order that is the same on every JVM. */
    private static List<Field> fieldsOf(Class<?> part) {
        return Stream.of(part.getDeclaredFields())
                .filter(field -> (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0)
                .filter(field -> !field.isSynthetic())
                .sorted(Comparator.comparing(Field::getName))
                .map(SavedState::opened)
                .toList();
    }

    /** A final field that can be changed from within would be state that is silently lost. */
    private static @Nullable Object requireFixed(Field field, @Nullable Object value) {
        boolean changeable = field.getType().isArray()
                || ((value instanceof Collection || value instanceof Map) && value instanceof Cloneable);
        if (changeable) {
            throw new IllegalStateException(field + " must be unmodifiable, or else not final");
        }
        return value;
    }

    private static @Nullable Object valueOf(Field field, Part part) {
        try {

            return field.get(part);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Takes values by their fields, keeps the order of sets, and writes a record that is a map's key as its JSON. */
    private static ObjectMapper valueMapper(JsonFactory format) {
        SimpleModule module = new SimpleModule()
                .addAbstractTypeMapping(Set.class, LinkedHashSet.class)
                .addAbstractTypeMapping(Deque.class, ArrayDeque.class)
                .addKeySerializer(Record.class, new JsonSerializer<Record>() {
                    @Override
                    public void serialize(Record key, JsonGenerator out, SerializerProvider provider)
                            throws IOException {
                        out.writeFieldName(KEYS.writeValueAsString(key));
                    }
                });
        module.setKeyDeserializers(new SimpleKeyDeserializers() {
            @Override
            public @Nullable KeyDeserializer findKeyDeserializer(
                    JavaType type, DeserializationConfig config, BeanDescription bean) {
                return !type.isRecordType()
                        ? null
                        : new KeyDeserializer() {
                            @Override
                            public Object deserializeKey(String key, DeserializationContext context)
                                    throws IOException {
                                return KEYS.readValue(key, type);
                            }
                        };
            }
        });
        return new ObjectMapper(format)
                .registerModules(module, Json.instants())
                .setVisibility(PropertyAccessor.ALL, Visibility.NONE)
                .setVisibility(PropertyAccessor.FIELD, Visibility.ANY)
                .setVisibility(PropertyAccessor.CREATOR, Visibility.ANY)
                .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE);
    }

    private static Field opened(Field field) {
        field.setAccessible(true);
        return field;
    }
}
