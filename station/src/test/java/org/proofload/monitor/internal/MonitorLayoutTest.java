package org.proofload.monitor.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.Monitor;
import org.proofload.monitor.Observer;
import org.proofload.monitor.Readings;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Plan;
import org.proofload.testing.StationClasses;

class MonitorLayoutTest {
    private static final JavaClasses STATION = StationClasses.ALL;
    private static final String ROOT = "org.proofload.monitor.internal";
    private static final List<String> ORDER =
            List.of("state", "rules", "log", "signal", "loading", "distress", "criteria", "steps", "verdict");

    @Test
    void readingsFlowOneWay() {
        for (int i = 0; i < ORDER.size(); i++) {
            String[] later = Stream.concat(ORDER.stream().skip(i + 1).map(name -> ROOT + "." + name), Stream.of(ROOT))
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(ROOT + "." + ORDER.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(STATION);
        }
    }

    @Test
    void theStagesHaveNoCycles() {
        slices().matching(ROOT + ".(*)..").should().beFreeOfCycles().check(STATION);
    }

    @Test
    void ofTheReleasedTypesOnlyTheTwoFrontsKnowTheInside() {
        noClasses()
                .that()
                .resideInAPackage("org.proofload.monitor")
                .and()
                .doNotBelongToAnyOf(Monitor.class, Readings.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(ROOT + "..")
                .check(STATION);
        noClasses()
                .that()
                .resideInAPackage(ROOT + "..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Monitor.class, Readings.class)
                .check(STATION);
    }

    @Test
    void oneFactoryMakesEveryMonitor() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(MonitorFactory.class)
                .should()
                .callConstructor(Pipeline.class, Plan.class, Listener.class)
                .orShould()
                .callConstructor(Monitor.class, Plan.class, Observer.class)
                .check(STATION);
    }

    @Test
    void thresholdsStandInTheRules() {
        fields().that()
                .areStatic()
                .and()
                .haveRawType(double.class)
                .and()
                .areDeclaredInClassesThat()
                .resideInAPackage("org.proofload.monitor..")
                .should()
                .beDeclaredInClassesThat()
                .resideInAPackage(ROOT + ".rules")
                .check(STATION);
    }

    /** A class that is no part is never saved, so it may only be a value inside a part. A table of steps is no monitor, and an amendable monitor only holds one. */
    @Test
    void whateverHoldsAPartAndChangesIsAPart() {
        classes()
                .that()
                .resideInAPackage(ROOT + "..")
                .and()
                .doNotHaveSimpleName("StepTable")
                .and()
                .doNotHaveSimpleName("AmendableMonitor")
                .and(DescribedPredicate.<JavaClass>describe(
                        "hold a part and have state",
                        type -> type.getFields().stream()
                                        .anyMatch(field -> field.getRawType().isAssignableTo(Part.class))
                                && type.getFields().stream()
                                        .anyMatch(field -> !field.getModifiers().contains(JavaModifier.FINAL))))
                .should()
                .implement(Part.class)
                .check(STATION);
    }
}
