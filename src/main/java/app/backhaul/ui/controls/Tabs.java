package app.backhaul.ui.controls;

import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A row of tabs over one of several views. A view is built when first shown, and is out of the window while hidden. */
public final class Tabs extends VBox {
    private final HBox bar = Widgets.styled(new HBox(), "tab-bar");
    private final ToggleGroup group = new ToggleGroup();

    public Tabs() {
        super(12);
        getChildren().add(bar);
        Widgets.grown(this);
    }

    public Tabs add(String title, Supplier<Node> view) {
        RadioButton tab = Widgets.switchButton(title);
        tab.getStyleClass().setAll("tab-button");
        tab.setToggleGroup(group);
        tab.setMinWidth(USE_PREF_SIZE);
        tab.selectedProperty().addListener((property, was, selected) -> {
            if (selected) {
                getChildren().remove(1, getChildren().size());
                getChildren().add((Node)
                        tab.getProperties().computeIfAbsent(Tabs.class, unused -> Widgets.grown(view.get())));
            }
        });
        bar.getChildren().add(tab);
        tab.setSelected(bar.getChildren().size() == 1);
        return this;
    }

    /** By its place in the row. */
    public void select(int tab) {
        group.selectToggle(group.getToggles().get(tab));
    }
}
