package app.backhaul.ui.controls;

import app.backhaul.formula.Figures;
import app.backhaul.formula.FormulaText;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Project;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import app.backhaul.ui.document.Document;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseEvent;

/** A field for a formula: it offers the names, checks as the user types, and shows the result for a provider. */
public final class FormulaField extends EntryField {

    private final Document document;
    private final BiFunction<Project, String, Project> apply;
    private final ToDoubleBiFunction<Project, Figures> result;
    private final Label example = Widgets.paragraph("", "muted");

    /** {@code apply} puts a formula into a project, and {@code result} picks its value from a provider's figures. */
    public FormulaField(
            String id,
            String caption,
            Document document,
            BiFunction<Project, String, Project> apply,
            ToDoubleBiFunction<Project, Figures> result) {
        super(
                id,
                caption,
                400,
                text -> document.edit(
                        "Change formula", project -> apply.apply(project, FormulaText.read(project, text))));
        this.document = document;
        this.apply = apply;
        this.result = result;
        MenuButton names = new MenuButton("Insert name");
        names.setMinWidth(USE_PREF_SIZE);
        names.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> names.getItems().setAll(insertions()));
        names.focusedProperty().addListener((property, was, focused) -> {
            if (focused && !names.isShowing()) {
                names.getItems().setAll(insertions());
            }
        });
        getChildren().add(1, Widgets.row(Widgets.grown(input()), names));
        getChildren().add(example);
        input().textProperty().addListener((property, old, text) -> preview());
        NameCompletion.attach(
                input(), () -> FormulaText.names(document.project()).values());
    }

    public void displayFormula(String formula) {
        display(FormulaText.show(document.project(), formula));
        preview();
    }

    private void preview() {
        String text = input().getText();
        Project project = document.project();
        try {
            Project trial = apply.apply(project, FormulaText.read(project, text));
            Formulas formulas = new Formulas(trial);
            complain("");
            example.setText(
                    text.isBlank()
                            ? "Use names, numbers, + - * /, brackets, min and max."
                            : project.providers().stream()
                                    .findFirst()
                                    .map(provider -> {
                                        Figures figures = formulas.evaluate(provider);
                                        double value = result.applyAsDouble(trial, figures);
                                        return "For " + provider.name() + ": "
                                                + (Double.isNaN(value)
                                                        ? Objects.requireNonNullElse(
                                                                figures.fault(), "a value is still missing.")
                                                        : Numbers.plain(value));
                                    })
                                    .orElse("The formula is sound. Its result shows here once there is a provider."));
        } catch (BadInputException e) {
            refuse(e);
            example.setText("");
        }
        Widgets.show(example, !example.getText().isEmpty());
    }

    private List<MenuItem> insertions() {
        int caret = input().isFocused() ? input().getCaretPosition() : input().getLength();
        return FormulaText.names(document.project()).values().stream()
                .map(name -> Widgets.item(name, () -> {
                    input().requestFocus();
                    input().insertText(caret, name);
                }))
                .toList();
    }
}
