package app.backhaul.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.table.Book;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.QuoteTerm;
import app.backhaul.ui.document.Starter;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TodayImportTest {
    private static final Project LAPTOPS = Starter.REALISTIC.load();

    @Test
    void plainHeadingsAreTodaysAndReplaceTheOldSplit() {
        Project read = read("Provider\tVolume\tPrice\nKestrel Logistics\t4000\t$12.50\nOld Haulage\t900\t$11.90\n")
                .orElseThrow()
                .project();
        assertThat(read.providers())
                .filteredOn(provider -> provider.quote(Lot.SOLE).term(QuoteTerm.CURRENT) != null)
                .extracting(
                        Provider::name,
                        p -> p.quote(Lot.SOLE).term(QuoteTerm.CURRENT),
                        p -> p.quote(Lot.SOLE).term(QuoteTerm.CURRENT_UNIT_COST))
                .containsExactly(tuple("Kestrel Logistics", 4000.0, 12.5), tuple("Old Haulage", 900.0, 11.9));
    }

    @Test
    void anyDoubtIsLeftToThePreview() {
        assertThat(read("Provider\tReturns\nKestrel Logistics\tTBC\nHarbor Loop\t5\n"))
                .isEmpty();
        assertThat(read("Provider\tReturns\tUnits\nKestrel Logistics\t4\t5\n")).isEmpty();
        assertThat(read("Provider\tReturns\tTotal cost\nKestrel Logistics\t4\t50\n"))
                .isEmpty();
        assertThat(read("Provider\tCapacity\nKestrel Logistics\t4\n")).isEmpty();
    }

    private static Optional<ProviderImport> read(String text) {
        return TodayImport.read(Book.ofClipboard(text, rows -> {}), LAPTOPS);
    }
}
