package app.backhaul.ui.controls;

import app.backhaul.ranking.Standing;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** Lets the user pick a provider. The pick follows the name while ranks change, and falls back to a given place. */
public final class ProviderChoice extends HBox {
    private final Choice<String> choice;
    private final int usualPlace;
    private final StringProperty picked = new SimpleStringProperty("");

    public ProviderChoice(String id, String caption, int usualPlace) {
        super(8);
        this.usualPlace = usualPlace;
        choice = Widgets.named(id, new Choice<>(List.of(), name -> name, picked::set));
        choice.setPrefWidth(220);
        Label label = Widgets.label(caption, "muted");
        label.setLabelFor(choice);
        label.setMinWidth(USE_PREF_SIZE);
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(label, choice);
    }

    public ObservableValue<String> picked() {
        return picked;
    }

    /** Offers these, and returns the one that is picked; empty when there are none. */
    public Optional<Standing> among(List<Standing> standings) {
        Optional<Standing> standing = standings.stream()
                .filter(s -> s.name().equals(picked.get()))
                .findFirst()
                .or(() -> standings.stream()
                        .skip(Math.max(0, Math.min(usualPlace, standings.size() - 1)))
                        .findFirst());
        choice.display(
                standings.stream().map(Standing::name).toList(),
                standing.map(Standing::name).orElse(null));
        return standing;
    }
}
