package org.proofload.monitor.internal.state;

import java.nio.ByteBuffer;
import java.util.function.Supplier;

/**
 * A part with too much state to write while the monitor waits. It hands over a cheap copy, which another thread turns into
 * bytes. The fields that hold this state are {@code transient}.
 */
public interface Bulky extends Part {
    /** What it holds now. The supplier must give the same whatever the part does later. */
    Supplier<byte[]> freeze();

    void thaw(ByteBuffer frozen);
}
