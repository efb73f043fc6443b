package app.backhaul.ui.controls;

import app.backhaul.text.BadInputException;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseEvent;

/** A field for a formula: it offers the names, checks as the user types, and shows the result for a provider. */
public final class FormulaField extends EntryField {
    private final FormulaController formula;
    private final Label example = Widgets.optionalParagraph("muted");

    public FormulaField(String id, String caption, FormulaController formula) {
        super(id, caption, 400, formula::set);
        this.formula = formula;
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
        NameCompletion.attach(input(), formula::names);
    }

    public void displayFormula(String stored) {
        display(formula.show(stored));
        preview();
    }

    private void preview() {
        try {
            example.setText(formula.trial(input().getText()));
            complain("");
        } catch (BadInputException e) {
            refuse(e);
            example.setText("");
        }
    }

    private List<MenuItem> insertions() {
        int caret = input().isFocused() ? input().getCaretPosition() : input().getLength();
        return formula.names().stream()
                .map(name -> Widgets.item(name, () -> {
                    input().requestFocus();
                    input().insertText(caret, name);
                }))
                .toList();
    }
}
