package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.plan.Plan;
import org.proofload.rehearsal.Rehearsal;
import org.proofload.rehearsal.RehearsedPlans;
import org.proofload.testing.Cli;

class TrainerPageIT {
    @TempDir
    Path folder;

    @Test
    void aTrainerInjectsAFaultAndAFailureAndThePlansBrokerHearsNothing() throws Exception {
        Browser page = Browser.fresh();
        try (ServerSocketChannel broker = ServerSocketChannel.open()) {
            broker.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                    .configureBlocking(false);
            int port = broker.socket().getLocalPort();
            Path file = Files.writeString(folder.resolve("plan.yaml"), RehearsedPlans.text("wired-oddly", port));
            assertThat(Cli.run("simulate", "--plan", file, "--broker", "mqtt://localhost:" + port)
                            .err())
                    .contains("is the plan's own broker");

            // The fault halts the crew at once, however long the browser takes.
            Rehearsal.Settings settings = new Rehearsal.Settings("20", List.of("--fault=nulls:REF,load=1"));
            try (Rehearsal rehearsal = Rehearsal.ofPlan(
                    Plan.read(file), folder.resolve("r.proofload"), RehearsedPlans.onFreePorts(), settings)) {
                String link = rehearsal.session().operatorLink();
                page.open(link);
                page.see(".verdict .stamp", "SIMULATED");
                assertThat(page.script("return document.title").toString()).contains("Simulated: Beam");
                train(page);

                Client operator = new Client(URI.create(link).getPort(), RehearsedPlans.TOKEN);
                assertThat(operator.supervisor("Owner").get("/api/v1/trainer").statusCode())
                        .isEqualTo(403);
                String amended = Files.readString(file).replace("site/#", "other/#");
                assertThat(operator.command(Map.of(
                                        "kind", "amend-plan", "by", "Trainer", "reason", "Topics", "plan", amended))
                                .statusCode())
                        .isEqualTo(204);
                page.leave();
            }
            assertThat(broker.accept()).as("a connection to the plan's broker").isNull();
        } finally {
            page.leave();
        }
    }

    private static void train(Browser page) {
        page.click("#trainer");
        page.see("#injected", "REF: The sensor sends empty values");
        page.click(".trainer .switcher button:last-child");
        page.see(".trainer [aria-pressed=true]", "Fastest");
        page.see("#reasons", "REF");

        page.choose("#fault [name=kind]", "duplicates");
        page.type("#fault [name=seconds]", "soon");
        page.click("#fault button");
        page.see(".trainer .problem", "must be a number");
        page.type("#fault [name=seconds]", "100000");
        page.click("#fault button");
        page.see("#injected", "Frames come twice");

        page.choose("#failure [name=kind]", "shedding");
        page.type("#failure [name=load]", "30,5");
        page.click("#failure button");
        page.see("#failure-set", "It sheds load above 30.5 kip");
        page.photograph("trainer");
        assertThat(page.seriousFindings()).isEmpty();

        page.click("#mend");
        page.seeNo("#injected");
        page.see("#verdict", "STOP");
        page.see("#failure-set", "It has begun");
    }
}
