package app.backhaul.ui.plan;

import app.backhaul.editing.Field;
import app.backhaul.editing.Typed;
import app.backhaul.model.Rules;
import app.backhaul.model.Term;
import app.backhaul.ui.controls.Entries;
import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.providers.ProviderTable;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.layout.VBox;

/** The award rules: those for the whole project, and each provider's own terms and uncertainties. */
final class RulesView extends VBox {

    RulesView(Workbench bench) {
        super(12);
        BiConsumer<String, UnaryOperator<Rules>> edit =
                (label, change) -> bench.document().edit(label, p -> p.withRules(change.apply(p.rules())));
        EntryField share = new EntryField(
                "max-share",
                "Largest share for one (%)",
                170,
                text -> edit.accept(
                        "Change largest share", r -> r.withMaxShare(text.isEmpty() ? null : Typed.percentage(text))));
        EntryField fewest = new EntryField(
                "min-providers",
                "Fewest providers",
                170,
                text -> edit.accept("Change fewest providers", r -> r.withMinProviders(Entries.optionalCount(text))));
        EntryField most = new EntryField(
                "max-providers",
                "Most providers",
                170,
                text -> edit.accept("Change most providers", r -> r.withMaxProviders(Entries.optionalCount(text))));
        Stream.of(share, fewest, most).forEach(field -> field.input().setPromptText("no rule"));
        getChildren()
                .addAll(
                        Widgets.fields(share, fewest, most),
                        new ProviderTable(
                                bench.document(),
                                field -> field.equals(Field.EXCLUDED)
                                        || (field.term() != null
                                                && field.term() != Term.CAPACITY
                                                && field.term() != Term.BUDGET),
                                "A blank cell is no rule. Rules are never stretched."));
        Widgets.watch(
                this,
                () -> {
                    Rules rules = bench.project().rules();
                    share.display(Entries.percent(rules.maxShare()));
                    fewest.display(Entries.number(rules.minProviders()));
                    most.display(Entries.number(rules.maxProviders()));
                },
                bench.document().projectProperty());
    }
}
