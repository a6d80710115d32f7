package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proofload.web.Browser.patiently;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.Json;
import org.proofload.testing.Cli;

class ReceiptsPageIT extends PageOnStation {
    @Test
    void aSupervisorKeepsReceiptsThroughAReloadAndSavesThemWithoutTheStation() throws Exception {
        begin(DE_BEEK);
        hold(600);
        Relay relay = new Relay(vertx, server.port());
        String address = "http://127.0.0.1:" + relay.port + "/";
        JsonNode link = operator.issue("owner");
        page.open(address + link.get("link").asText().replaceFirst(".*#", "#"));
        page.click("#receipts");
        page.see("dialog table", "Step 1", "Station started");
        operator.command(Map.of("kind", "stop", "by", "site engineer", "reason", "a crack"));
        page.see("dialog table", "STOP");
        operator.command(Map.of("kind", "finish", "by", "site engineer", "reason", "enough"));
        page.see("dialog table", "End of the test");
        String all = "Save " + station.receipts().size() + " receipts";
        page.see("dialog", all);
        page.see("#keep-receipts", "Save receipts");
        assertThat(page.seriousFindings()).isEmpty();
        page.photograph("receipts");

        // With the link revoked, all that the page can have after a reload is what the browser has kept.
        operator.send("DELETE", "/api/v1/links/" + link.get("id").asText(), "");
        page.open(address);
        String recording = station.latestReceipt().recording();
        String save = ".doorstep [data-save='" + recording + "']";
        page.see(save, all);
        page.photograph("receipts-left");
        relay.die();
        page.downloadTo(folder);
        page.click(save);
        Path saved = folder.resolve("receipts-" + recording + ".json");
        patiently().ignoreExceptions().until(() -> Files.readString(saved).endsWith("}\n"));

        assertThat(Json.read(Files.readString(saved)).findValuesAsText("hash"))
                .isEqualTo(operator.json("/api/v1/receipts").findValuesAsText("hash"))
                .endsWith(operator.json("/api/v1/state").at("/receipt/hash").asText())
                .endsWith(station.seal());
        assertThat(Cli.run("verify", station.file(), "--receipt", saved).out())
                .contains("VERIFIED", "vouch for every entry");
    }
}
