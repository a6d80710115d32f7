package org.proofload.ingest.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.ingest.FakeIntake;
import org.proofload.monitor.Event;

class DecoderThreadTest {
    private final FakeIntake intake = new FakeIntake();

    @ParameterizedTest
    @CsvSource({"32, 1048576", "4096, 1"})
    void aLinkIsFullAt32MbOr4096MessagesUntilTheyAreOnDisk(int messages, int bytes) {
        List<Integer> recorded = Collections.synchronizedList(new ArrayList<>());
        intake.stall();
        try (DecoderThread decoder = new DecoderThread(intake, "link")) {
            decoder.start(now -> List.of());
            for (int i = 0; i < messages; i++) {
                int number = i;
                assertThat(decoder.full()).isFalse();
                decoder.add(bytes, () -> List.of(new Event.Tick(number)), () -> recorded.add(number));
            }
            FakeIntake.until(() -> intake.events().size() == messages);
            List<Integer> recordedAtRoom = new ArrayList<>();
            decoder.whenRoom(() -> recordedAtRoom.add(recorded.size()));
            assertThat(decoder.full()).isTrue();
            assertThat(recordedAtRoom).isEmpty();

            intake.recover();
            assertThat(decoder.full()).isFalse();
            assertThat(recordedAtRoom).hasSize(1);
            assertThat(recorded).hasSize(messages).isSorted();
        }
    }
}
