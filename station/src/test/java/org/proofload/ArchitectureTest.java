package org.proofload;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses STATION = new ClassFileImporter().importPath(Path.of("target", "classes"));
    private static final String[] CORE = {
        "org.proofload.plan..", "org.proofload.reliability..", "org.proofload.planning..", "org.proofload.monitor.."
    };
    private static final String[] REPLAYED = {
        "org.proofload.plan..", "org.proofload.reliability..", "org.proofload.monitor.."
    };

    @Test
    void theCoreKnowsNothingOfVertxSocketsOrDatabases() {
        noClasses()
                .that()
                .resideInAnyPackage(CORE)
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "(io\\.vertx|io\\.netty|org\\.eclipse|java\\.sql|javax\\.net|java\\.nio\\.channels)\\..*"
                                + "|java\\.net\\.(?!URI).*|java\\.time\\.Clock")
                .check(STATION);
    }

    @Test
    void theCoreNeverReadsAClock() {
        noClasses()
                .that()
                .resideInAnyPackage(CORE)
                .should()
                .callMethodWhere(calls("java\\.lang\\.System|java\\.time\\..*", "now", "nanoTime", "currentTimeMillis"))
                .check(STATION);
    }

    @Test
    void whatIsReplayedAvoidsFunctionsWhoseLastBitVariesBetweenJvms() {
        noClasses()
                .that()
                .resideInAnyPackage(REPLAYED)
                .should()
                .callMethodWhere(calls(
                        "java\\.lang\\.Math",
                        "exp",
                        "expm1",
                        "log",
                        "log10",
                        "log1p",
                        "pow",
                        "sin",
                        "cos",
                        "tan",
                        "atan",
                        "atan2",
                        "asin",
                        "acos",
                        "sinh",
                        "cosh",
                        "tanh",
                        "cbrt",
                        "hypot",
                        "random"))
                .orShould()
                .callMethodWhere(calls("java\\.util\\.stream\\.DoubleStream", "sum", "average"))
                .check(STATION);
    }

    @Test
    void theStationSharesNoCodeWithTheSimulator() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.proofload.sim..")
                .check(STATION);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.proofload.(*)..").should().beFreeOfCycles().check(STATION);
    }

    private static DescribedPredicate<JavaCall<?>> calls(String owner, String... names) {
        return DescribedPredicate.describe(
                "calls " + String.join(", ", names),
                call -> call.getTargetOwner().getName().matches(owner)
                        && Set.of(names).contains(call.getName()));
    }
}
