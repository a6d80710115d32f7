package org.proofload.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.proofload.monitor.Command;

class RepeatedCommandTest extends Served {
    private static int note(Client client, String text, String id) {
        return client.command(Map.of("kind", "note", "by", "engineer", "reason", text, "requestId", id))
                .statusCode();
    }

    @Test
    void aRepeatIsAnsweredButNotCarriedOut() {
        assertThat(List.of(note(operator, "rain", "a"), note(operator, "rain", "a"), note(operator, "rain", "b")))
                .containsOnly(204);
        assertThat(feed.commands).hasSize(2);
    }

    @Test
    void withoutAnIdEveryRequestCounts() {
        Map<String, String> note = Map.of("kind", "note", "by", "engineer", "reason", "rain");
        operator.command(note);
        operator.command(note);
        assertThat(feed.commands).hasSize(2);
    }

    @Test
    void anotherCommandUnderAUsedIdIsRefusedRatherThanReportedAsDone() {
        note(operator, "rain", "a");
        assertThat(note(operator, "wind", "a")).isEqualTo(400);
        assertThat(feed.commands).extracting(Command::reason).containsExactly("rain");
    }

    @Test
    void eachLinkHasIdsOfItsOwn() {
        note(operator.supervisor("owner"), "rain", "a");
        note(operator, "rain", "a");
        assertThat(feed.commands).extracting(Command::by).containsExactly("owner (supervisor)", "engineer");
    }

    @Test
    void aFailureIsRepeatedToo() {
        feed.refusal = "The command has been carried out, but is not on disk yet.";
        note(operator, "rain", "a");
        feed.refusal = null;
        assertThat(note(operator, "rain", "a")).isEqualTo(409);
        assertThat(feed.commands).isEmpty();
    }

    @Test
    void aRepeatWaitsForTheFirstAndOnlyTheLatestAreKept() {
        RecentCommands recent = new RecentCommands();
        CompletableFuture<Void> first = recent.once("first", 0, CompletableFuture::new);
        for (int i = 1; i < RecentCommands.MOST; i++) {
            assertThat(recent.once("id " + i, 0, CompletableFuture::new)).isNotSameAs(first);
        }
        assertThat(recent.once("first", 0, CompletableFuture::new)).isSameAs(first);
        assertThat(recent.once("one more", 0, CompletableFuture::new)).isNotSameAs(first);
        assertThat(recent.once("first", 0, CompletableFuture::new)).isNotSameAs(first);
    }
}
