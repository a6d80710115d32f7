package org.proofload.monitor.internal.state;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Copies a field's value as cheaply as it allows, so that it can be written while the monitor goes on. */
final class FieldCopies {
    private static final ClassValue<Boolean> NEVER_CHANGES = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return isPlain(type)
                    || (type.isRecord()
                            && Stream.of(type.getRecordComponents())
                                    .allMatch(component -> isPlain(component.getType())));
        }
    };

    private FieldCopies() {}

    private static boolean isPlain(Class<?> type) {
        return type.isPrimitive()
                || type.isEnum()
                || List.of(String.class, Double.class, Long.class, Integer.class, Boolean.class)
                        .contains(type);
    }

    /** The mapper writes the copy just as it would have written the value. */
    static @Nullable Object of(@Nullable Object value, ObjectMapper mapper) {
        if (neverChanges(value)) {
            return value;
        }
        if (value instanceof double[] numbers) {
            return numbers.clone();
        }
        if (value instanceof Collection<?> items && allNeverChange(items)) {
            return new ArrayList<>(items);
        }
        TokenBuffer written = new TokenBuffer(mapper, false);
        try {
            mapper.writeValue(written, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return written;
    }

    private static boolean allNeverChange(Collection<?> items) {
        for (Object item : items) {
            if (!neverChanges(item)) {
                return false;
            }
        }
        return true;
    }

    private static boolean neverChanges(@Nullable Object value) {
        return value == null || NEVER_CHANGES.get(value.getClass());
    }
}
