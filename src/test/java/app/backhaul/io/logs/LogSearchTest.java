package app.backhaul.io.logs;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.analysis.Job;
import app.backhaul.io.table.Book;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogSearchTest {
    private static final String DATE = "2026-03-05";

    /** The parts are those of the columns after the provider's, with a dash for one that is left out. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Carrier;Shipment Date;Requested Delivery Date;Actual Delivery Date|ORDERED DUE DELIVERED",
                "Vendor;Date received;Date promised;PO date|DELIVERED DUE ORDERED",
                "supplier_name;order_date;expected_delivery_date;actual_delivery_date|ORDERED DUE DELIVERED",
                "ShipVia;OrderDate;RequiredDate;ShippedDate|ORDERED DUE DELIVERED",
                "3PL;Ordered;Shipped;Deliver by;Delivered;Invoice date;Payment due|ORDERED - DUE DELIVERED - -",
                "Provider;Date received;Date returned|ORDERED DELIVERED",
                "Provider;Return date;Received at depot|ORDERED DELIVERED",
                "Haulier;Booked;ETA;ATA|ORDERED DUE DELIVERED",
                "Provider;Request date;Due;Completed on|ORDERED DUE DELIVERED",
                "Provider;Order received;Requested delivery;Promised delivery;Delivered on|ORDERED - DUE DELIVERED",
                "Vendor;Created on;Delivery date;Goods receipt date|ORDERED DUE DELIVERED",
                "Carrier;Planned ship date;Actual ship date;Planned delivery;Actual delivery|- ORDERED DUE DELIVERED",
                "Carrier;Order date;Scheduled pickup;Actual pickup|ORDERED DUE DELIVERED",
                "Spediteur;Bestelldatum;Liefertermin;Lieferdatum|ORDERED DUE DELIVERED",
                "Lieferant;Auftragsdatum;Ist-Termin;Soll-Termin|ORDERED DELIVERED DUE",
                "Transporteur;Date de commande;Date de livraison prévue;Date de livraison|ORDERED DUE DELIVERED",
                "Proveedor;Fecha de pedido;Fecha prometida;Fecha de entrega|ORDERED DUE DELIVERED",
                "Transportadora;Data do pedido;Data prevista;Data de entrega|ORDERED DUE DELIVERED"
            })
    void datesAreToldApartByTheirHeadings(String headings, String parts) {
        assertThat(partsOf(headings, DATE)).isEqualTo(parts);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Carrier;Qty received;Qty ordered;Qty damaged|QUANTITY_RECEIVED QUANTITY_ORDERED NUMBER",
                "Carrier;Order;Ordered;Received;Weight (kg);Year|- QUANTITY_ORDERED QUANTITY_RECEIVED NUMBER -",
                "Carrier;Units shipped;Units delivered;Cost per unit|QUANTITY_ORDERED QUANTITY_RECEIVED NUMBER",
                "Carrier;Qty Ordered;Qty Rec'd|QUANTITY_ORDERED QUANTITY_RECEIVED",
                "Carrier;Order Qty;Shipped Qty;Carrier ID|QUANTITY_ORDERED QUANTITY_RECEIVED -",
                "Carrier;Quantity;Delivery cost;Postcode|QUANTITY_ORDERED NUMBER -",
                "Spediteur;Bestellmenge;Liefermenge|QUANTITY_ORDERED QUANTITY_RECEIVED",
                "Fournisseur;Qté commandée;Qté reçue|QUANTITY_ORDERED QUANTITY_RECEIVED"
            })
    void soAreQuantities(String headings, String parts) {
        assertThat(partsOf(headings, "40")).isEqualTo(parts);
    }

    @Test
    void titlesGapsAndTotalsDoNotCutALogShort() {
        DeliveryLog log = Logs.read(
                "Deliveries,printed on Monday",
                "",
                Logs.HEADINGS,
                "Alder,2026-01-01,2026-01-05,2026-01-04",
                "",
                "",
                Logs.HEADINGS,
                "Alder,2026-01-01,2026-01-05,2026-01-06",
                "Total,2,,",
                "End of report");
        assertThat(Logs.tally(log, "Alder").orders()).isEqualTo(2);
        assertThat(log.omissions()).isEmpty();
    }

    @Test
    void twoColumnsThatCouldNameTheProvidersAreAskedAbout() {
        LogLayout layout = Logs.layout(
                Logs.book(
                        "Supplier," + Logs.HEADINGS,
                        "Oak,Alder,2026-01-01,2026-01-05,2026-01-04",
                        "Elm,Birch,2026-01-01,2026-01-05,2026-01-04"),
                null);
        assertThat(DeliveryLog.read(layout, Job.UNATTENDED).findings().get(0).message())
                .contains("Supplier or Carrier");
        assertThat(DeliveryLog.read(layout.with(1, Part.PROVIDER), Job.UNATTENDED)
                        .providers())
                .containsExactly("Alder", "Birch");
    }

    @Test
    void lotsAreFoundByTheProjectsNamesEvenOverTwoColumns() {
        Project tender =
                Project.blank().withLots(List.of(Lot.of("a", "Laptops, North", 10), Lot.of("b", "Phones, North", 10)));
        String rest = ",North,Alder,2026-01-01,2026-01-05,2026-01-04";
        Book book = Logs.book("Product,Region," + Logs.HEADINGS, "Laptops" + rest, "Phones" + rest, "Laptops" + rest);
        assertThat(DeliveryLog.read(Logs.layout(book, tender), Job.UNATTENDED).lots())
                .containsExactly("Laptops, North", "Phones, North");
    }

    @Test
    void onlyATableOfDeliveriesIsRecognisedUnasked() {
        Book log = Book.read(Logs.DAY_FIRST, null, rows -> {});
        String bid = "Alder,12,2026-01-01,2026-02-01";
        Book bids = Logs.book("Supplier,Price,Quote date,Delivery date", bid, bid, bid);
        assertThat(new LogSearch(null).recognise(log, log.sheets())).isPresent();
        assertThat(new LogSearch(null).recognise(bids, bids.sheets())).isEmpty();
    }

    private static String partsOf(String headings, String cell) {
        String row = "Alder" + (";" + cell).repeat(headings.split(";", -1).length - 1);
        List<Part> parts = Logs.layout(Logs.book(headings, row, row), null).parts();
        assertThat(parts.get(0)).isEqualTo(Part.PROVIDER);
        return parts.stream()
                .skip(1)
                .map(part -> part == Part.LEFT_OUT ? "-" : part.name())
                .collect(Collectors.joining(" "));
    }

    @Test
    void aTableOfDatesUnderStrangeHeadingsMayBeALogAndItsProductsLots() {
        Book book = Logs.book(
                "Provider,Product,Region,In,Out",
                "Alder,Saws,North,2026-01-01,2026-01-05",
                "Alder,Saws,South,2026-01-02,2026-01-05",
                "Alder,Saws,North,2026-01-03,2026-01-05");
        LogSearch search = new LogSearch(null);
        assertThat(search.recognise(book, book.sheets())).isEmpty();
        assertThat(search.mayHoldLog(book)).isTrue();
        assertThat(LogSearch.withLikelyLots(search.bestOn(book, book.sheets())).columns(Part.LOT))
                .containsExactly(1, 2);
        assertThat(search.mayHoldLog(Logs.book("Provider,Lot,Price", "Alder,A,1", "Alder,B,2", "Alder,C,3")))
                .isFalse();
    }
}
