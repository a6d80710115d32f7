package org.proofload.recording;

import java.util.Objects;

/** The versions that a recording names. */
public final class Versions {
    public static final String PROGRAM =
            Objects.requireNonNullElse(Versions.class.getPackage().getImplementationVersion(), "development");

    /** Raised whenever the same readings could give another verdict or another number in a step. */
    public static final int METHOD = 2;

    /** The layout of the file. */
    public static final int FORMAT = 2;

    private Versions() {}
}
