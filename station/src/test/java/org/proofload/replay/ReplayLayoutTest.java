package org.proofload.replay;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import org.junit.jupiter.api.Test;
import org.proofload.testing.StationClasses;

class ReplayLayoutTest {
    private static final JavaClasses STATION = StationClasses.ALL;

    @Test
    void onlyTheReleasedPlayerKnowsTheWebServer() {
        noClasses()
                .that()
                .resideInAPackage("org.proofload.replay..")
                .and()
                .doNotBelongToAnyOf(Player.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.proofload.web..")
                .check(STATION);
    }

    @Test
    void historyKnowsNeitherOfItsUsers() {
        noClasses()
                .that()
                .resideInAPackage("org.proofload.history..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.proofload.web..", "org.proofload.replay..")
                .check(STATION);
    }
}
