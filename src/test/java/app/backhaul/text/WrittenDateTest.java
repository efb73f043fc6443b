package app.backhaul.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenDateTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-05",
                "2026/3/5",
                "2026.03.05",
                "2026. 3. 5.",
                "2026年3月5日",
                "2026년 3월 5일",
                "20260305",
                "20260305T143000Z",
                "2026-03-05T23:30",
                "2026-03-05T23:30:00.000Z",
                "2026-03-05 23:30:00+01:00",
                "2026-03-05T23:30:00-0500",
                "2026-03-05 14:30 UTC",
                "5 Mar 2026",
                "05-Mar-26",
                "05MAR2026",
                "March 5, 2026",
                "Mar 5th 2026 2:30 PM",
                "Thursday, 5 March 2026",
                "Thu Mar 05 14:30:00 CET 2026",
                "2026-Mar-05",
                "5. März 2026",
                "5. Mrz 26",
                "jeudi 5 mars 2026 à 14h30",
                "5 de marzo de 2026",
                "5 de março de 2026",
                "5 maart 2026",
                "5 марта 2026 г.",
                "46086",
                "46086.75",
                "'2026-03-05",
                "２０２６／０３／０５",
                "2026‑03‑05"
            })
    void aDateThatCanOnlyBeOneDayIsThatDayInAnyOrder(String text) {
        LocalDate day = LocalDate.of(2026, 3, 5);
        assertThat(WrittenDate.parse(text)).isEqualTo(new WrittenDate(day, day, day));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "05/03/2026",
                "5.3.2026",
                "5-3-26",
                "5. 3. 2026",
                "05/03/2026 11:59:59 p.m.",
                "5.3.2026 14.30",
                "Thu 05/03/26"
            })
    void twoSmallFiguresAreEitherWayRound(String text) {
        WrittenDate date = WrittenDate.parse(text);
        assertThat(date.isAmbiguous()).isTrue();
        assertThat(date.evidence()).isNull();
        assertThat(date.under(DateOrder.DMY)).isEqualTo("2026-03-05");
        assertThat(date.under(DateOrder.MDY)).isEqualTo("2026-05-03");
    }

    @Test
    void aFigureAboveTwelveShowsTheOrder() {
        assertThat(WrittenDate.parse("13/03/2026").evidence()).isEqualTo(DateOrder.DMY);
        assertThat(WrittenDate.parse("3/13/99").evidence()).isEqualTo(DateOrder.MDY);
        assertThat(WrittenDate.parse("3/13/99").monthFirst()).isEqualTo("1999-03-13");
        assertThat(WrittenDate.parse("03/03/2026").isAmbiguous()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"31/02/2026", "2026-13-01", "29 Feb 2026", "00.00.0000", "13/13/2026", "20260230"})
    void anImpossibleDateHasNoReading(String text) {
        assertThat(WrittenDate.parse(text)).isEqualTo(new WrittenDate(null, null, null));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "pending",
                "R-2000",
                "12.5",
                "March 2026",
                "5 Mar",
                "1,200,300",
                "14:30",
                "Bay 1-2-26",
                "123456789012345678901"
            })
    void otherTextIsNoDate(String text) {
        assertThat(WrittenDate.parse(text)).isNull();
    }

    @Test
    void whatTheAppShowsCanBeTypedBack() {
        Locale own = Numbers.locale();
        try {
            for (String tag : List.of("en-US", "en-GB", "de-DE", "fr-FR", "es-ES", "pt-BR", "ja-JP", "sv-SE")) {
                Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag(tag));
                for (Month month : Month.values()) {
                    LocalDate day = LocalDate.of(2026, month, 4);
                    assertThat(WrittenDate.typed(Numbers.date(day))).as(tag).isEqualTo(day);
                }
            }
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, own);
        }
        assertThatThrownBy(() -> WrittenDate.typed("soon")).hasMessageContaining("Enter a date");
    }
}
