package app.backhaul.ui.controls;

import app.backhaul.ui.document.Activity;
import app.backhaul.ui.document.Notice;
import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.controlsfx.control.NotificationPane;
import org.controlsfx.control.action.Action;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows the activity's notice along the foot of a page, which makes room for it. */
public final class NoticePane extends NotificationPane {
    /** The height that ControlsFX gives its bar. */
    private static final double BAR = 40;

    private final StackPane frame = new StackPane();

    public NoticePane(Activity activity) {
        setContent(frame);
        frame.setMinSize(0, 0);
        setShowFromTop(false);
        setMinSize(0, 0);
        setGraphic(new FontIcon(Feather.CHECK_CIRCLE));
        showingProperty().addListener((property, was, showing) -> {
            frame.setPadding(new Insets(0, 0, showing ? BAR : 0, 0));
            if (!showing) {
                activity.dismissNotice();
            }
        });
        activity.notice().addListener((property, old, notice) -> notice.ifPresentOrElse(this::display, this::hide));
    }

    public void setPage(Node page) {
        frame.getChildren().setAll(page);
    }

    private void display(Notice notice) {
        setText(notice.text());
        getActions().setAll(List.of(new Action(notice.verb(), event -> {
            hide();
            notice.action().run();
        })));
        show();
    }
}
