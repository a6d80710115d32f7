package org.proofload.recording;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proofload.plan.InputException;

/** In these files @ and & stand for two hashes, and ~ for the end of a line. */
class ReceiptFileTest {
    private static final String FIRST = "0a".repeat(32);
    private static final String SECOND = "1b".repeat(32);

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(
                folder.resolve("kept"),
                text.replace("@", FIRST).replace("&", SECOND).replace("~", "\r\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"receipts\": [{\"entry\": 3, \"hash\": \"@\"},~ {\"hash\": \"&\", \"entry\": 4312}]}",
                "{\"verdict\":\"HOLD\"}~{\"receipt\":{\"entry\":3,\"hash\":\"@\"}}~~{\"receipt\":{\"entry\":4312,\"hash\":\"&\"}}~",
                "name,time,entry,hash~proofload_receipt,17,3,@~proofload_receipt,18,4312,&",
                "name: proofload_receipt~time  entry hash~----  ----- ----~17    3     @~18    4312  &~",
                "\uFEFFEntry and hash of each receipt;;~~Test;Hash;Entry~\"Span 1; east\";@;3,00~;;~Span 1;&;4312~",
                "| entry | hash |~|---|---|~| 3 | @ |~| entry | hash |~| 4312 | & |",
                "entry\thash~3.0\t@~4312\t&"
            })
    void everyWayOfKeepingThemGivesTheSameReceipts(String text) throws IOException {
        assertThat(ReceiptFile.read(file(text)))
                .extracting(KeptReceipt::entry, KeptReceipt::hash)
                .containsExactly(tuple(3L, FIRST), tuple(4312L, SECOND));
    }

    @Test
    void whatPowerShellRedirectsIsRead() throws IOException {
        Path file = Files.writeString(folder.resolve("kept"), "{\"entry\":3,\"hash\":\"" + FIRST + "\"}", UTF_16);
        assertThat(ReceiptFile.read(file)).containsExactly(new KeptReceipt(3, FIRST, "kept"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            ''                                              | holds no receipt
            @                                               | A seal goes after --seal
            {"verdict": "HOLD"}                             | holds no receipt
            {"entry": 3, "hash": "@"}~{"entry": 4, "ha      | line 2: the JSON is broken
            {"entry": 3, "hash": "@", "hash": "&"}          | line 1: the JSON is broken
            [{"entry": 3, "hash": "@"}, {"hash": "&"}]      | a receipt's entry is
            entry,hash~3,@~4,0a0a                           | line 3: the hash of entry 4 is not 64
            entry,hash~3,@~4                                | line 3: the hash of entry 4 is not 64
            entry;hash~4.000;@                              | line 2: a receipt's entry is
            entry,hash~0,@                                  | line 2: a receipt's entry is
            entry,hash,hash~3,@,&                           | line 1: the header has entry or hash twice
            """)
    void aReceiptThatCannotBeReadIsNeverPassedOver(String text, String message) {
        assertThatThrownBy(() -> ReceiptFile.read(file(text)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
