package app.backhaul.model;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProjectTest {
    private static final Project EXAMPLE = Cases.load("default-method");

    @Test
    void aProviderKeepsItsIdThroughRenamingReorderingAndDeleting() {
        Provider third = EXAMPLE.providers().get(2);
        Project changed = EXAMPLE.withProviders(
                List.of(third.withName("Renamed"), EXAMPLE.providers().get(1)));
        assertThat(changed.provider(third.id())).map(Provider::name).contains("Renamed");
        assertThat(changed.provider(EXAMPLE.providers().get(0).id())).isEmpty();
    }

    @Test
    void newcomersAndCopiesGetIdsThatNobodyHad() {
        Provider first = EXAMPLE.providers().get(0);
        Project changed = EXAMPLE.withProviders(List.of(Provider.named("New"), first, first.withName("Copy")));
        assertThat(changed.providers()).map(p -> p.id().number()).containsExactly(3, 0, 4);
    }

    @Test
    void aProjectWithoutLotsIsOneLotForWhichEveryoneBids() {
        assertThat(EXAMPLE.isTender()).isFalse();
        assertThat(EXAMPLE.lots()).containsExactly(Lot.sole(2250));
        assertThat(EXAMPLE.providers())
                .allMatch(p -> p.quote(Lot.SOLE).equals(Quote.EMPTY) && p.quote("north") == null);
    }

    @Test
    void aQuoteOverridesItsProviderEvenWithAnEntryThatIsNoNumber() {
        Provider provider = Provider.named("A").withValue("price", 5.0);
        assertThat(provider.value(Quote.EMPTY, "price")).isEqualTo(5);
        assertThat(provider.value(Quote.EMPTY.withValue("price", 7.0), "price")).isEqualTo(7);
        assertThat(provider.value(Quote.EMPTY.withUnreadable("price", "ask"), "price"))
                .isNull();
    }

    @Test
    void aNewCriterionDoesNotTakeAnIdThatASnapshotUses() {
        Project deleted =
                Project.blank().withSnapshots(List.of(new Snapshot("Q1", LocalDate.of(2026, 3, 31), EXAMPLE)));
        assertThat(Names.freshId(Project.blank(), "Collection")).isEqualTo("collection");
        assertThat(Names.freshId(deleted, "Collection")).isEqualTo("collection2");
    }
}
