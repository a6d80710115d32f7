package org.proofload.testing;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Long inputs. */
public final class Texts {
    private Texts() {}

    /** The pattern that many times, with each # replaced by 1, 2, 3 and so on. */
    public static String numbered(int count, String pattern, String separator) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> pattern.replace("#", "" + i))
                .collect(Collectors.joining(separator));
    }
}
