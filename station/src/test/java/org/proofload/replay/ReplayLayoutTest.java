package org.proofload.replay;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReplayLayoutTest {
    private static final JavaClasses STATION = new ClassFileImporter().importPath(Path.of("target", "classes"));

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
