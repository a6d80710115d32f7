package org.proofload;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.proofload.replay.Player;
import org.proofload.testing.StationClasses;

class ArchitectureTest {
    private static final JavaClasses STATION = StationClasses.ALL;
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

    /** Player is the exception: it was released as an implementation of web's Past and Playback. */
    @Test
    void replayKnowsNothingOfTheWebServer() {
        noClasses()
                .that(resideInAnyPackage("org.proofload.replay..", "org.proofload.history..")
                        .and(not(belongToAnyOf(Player.class))))
                .should()
                .dependOnClassesThat(resideInAnyPackage("org.proofload.web..").or(belongToAnyOf(Player.class)))
                .check(STATION);
    }

    /** A hook cannot run until the process ends, and keeps what it refers to until then. */
    @Test
    void onlyTheCommandLineAddsShutdownHooks() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.proofload.cli..")
                .should()
                .callMethodWhere(calls("java\\.lang\\.Runtime", "addShutdownHook"))
                .check(STATION);
    }

    @Test
    void noTwoClassesShareASimpleName() {
        assertThat(STATION.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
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
