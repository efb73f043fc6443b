package app.backhaul.ui.plan;

import app.backhaul.editing.Field;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.results.ChosenLot;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The award rules of the project, and the sheet of each lot's own. */
final class RulesController extends FixedSheet<Lot> {
    private static final List<Rule> RULES = List.of(Rule.values());
    private static final List<Column> COLUMNS = Stream.concat(
                    Stream.of(new Column("Lot", "", 230, false, false, true)),
                    RULES.stream().map(rule -> new Column(rule.label(), rule.unit(), 120, true, false, false)))
            .toList();

    private final Workbench bench;

    RulesController(Workbench bench) {
        super(bench, "Change a lot's rules");
        this.bench = bench;
        update();
    }

    /** A lone lot's rules are shown only if it has some, as the project's do the same. */
    boolean showsLots() {
        return ChosenLot.hasSeveral(bench.project())
                || !bench.project().lots().get(0).rules().equals(Rules.NONE);
    }

    String ofProject(Rule rule) {
        return rule.text(bench.project().rules());
    }

    /** Throws to refuse. */
    void enter(Rule rule, String text) {
        bench.document()
                .edit("Change " + rule.label().toLowerCase(Locale.ROOT), p -> p.withRules(rule.set(p.rules(), text)));
    }

    /** Whether it is one of a provider's own terms that belong with the rules. */
    static boolean isRule(Field field) {
        return field.equals(Field.EXCLUDED)
                || (field.term() != null && field.term() != Term.CAPACITY && field.term() != Term.BUDGET);
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    List<Lot> items(Project project) {
        return ChosenLot.scope(bench).of(project).lots();
    }

    @Override
    Object key(Lot lot) {
        return lot.id();
    }

    @Override
    Look look(Lot lot, int column) {
        return Look.of(column == 0 ? lot.name() : RULES.get(column - 1).text(lot.rules()), Tone.PLAIN, "");
    }

    @Override
    Project set(Project project, Lot lot, int column, String text) {
        return project.withLot(
                lot.id(), old -> old.withRules(RULES.get(column - 1).set(old.rules(), text)));
    }
}
