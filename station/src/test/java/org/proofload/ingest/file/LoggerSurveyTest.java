package org.proofload.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.ingest.file.LoggerSurvey.Column;
import org.proofload.testing.TdmsSegment;

class LoggerSurveyTest {
    @TempDir
    Path folder;

    @Test
    void aLongTableGivesItsNamesUnitsAndLastWholeValues() throws IOException {
        String rows = "0,0;1,5;0,25\n".repeat(40_000);
        Files.writeString(folder.resolve("log.csv"), "Test 7\nZeit;Kraft [kN];Weg\n" + rows + "1,0;2,5;\n2,0;3");

        assertThat(LoggerSurvey.of(folder, "*.csv", folder).columns())
                .containsExactly(
                        new Column("Zeit", "", 1, true, null),
                        new Column("Kraft", "kN", 2.5, false, null),
                        new Column("Weg", "", 0.25, false, null));
    }

    @Test
    void aTdmsChannelIsNamedWithItsGroupOnlyIfItMustBe() throws IOException {
        Files.write(
                folder.resolve("log.tdms"),
                new TdmsSegment(TdmsSegment.NEW_LIST)
                        .channel(TdmsSegment.path("Raw", "F"), TdmsSegment.F64, 2, Map.of("unit_string", "V"))
                        .channel(TdmsSegment.path("Mean", "F"), TdmsSegment.F64, 1, Map.of())
                        .channel(
                                TdmsSegment.path("Raw", "Air"),
                                TdmsSegment.F64,
                                1,
                                Map.of("NI_Scale[0]_Scale_Type", "RTD"))
                        .values(1, 2, 3, 4)
                        .bytes());

        assertThat(LoggerSurvey.of(folder, ".", null).columns())
                .containsExactly(
                        new Column("Raw/F", "V", 2, false, null),
                        new Column("Mean/F", "", 3, false, null),
                        new Column(
                                "Air", "", Double.NaN, false, "'Air' has the scaling 'RTD', which is not understood."));
    }

    @Test
    void nothingOutsideTheFolderIsRead() throws IOException {
        Path root = Files.createDirectory(folder.resolve("job"));
        Path outside = Files.writeString(folder.resolve("private.csv"), "time,F\n0,1\n");

        for (String path : List.of("../private.csv", "..\\*.csv", "..", outside.toString())) {
            assertThatThrownBy(() -> LoggerSurvey.of(root, path, root)).hasMessageContaining("this lies outside");
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "making a link needs a privilege there")
    void aLinkOutOfTheFolderIsNotFollowedAndARecordingIsNotOpened() throws IOException {
        Path root = Files.createDirectory(folder.resolve("job"));
        Files.createSymbolicLink(
                root.resolve("link.csv"), Files.writeString(folder.resolve("private.csv"), "time,F\n0,1\n"));
        Files.writeString(root.resolve("test.proofload-wal"), "time,F\n0,1\n");

        assertThatThrownBy(() -> LoggerSurvey.of(root, "link.csv", root)).hasMessageContaining("this lies outside");
        assertThatThrownBy(() -> LoggerSurvey.of(root, "*", root)).hasMessageContaining("there is no such file yet");
    }
}
