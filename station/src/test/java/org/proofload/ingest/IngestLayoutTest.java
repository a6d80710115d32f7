package org.proofload.ingest;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Which way the packages under ingest and report may depend on each other. */
class IngestLayoutTest {
    private static final Path ROOT = Path.of("target", "classes", "org", "proofload");
    private static final JavaClasses CLASSES =
            new ClassFileImporter().importPaths(ROOT.resolve("ingest"), ROOT.resolve("report"));

    @Test
    void thePackagesUnderIngestHaveNoCycles() {
        slices().matching("org.proofload.ingest.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void thePackagesUnderIngestUseOnlyItsPlainTypes() {
        noClasses()
                .that()
                .resideInAPackage("org.proofload.ingest.*..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.proofload.ingest")
                        .and(not(belongToAnyOf(Intake.class, Message.class, Payload.class))))
                .check(CLASSES);
    }

    @Test
    void thePlainTypesUseNothingUnderIngest() {
        noClasses()
                .that()
                .belongToAnyOf(Intake.class, Message.class, Payload.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.proofload.ingest.*..")
                .check(CLASSES);
    }

    @Test
    void thePackagesUnderReportHaveNoCycles() {
        slices().matching("org.proofload.report.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void thePackagesUnderReportDoNotUseIt() {
        noClasses()
                .that()
                .resideInAPackage("org.proofload.report.*..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.proofload.report")
                .check(CLASSES);
    }
}
