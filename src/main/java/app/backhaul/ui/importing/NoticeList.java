package app.backhaul.ui.importing;

import app.backhaul.io.importing.Finding;
import app.backhaul.ui.controls.Widgets;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** What the import would do, and what the user should settle or know first, with the answers that one click can give. */
final class NoticeList extends StackPane {
    private static final double HEIGHT = 132;
    /** Bids take more telling, and what they would change more still. */
    private static final double HEIGHT_FOR_LOTS = 170;

    private static final double HEIGHT_FOR_CHANGES = 220;

    private final ImportController<?> controller;

    private final Label summary = Widgets.named("import-summary", Widgets.paragraph("", "lead"));
    private final VBox notices = Widgets.named("import-findings", new VBox(3));

    NoticeList(ImportController<?> controller) {
        this.controller = controller;
        notices.setPadding(new Insets(0, 8, 0, 0));
        getChildren().add(Widgets.scrolling(new VBox(4, summary, notices)));
        setMinHeight(HEIGHT);
        setPrefSize(200, HEIGHT);
        Widgets.grown(this);
        Widgets.watch(this, () -> display(controller.preview().get()), controller.preview());
    }

    private void display(ImportController.Preview preview) {
        summary.setText(preview.summary());
        // It never shrinks, so that the columns stay where they are while they are being chosen.
        setMinHeight(preview.notices().stream()
                .mapToDouble(notice -> switch (notice.finding().kind()) {
                    case CHANGE -> HEIGHT_FOR_CHANGES;
                    case LOTS -> HEIGHT_FOR_LOTS;
                    default -> HEIGHT;
                })
                .reduce(getMinHeight(), Math::max));
        notices.getChildren().setAll(preview.notices().stream().map(this::line).toList());
    }

    private Node line(ImportController.Notice notice) {
        Finding finding = notice.finding();
        Label message = Widgets.paragraph(
                finding.message() + advice(finding.kind()),
                switch (finding.kind()) {
                    case NOTE, YES_NO -> "muted";
                    case UNREADABLE, CHECK -> "warning-text";
                    case WHICH_WAY, WHICH_NAME, WHICH_COST, WHICH_SHAPE, WHICH_READING, NO_VOLUME -> "strong";
                    case CHANGE, LOTS, ASSUMED -> "label";
                    default -> "error-text";
                });
        if (notice.offers().isEmpty()) {
            return message;
        }
        if (!finding.blocks()) {
            HBox line = Widgets.row(message);
            for (ImportController.Offer offer : notice.offers()) {
                Hyperlink link = Widgets.link(offer.label(), offer.take());
                link.setMinWidth(USE_PREF_SIZE);
                line.getChildren().add(link);
            }
            return line;
        }
        FlowPane answers = new FlowPane(6, 4);
        List<ImportController.Offer> offers = new ArrayList<>(notice.offers());
        if (finding.kind() == Finding.Kind.NO_VOLUME) {
            offers.add(
                    0,
                    new ImportController.Offer(
                            "Enter them…",
                            () -> VolumesDialog.ask(
                                            getScene().getWindow(),
                                            controller.lotsToSize(),
                                            controller.options().get().volumes())
                                    .ifPresent(volumes ->
                                            controller.changeOptions(options -> options.withVolumes(volumes)))));
        }
        for (ImportController.Offer offer : offers) {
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
            case REPEATED_NAME -> " Choose which to keep, on the right, or above, the column that names a lot.";
            case UNREADABLE -> " You can import it and mend it in the table.";
            default -> "";
        };
    }
}
