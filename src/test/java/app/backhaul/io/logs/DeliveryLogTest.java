package app.backhaul.io.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.analysis.Job;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.NameMatch;
import app.backhaul.io.table.Book;
import app.backhaul.io.table.Xlsx;
import app.backhaul.text.DateOrder;
import app.backhaul.text.DecimalMark;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeliveryLogTest {
    @Test
    void eachFigureRestsOnTheOrdersThatHaveItsCells() {
        DeliveryLog log = Logs.read(
                Logs.HEADINGS + ",Ordered,Received,Cost ($),Damaged",
                "Alder,2026-01-01,2026-01-05,2026-01-05 23:50,10,10,4,No",
                "Alder,2026-01-01,2026-01-05,2026-01-06,10,12,8,Yes",
                "Alder,2026-01-01,,2026-01-04,10,9,tbc,No",
                "Alder,,n/a,2026-01-09,10,,,No");
        Tally alder = Logs.tally(log, "Alder");
        assertThat(log.measures())
                .map(Measure::heading)
                .containsExactly(
                        "On-time delivery (%)", "Fill rate (%)", "Lead time (days)", "Cost ($)", "Damaged (%)");
        assertThat(log.measures()).map(alder::figure).containsExactly(0.5, 2 / 3.0, 4.0, 6.0, 0.25);
        assertThat(log.measures()).map(alder::restsOn).containsExactly(2, 3, 3, 2, 4);
        assertThat(alder.volume()).isEqualTo(41);
        assertThat(log.findings())
                .map(Finding::message)
                .contains("Row 4, Cost ($): \"tbc\" is not a number, and counts as a blank.");
    }

    @Test
    void rowsThatCannotCountAreListedByReason() {
        DeliveryLog log = Logs.read(
                Logs.HEADINGS,
                "Alder,13/01/2026,20/01/2026,19/01/2026",
                "Alder,13/01/2026,20/01/2026,",
                "Alder,13/01/2026,20/01/2026,in transit",
                "Alder,13/01/2026,31/02/2026,19/01/2026",
                "Alder,13/01/2026,20/01/2026,31/12/9999",
                "Alder,13/01/2026,20/01/2026,02/01/2026",
                ",13/01/2026,20/01/2026,19/01/2026");
        assertThat(LogWords.summary(log, Scorecard.of(log, DateRange.ALWAYS)))
                .isEqualTo(
                        "1 delivered order from 1 provider. Left out: 2 rows with no delivery (rows 3, 4); 2 rows with an impossible date (rows 5, 6);"
                                + " 1 row with a delivery before the order (row 7); 1 row with no provider (row 8).");
    }

    @Test
    void namesThatDifferInCaseOrSpacingAreOneProvider() {
        String dates = ",2026-01-01,2026-01-05,2026-01-04";
        DeliveryLog log = Logs.read(
                Logs.HEADINGS,
                "ALDER RETURNS" + dates,
                " Alder  Returns" + dates,
                "alderreturns" + dates,
                "Alder Returns Ltd" + dates);
        assertThat(log.providers()).containsExactly("Alder Returns", "Alder Returns Ltd");
        assertThat(Logs.tally(log, "Alder Returns").orders()).isEqualTo(3);
    }

    @Test
    void dayAndMonthAreAskedAboutUnlessSomeDateShowsThem() {
        DeliveryLog unclear = Logs.read(Logs.HEADINGS, "Alder,01/02/2026,05/03/2026,01/04/2026");
        assertThat(unclear.isBlocked()).isTrue();
        assertThat(unclear.dateQuestion().orElseThrow())
                .contains("Row 2, Order date", "1 February 2026 or 2 January 2026");
        assertThat(leadDays(DeliveryLog.read(unclear.layout().withDates(DateOrder.DMY), Job.UNATTENDED)))
                .isEqualTo(59);
        assertThat(leadDays(DeliveryLog.read(unclear.layout().withDates(DateOrder.MDY), Job.UNATTENDED)))
                .isEqualTo(2);
        assertThat(leadDays(Logs.read(Logs.HEADINGS, "Alder,01/02/2026,05/13/2026,01/04/2026")))
                .isEqualTo(2);
    }

    @Test
    void datesThatGoBothWaysAreAskedAbout() {
        assertThat(Logs.read(Logs.HEADINGS, "Alder,,,13/01/2026", "Alder,,,01/14/2026", "Alder,,,01/02/2026")
                        .dateQuestion()
                        .orElseThrow())
                .contains("both ways");
    }

    @Test
    void aYearOfTwoDigitsMayComeFirst() {
        Stream<String> rows = IntStream.rangeClosed(10, 20).mapToObj(day -> "Alder,26-03-" + day + ",,26-04-" + day);
        assertThat(leadDays(
                        Logs.read(Stream.concat(Stream.of(Logs.HEADINGS), rows).toArray(String[]::new))))
                .isEqualTo(31);
    }

    @Test
    void excelsDatesAndBareCountsOfDaysAreDates(@TempDir Path folder) throws IOException {
        Xlsx xlsx = new Xlsx().row(Logs.HEADINGS);
        xlsx.row("Alder," + xlsx.styled("46086", "14") + ",46090," + xlsx.styled("46090.9", "22"));
        DeliveryLog log = Logs.read(Book.read(xlsx.write(folder), null, rows -> {}));
        assertThat(log.span().orElseThrow().to()).isEqualTo("2026-03-09");
        assertThat(log.measures()).map(Logs.tally(log, "Alder")::figure).containsExactly(1.0, 4.0);
    }

    @Test
    void datesThatExcelSwappedAreSwappedBack(@TempDir Path folder) throws IOException {
        Xlsx xlsx = new Xlsx().row("Carrier,Delivery date");
        for (int day = 8; day <= 17; day++) {
            // What an American Excel makes of 08/03/2026 to 17/03/2026.
            xlsx.row("Alder,"
                    + (day > 12 ? day + "/03/2026" : "<c t='d'><v>" + LocalDate.of(2026, day, 3) + "</v></c>"));
        }
        DeliveryLog log = Logs.read(Book.read(xlsx.write(folder), null, rows -> {}));
        assertThat(log.span()).contains(new DateRange(LocalDate.of(2026, 3, 8), LocalDate.of(2026, 3, 17)));
        assertThat(log.findings()).map(Finding::message).anyMatch(message -> message.contains("swapped back"));
    }

    @Test
    void aLogMaySayYesOrNoInPlaceOfDatesAndQuantities() {
        DeliveryLog log = Logs.read("Order,Carrier,On time,In full", "1,Alder,Y,1", "2,Alder,N,1", "3,Alder,,");
        assertThat(log.measures())
                .containsExactly(Measure.ON_TIME, Measure.FILL_RATE)
                .map(Logs.tally(log, "Alder")::figure)
                .containsExactly(0.5, 1.0);
        assertThat(log.omissions()).containsExactly(new Omission(Omission.Reason.NOT_DELIVERED, List.of(4)));
    }

    @Test
    void aDoubtfulDecimalMarkIsAskedAboutAndCurrenciesAreNotMixed() {
        DeliveryLog log = Logs.read(
                "Carrier;Delivered on;Qty ordered;Qty received;Fee",
                "Alder;2026-01-05;1.200;950;$4",
                "Alder;2026-01-05;20;20;€4");
        assertThat(log.findings().get(0).kind()).isEqualTo(Finding.Kind.DECIMAL_MARK);
        DeliveryLog told = DeliveryLog.read(log.layout().withDecimalMark(DecimalMark.COMMA), Job.UNATTENDED);
        assertThat(told.measures()).map(Logs.tally(told, "Alder")::figure).containsExactly(0.5);
        assertThat(told.findings()).map(Finding::message).anyMatch(message -> message.contains("different currencies"));
    }

    @Test
    void readingStopsWhenToldTo() {
        LogLayout layout = Logs.layout(Book.read(Logs.DAY_FIRST, null, rows -> {}), null);
        assertThatThrownBy(() -> DeliveryLog.read(layout, new Job(() -> true, done -> {})))
                .isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "Alder Returns Ltd.,true",
        "Alder,true",
        "Adler Returns,true",
        "Alder Retrns,true",
        "Alder-Returns,true",
        "Cedar Returns,false",
        "Depot 2,false",
        "UPS,true"
    })
    void nearMatchesAreOfferedAndNeverTaken(String name, boolean isNear) {
        NameMatch match = NameMatch.of(
                        List.of(name), List.of("Alder Returns", "Depot 1", "Upland Parcel Service"), Job.UNATTENDED)
                .get(0);
        assertThat(match.same()).isNull();
        assertThat(match.near()).hasSize(isNear ? 1 : 0);
    }

    private static double leadDays(DeliveryLog log) {
        return Logs.tally(log, "Alder").figure(Measure.LEAD_DAYS);
    }
}
