package app.backhaul.ui.controls;

import app.backhaul.ui.document.Activity;
import app.backhaul.ui.document.Notice;
import java.util.List;
import org.controlsfx.control.NotificationPane;
import org.controlsfx.control.action.Action;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows the activity's notice along the foot of its content. */
public final class NoticePane extends NotificationPane {
    public NoticePane(Activity activity) {
        setShowFromTop(false);
        setMinSize(0, 0);
        setGraphic(new FontIcon(Feather.CHECK_CIRCLE));
        showingProperty().addListener((property, was, showing) -> {
            if (!showing) {
                activity.dismissNotice();
            }
        });
        activity.notice().addListener((property, old, notice) -> notice.ifPresentOrElse(this::display, this::hide));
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
