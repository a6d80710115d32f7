package org.proofload.testing;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;

/** The station's compiled classes. Reading them takes seconds, so the tests of its layout share them. */
public final class StationClasses {
    public static final JavaClasses ALL = new ClassFileImporter().importPath(Path.of("target", "classes"));

    private StationClasses() {}
}
