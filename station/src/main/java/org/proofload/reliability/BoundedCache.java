package org.proofload.reliability;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers a bounded number of results of a pure function. It changes how long a call takes, never its result. */
final class BoundedCache<K, V> {
    private final int capacity;
    private final Function<K, V> function;
    private final Map<K, V> known = new ConcurrentHashMap<>();

    BoundedCache(int capacity, Function<K, V> function) {
        this.capacity = capacity;
        this.function = function;
    }

    V get(K key) {
        V value = known.get(key);
        if (value == null) {
            value = function.apply(key);
            if (known.size() >= capacity) {
                known.clear();
            }
            known.put(key, value);
        }
        return value;
    }
}
