package app.backhaul.ui.providers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.Cases;
import app.backhaul.editing.Field;
import app.backhaul.editing.LimitSuggestion;
import app.backhaul.model.Project;
import app.backhaul.model.ProviderId;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Grade;
import app.backhaul.model.criteria.Preference;
import app.backhaul.model.method.Adjustment;
import app.backhaul.ui.document.Document;
import app.backhaul.ui.grid.GridModel;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProvidersControllerTest {
    private final Document document = new Document();
    private final ProvidersController sheet = new ProvidersController(document, field -> true);

    @BeforeEach
    void open() {
        open(Cases.load("default-method"));
    }

    private void open(Project project) {
        document.open(project, null, false);
        sheet.update();
    }

    private void type(int row, String field, String text) {
        sheet.put(row, sheet.columnOf(field), List.of(List.of(text)));
    }

    private GridModel.Look look(int row, String field) {
        return sheet.look(row, sheet.columnOf(field));
    }

    private List<String> names() {
        return IntStream.range(0, sheet.rows() - 1)
                .mapToObj(row -> sheet.text(row, 0))
                .toList();
    }

    private void addCriterion(Criterion criterion) {
        open(document.project()
                .withCriteria(Stream.concat(document.project().criteria().stream(), Stream.of(criterion))
                        .toList()));
    }

    @Test
    void aSortedRowStaysPutWhileEditedAndTheEditGoesToItsProvider() {
        sheet.sortBy(sheet.columnOf(Term.CAPACITY.slot()));
        type(0, Term.CAPACITY.slot(), "9000");
        type(3, Field.NAME.key(), "Newcomer");
        assertThat(names()).containsExactly("3PRLP2", "3PRLP1", "3PRLP3", "Newcomer");
        assertThat(document.project().providers())
                .map(p -> p.term(Term.CAPACITY))
                .containsExactly(700.0, 9000.0, 1300.0, null);
    }

    @Test
    void aRowKeepsItsKeyWhenAnEarlierOneIsDeleted() {
        ProviderId third = sheet.rowKey(2);
        sheet.filter("lp2");
        sheet.delete(0, 1);
        sheet.filter("");
        assertThat(names()).containsExactly("3PRLP1", "3PRLP3");
        assertThat(sheet.rowOf(third)).isEqualTo(1);
    }

    @Test
    void aPasteSwapsNamesSkipsItsHeadingsAddsRowsAndIsOneStep() {
        sheet.put(
                1,
                0,
                List.of(
                        List.of("Provider", "Capacity"),
                        List.of("3PRLP3", "1"),
                        List.of("3PRLP2", "2"),
                        List.of("", ""),
                        List.of("", "3")));
        assertThat(names()).containsExactly("3PRLP1", "3PRLP3", "3PRLP2", "New provider");
        assertThat(document.undoSteps()).hasSize(1);
    }

    @Test
    void aTakenNameIsRefusedAndABadNumberIsKeptWithItsCause() {
        assertThatThrownBy(() -> type(0, Field.NAME.key(), "3PRLP2")).hasMessageContaining("Another provider is named");
        type(0, "collection", "lots");
        assertThat(look(0, "collection").tone()).isEqualTo(GridModel.Tone.BAD);
        assertThat(look(0, "collection").note()).contains("\"lots\" is not a number");
    }

    @ParameterizedTest
    @CsvSource({"@locked,500", "@excluded,yes"})
    void aFirstLockOrExclusionMovesAsLittleAsPossible(String field, String text) {
        assertThat(document.project().method().adjustment()).isNotEqualTo(Adjustment.FEWEST_MOVES);
        type(0, field, text);
        assertThat(document.project().method().adjustment()).isEqualTo(Adjustment.FEWEST_MOVES);
        assertThat(document.undoSteps()).hasSize(1);
    }

    @Test
    void aVoidPromiseIsShownInItsOwnCell() {
        type(0, Term.COMMITTED.slot(), "500");
        assertThat(look(0, Term.COMMITTED.slot()).tone()).isEqualTo(GridModel.Tone.PLAIN);
        type(0, "collection", "99");
        assertThat(look(0, Term.COMMITTED.slot()))
                .isEqualTo(GridModel.Look.of(
                        "500", GridModel.Tone.VOID, "3PRLP1 is unacceptable, so its committed volume of 500 is void."));
        assertThat(look(0, Term.LOCKED.slot()).tone()).isEqualTo(GridModel.Tone.PROMPT);
    }

    @Test
    void aScoredQuestionStaysAColumnOfBoxes() {
        addCriterion(
                LimitSuggestion.suggest(Criterion.unscored("iso", "Certified", Criterion.YES_NO), Preference.LARGER));
        type(0, "iso", "Yes");
        assertThat(sheet.columns().get(sheet.columnOf("iso")).isCheck()).isTrue();
        assertThat(look(0, "iso").isChecked()).isTrue();
        assertThat(look(0, "iso").note()).startsWith("Certified is yes: ideal.");
    }

    @Test
    void yesMakesAQuestionOfAFreshColumnButNotOfOneThatHoldsNumbers() {
        addCriterion(LimitSuggestion.suggest(Criterion.unscored("iso", "Certified", ""), Preference.SMALLER));
        sheet.put(0, sheet.columnOf("iso"), List.of(List.of("Yes"), List.of("no")));
        assertThat(List.of(look(0, "iso").grade(), look(1, "iso").grade()))
                .containsExactly(Grade.IDEAL, Grade.HIGHLY_UNDESIRABLE);
        addCriterion(Criterion.unscored("stars", "Stars", ""));
        sheet.put(0, sheet.columnOf("stars"), List.of(List.of("4"), List.of("Yes")));
        assertThat(look(1, "stars").tone()).isEqualTo(GridModel.Tone.BAD);
    }

    @Test
    void everyColumnThatIsNotTheUsersOwnIsExplained() {
        assertThat(Field.all(document.project()))
                .filteredOn(field -> !field.isName() && field.criterion() == null)
                .hasSizeGreaterThan(10)
                .allSatisfy(field ->
                        assertThat(look(0, field.key()).note()).as(field.name()).isNotBlank());
    }
}
