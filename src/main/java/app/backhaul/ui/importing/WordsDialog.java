package app.backhaul.ui.importing;

import app.backhaul.editing.Typed;
import app.backhaul.ui.controls.Entries;
import app.backhaul.ui.controls.EntryField;
import app.backhaul.ui.controls.Modal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.FlowPane;
import javafx.stage.Window;

/** Asks which number each of a column's words stands for. */
final class WordsDialog {
    private WordsDialog() {}

    static Optional<Map<String, Double>> ask(
            Window owner, String column, List<String> words, Map<String, Double> present) {
        Map<String, Double> numbers = new LinkedHashMap<>(present);
        FlowPane fields = new FlowPane(12, 10);
        fields.setPrefWrapLength(420);
        Map<String, EntryField> byWord = new LinkedHashMap<>();
        Runnable display = () -> byWord.forEach((word, field) -> field.display(Entries.number(numbers.get(word))));
        Stream.concat(present.keySet().stream(), words.stream())
                .distinct()
                .forEach(word -> byWord.put(word, new EntryField("word-" + byWord.size(), word, 130, text -> {
                    numbers.compute(word, (key, old) -> text.isEmpty() ? null : Typed.number(text));
                    display.run();
                })));
        display.run();
        fields.getChildren().setAll(byWord.values());
        return Modal.of(
                        owner,
                        "Words as numbers",
                        "What is each word in " + column + " worth?",
                        fields,
                        ButtonType.OK,
                        Modal.CANCEL)
                .showAndWait()
                .filter(ButtonType.OK::equals)
                .map(ok -> numbers);
    }
}
