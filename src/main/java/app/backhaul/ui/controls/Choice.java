package app.backhaul.ui.controls;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down list that reports the user's choices only, and not those made by the program. */
public final class Choice<T> extends ComboBox<T> {
    private final Consumer<T> chosen;
    private @Nullable T current;
    private boolean displaying;

    public Choice(List<T> items, Function<T, String> label, Consumer<T> chosen) {
        getItems().setAll(items);
        setConverter(converter(label));
        setVisibleRowCount(12);
        this.chosen = chosen;
        // Arrowing down the open list passes over choices that are not meant.
        valueProperty().addListener((property, old, item) -> report());
        showingProperty().addListener((property, was, open) -> report());
    }

    public void display(@Nullable T item) {
        display(getItems(), item);
    }

    public void display(List<T> items, @Nullable T item) {
        displaying = true;
        current = item;
        if (!getItems().equals(items)) {
            getItems().setAll(items);
        }
        setValue(item);
        displaying = false;
    }

    static <T> StringConverter<T> converter(Function<T, String> label) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : label.apply(item);
            }

            @Override
            public @Nullable T fromString(String text) {
                return null;
            }
        };
    }

    private void report() {
        T item = getValue();
        if (!displaying && !isShowing() && item != null && !item.equals(current)) {
            current = item;
            chosen.accept(item);
        }
    }
}
