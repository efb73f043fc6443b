package app.backhaul.ui.controls;

import app.backhaul.formula.Figures;
import app.backhaul.formula.FormulaText;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.report.wording.Phrases;
import app.backhaul.text.Numbers;
import app.backhaul.ui.document.Document;
import java.util.Collection;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;

/** One of the project's formulas: its text as the user knows it, a trial of what is being typed, and the edit. */
public final class FormulaController {
    private final Document document;
    private final BiFunction<Project, String, Project> apply;
    private final ToDoubleBiFunction<Project, Figures> result;

    /** {@code apply} puts a formula into a project, and {@code result} picks its value from a provider's figures. */
    public FormulaController(
            Document document,
            BiFunction<Project, String, Project> apply,
            ToDoubleBiFunction<Project, Figures> result) {
        this.document = document;
        this.apply = apply;
        this.result = result;
    }

    /** With names in place of ids. */
    public String show(String formula) {
        return FormulaText.show(document.project(), formula);
    }

    /** In their brackets. */
    public Collection<String> names() {
        return FormulaText.names(document.project()).values();
    }

    /** Throws {@link BadInputException} to refuse. */
    public void set(String text) {
        document.edit("Change formula", project -> applied(project, text));
    }

    /** What it would give for the first provider that bids for the first lot. Throws as {@link #set} would. */
    public String trial(String text) {
        Project trial = applied(document.project(), text);
        Formulas formulas = new Formulas(trial);
        if (text.isBlank()) {
            return "Use names, numbers, + - * /, brackets, min and max.";
        }
        if (trial.providers().isEmpty()) {
            return "The formula is sound. Its result shows here once there is a provider.";
        }
        Lot lot = trial.lots().get(0);
        Provider provider = trial.providers().stream()
                .filter(p -> p.quote(lot.id()) != null)
                .findFirst()
                .orElse(trial.providers().get(0));
        Figures figures = formulas.evaluate(provider, lot);
        double value = result.applyAsDouble(trial, figures);
        return "For " + provider.name() + (trial.lots().size() > 1 ? Phrases.inLot(lot) : "") + ": "
                + (Double.isNaN(value)
                        ? Objects.requireNonNullElse(figures.fault(), "a value is still missing.")
                        : Numbers.plain(value));
    }

    private Project applied(Project project, String text) {
        return apply.apply(project, FormulaText.read(project, text));
    }
}
