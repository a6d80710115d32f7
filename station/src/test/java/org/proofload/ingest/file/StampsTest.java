package org.proofload.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.plan.ImportSettings.DateOrder;

class StampsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-05-06                    |
            2026/5/6 23:59 EST            |
            2026-05-06T23:10:00-05:00     |
            6.5.2026 10h15                |
            06/05/2026 10:00              | DAY_FIRST
            05/06/2026 10:00 PM           | MONTH_FIRST
            6 May 2026                    |
            06-may-2026 10:00             |
            6. Mai 2026                   |
            Wednesday, May 6, 2026 10:00  |
            46148                         |
            46148,99                      |
            """)
    void theLeadingDayIsReadWhateverFollowsIt(String text, DateOrder order) throws Exception {
        assertThat(Stamps.leadingDay(text, order, "here")).isEqualTo(LocalDate.of(2026, 5, 6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            06/05/2026   | month-first' here
            25-05-2026   | month-first' here
            2026-02-30   | there is no date
            6 May 10:00  | does not start with a date
            6.5.26 1015  | does not start with a date
            2026         | does not start with a date
            ''           | does not start with a date
            """)
    void aDayIsNeverGuessed(String text, String message) {
        assertThatThrownBy(() -> Stamps.leadingDay(text, null, "here"))
                .isInstanceOfSatisfying(
                        Stamps.Unreadable.class,
                        e -> assertThat(e.at("wim.csv", 2)).hasMessageContaining(message));
    }
}
