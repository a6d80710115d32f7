package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.web.Browser.patiently;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.proofload.monitor.Verdict;
import org.proofload.recording.Verification;

/** The second copy, and moving the recording, from the page. */
class StoragePageIT extends PageOnStation {
    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "an open file cannot be deleted there")
    void theOperatorKeepsACopyAndMovesARecordingThatWasDeleted() throws IOException {
        Path stick = Files.createDirectory(folder.resolve("stick"));
        Path other = Files.createDirectory(folder.resolve("other disk"));
        begin(DE_BEEK);
        page.open(server.operatorLink());
        page.click("#download");
        page.click("#second-copy");
        page.submit("folder", "stick");
        page.see("dialog [role=alert]", "Give the whole path");
        page.submit("folder", '"' + stick.toString() + '"');
        page.see("#storage", "Copy up to date");
        assertThat(page.seriousFindings()).isEmpty();
        page.click("dialog .close");

        Files.delete(station.file());
        page.see(".verdict", "HOLD", "moved or deleted");
        page.see("#storage", "Move the recording");
        page.click("#storage");
        page.see("dialog [type=submit]", "Move the recording there");
        page.photograph("move-recording");
        page.submit("folder", other.toString());

        page.see("#recorded-in", "other disk");
        page.see("#verdict", "CONTINUE");
        page.see("#storage", "Copy up to date");
        assertThat(operator.supervisor("owner").get("/api/v1/recording").statusCode())
                .isEqualTo(403);
        page.command("stop", "by", "site engineer");
        patiently()
                .until(() -> Verification.of(stick.resolve("test.proofload"), null)
                                .state()
                                .verdict()
                        == Verdict.STOP);
    }
}
