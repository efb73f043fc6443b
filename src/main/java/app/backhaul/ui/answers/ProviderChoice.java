package app.backhaul.ui.answers;

import app.backhaul.model.ProviderId;
import app.backhaul.ranking.Standing;
import app.backhaul.ui.controls.Picker;
import app.backhaul.ui.controls.Widgets;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** Lets the user pick a provider. The pick follows it while names and ranks change, and falls back to a given place. */
public final class ProviderChoice extends HBox {
    private record Named(ProviderId id, String name) {
        static Named of(Standing standing) {
            return new Named(standing.provider().id(), standing.name());
        }
    }

    private final Picker<Named> picker;
    private final int usualPlace;
    private final ObjectProperty<ProviderId> picked = new SimpleObjectProperty<>(ProviderId.NONE);

    public ProviderChoice(String id, String caption, int usualPlace) {
        super(8);
        this.usualPlace = usualPlace;
        picker = Widgets.named(id, new Picker<>(Named::name, named -> picked.set(named.id())));
        picker.setPrefWidth(220);
        Label label = Widgets.label(caption, "muted");
        label.setLabelFor(picker);
        label.setMinWidth(USE_PREF_SIZE);
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(label, picker);
    }

    /** {@link ProviderId#NONE} until there is a pick. A controller's property can be bound to it both ways. */
    public ObjectProperty<ProviderId> picked() {
        return picked;
    }

    /** Offers these, and returns the one that is picked; empty when there are none. */
    public Optional<Standing> among(List<Standing> standings) {
        Optional<Standing> standing = standings.stream()
                .filter(s -> s.provider().id().equals(picked.get()))
                .findFirst()
                .or(() -> standings.stream()
                        .skip(Math.max(0, Math.min(usualPlace, standings.size() - 1)))
                        .findFirst());
        picker.display(
                standings.stream().map(Named::of).toList(),
                standing.map(Named::of).orElse(null));
        return standing;
    }
}
