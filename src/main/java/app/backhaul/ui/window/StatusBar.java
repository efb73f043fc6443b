package app.backhaul.ui.window;

import app.backhaul.ui.controls.Columns;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.document.Activity;
import app.backhaul.ui.document.Background;
import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;

/** Says what the window is doing with files or has just done, with progress and a way to stop. */
final class StatusBar extends HBox {

    StatusBar(Activity activity) {
        super(10);
        getStyleClass().add("status-bar");
        Label message = Widgets.named("status", Columns.clipped("muted"));
        message.textProperty().bind(activity.message());
        ProgressBar progress = Widgets.styled(new ProgressBar(0), Styles.SMALL);
        HBox working = Widgets.row(
                progress, Widgets.link("Stop", () -> activity.running().forEach(Background::stop)));
        working.setVisible(false);
        getChildren().addAll(message, working);
        activity.running().addListener((ListChangeListener<Background>) change -> {
            Optional<Background> latest = activity.running().stream().reduce((a, b) -> b);
            working.visibleProperty()
                    .bind(latest.<ObservableValue<Boolean>>map(Background::slow).orElseGet(SimpleBooleanProperty::new));
            progress.progressProperty()
                    .bind(latest.<ObservableValue<Number>>map(Background::progress)
                            .orElseGet(SimpleDoubleProperty::new));
        });
    }
}
