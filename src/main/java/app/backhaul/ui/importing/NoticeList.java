package app.backhaul.ui.importing;

import app.backhaul.io.importing.Finding;
import app.backhaul.ui.controls.Widgets;
import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** What the import would do, and what the user should settle or know first, with the answers that one click can give. */
final class NoticeList extends StackPane {
    private static final double HEIGHT = 132;

    private final Label summary = Widgets.named("import-summary", Widgets.paragraph("", "lead"));
    private final VBox notices = Widgets.named("import-findings", new VBox(3));

    NoticeList(ImportController<?> controller) {
        getChildren().add(Widgets.scrolling(new VBox(4, summary, notices)));
        setMinHeight(HEIGHT);
        setPrefSize(200, HEIGHT);
        Widgets.grown(this);
        Widgets.watch(this, () -> display(controller.preview().get()), controller.preview());
    }

    private void display(ImportController.Preview preview) {
        summary.setText(preview.summary());
        notices.getChildren()
                .setAll(preview.notices().stream().map(NoticeList::line).toList());
    }

    private static Node line(ImportController.Notice notice) {
        Finding finding = notice.finding();
        Label message = Widgets.paragraph(
                finding.message() + advice(finding.kind()),
                switch (finding.kind()) {
                    case NOTE, YES_NO -> "muted";
                    case UNREADABLE, CHECK -> "warning-text";
                    case WHICH_WAY, WHICH_NAME, WHICH_COST -> "strong";
                    default -> "error-text";
                });
        if (notice.offers().isEmpty()) {
            return message;
        }
        if (!finding.blocks()) {
            HBox line = Widgets.row(message);
            notice.offers().forEach(offer -> line.getChildren().add(Widgets.link(offer.label(), offer.take())));
            return line;
        }
        FlowPane answers = new FlowPane(6, 4);
        for (ImportController.Offer offer : notice.offers()) {
            Button answer = Widgets.styled(Widgets.button(offer.label(), null, offer.take()), Styles.SMALL);
            answer.setMnemonicParsing(false);
            answers.getChildren().add(answer);
        }
        return new VBox(4, message, answers);
    }

    private static String advice(Finding.Kind kind) {
        return switch (kind) {
            case DECIMAL_MARK -> " Choose the decimal mark above.";
            case SCALE -> " Say what is meant under \"Read as\".";
            case REPEATED_NAME -> " Choose which to keep, on the right.";
            case UNREADABLE -> " You can import it and mend it in the table.";
            default -> "";
        };
    }
}
