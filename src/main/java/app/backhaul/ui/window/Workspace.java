package app.backhaul.ui.window;

import app.backhaul.io.export.Export;
import app.backhaul.ui.controls.NoticePane;
import app.backhaul.ui.controls.Widgets;
import app.backhaul.ui.criteria.CriteriaList;
import app.backhaul.ui.criteria.CriteriaPage;
import app.backhaul.ui.document.Page;
import app.backhaul.ui.document.Place;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.importing.Importer;
import app.backhaul.ui.lots.LotsPage;
import app.backhaul.ui.plan.PlanPage;
import app.backhaul.ui.product.ProductPage;
import app.backhaul.ui.providers.ProvidersPage;
import app.backhaul.ui.quotes.QuotesPage;
import app.backhaul.ui.ranking.RankingPage;
import app.backhaul.ui.results.ChosenLot;
import app.backhaul.ui.summary.SummaryPanel;
import app.backhaul.ui.whatif.WhatIfPage;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The open project: the sidebar, the chosen page, and the summary. A page is built when it is first shown. */
final class Workspace extends BorderPane {
    private final Workbench bench;
    private final Importer importer;
    private final Map<Page, Node> pages = new EnumMap<>(Page.class);
    private final VBox sidebar = Widgets.styled(new VBox(2), "sidebar");
    private final StackPane sidebarExtra = Widgets.grown(new StackPane());
    private final CriteriaList criteria;
    private final NoticePane notices;

    Workspace(Workbench bench, Importer importer, ExportController exports) {
        this.bench = bench;
        this.importer = importer;
        criteria = new CriteriaList(bench);
        ToggleGroup group = new ToggleGroup();
        Arrays.stream(Page.values()).map(page -> button(page, group)).forEach(sidebar.getChildren()::add);

        sidebar.getChildren().addAll(sidebarExtra, handOver(exports));
        sidebarExtra.setPrefHeight(100);
        setLeft(sidebar);
        notices = new NoticePane(bench.activity());
        setCenter(notices);
        bench.onGoTo(this::focus);
        SummaryPanel summary = new SummaryPanel(bench);
        summary.prefWidthProperty()
                .bind(Bindings.min(380, Bindings.max(250, widthProperty().multiply(0.22))));
        setRight(summary);
        Widgets.watch(this, this::display, bench.page());
    }

    private static Node handOver(ExportController exports) {
        Button summary = Widgets.named(
                "export-summary",
                Widgets.button("Summary as PDF…", Feather.FILE_TEXT, () -> exports.export(Export.SUMMARY)));
        summary.setMaxWidth(Double.MAX_VALUE);
        summary.setTooltip(new Tooltip("The decision on two pages, to hand to whoever approves it"));
        return Widgets.styled(
                new VBox(
                        summary,
                        Widgets.named(
                                "export-report", Widgets.link("Full report…", () -> exports.export(Export.REPORT))),
                        Widgets.named("export-letters", Widgets.link("Letters to providers…", exports::letters))),
                "hand-over");
    }

    private Node button(Page page, ToggleGroup group) {
        RadioButton button = Widgets.named(page.buttonId(), Widgets.switchButton(page.label()));
        button.getStyleClass().setAll("nav-button");
        button.setGraphic(new FontIcon(
                switch (page) {
                    case PRODUCT -> Feather.PACKAGE;
                    case LOTS -> Feather.LAYERS;
                    case QUOTES -> Feather.TAG;
                    case CRITERIA -> Feather.SLIDERS;
                    case PROVIDERS -> Feather.GRID;
                    case RANKING -> Feather.AWARD;
                    case PLAN -> Feather.TRUCK;
                    case WHAT_IF -> Feather.GIT_BRANCH;
                }));
        button.setMaxWidth(Double.MAX_VALUE);
        button.setToggleGroup(group);
        button.setOnMouseClicked(event -> {
            if (button.isSelected()) {
                bench.goTo(page.start());
            }
        });
        button.selectedProperty().addListener((property, was, selected) -> {
            if (selected) {
                bench.page().set(page);
            }
        });
        Widgets.watch(
                this,
                () -> {
                    button.setSelected(bench.page().get() == page);
                    Widgets.show(
                            button, !page.isOfTender() || button.isSelected() || ChosenLot.hasSeveral(bench.project()));
                    // The arrow keys pass over a disabled button, but not over a hidden one.
                    button.setDisable(!button.isVisible());
                },
                bench.page(),
                bench.document().projectProperty());
        return button;
    }

    private void display() {
        Page page = bench.page().get();
        notices.setPage(pages.computeIfAbsent(page, this::build));
        sidebarExtra.getChildren().setAll(page == Page.CRITERIA ? List.of(criteria) : List.of());
    }

    private Node build(Page page) {
        Region view = switch (page) {
            case PRODUCT -> new ProductPage(bench);
            case LOTS -> new LotsPage(bench);
            case QUOTES -> new QuotesPage(bench);
            case CRITERIA -> new CriteriaPage(bench);
            case PROVIDERS ->
                new ProvidersPage(
                        bench, importer::chooseProviders, importer::providersFromClipboard, importer::chooseLog);
            case RANKING -> new RankingPage(bench);
            case PLAN -> new PlanPage(bench, importer::providersFrom);
            case WHAT_IF -> new WhatIfPage(bench);
        };
        view.setMinSize(0, 0);
        return Widgets.styled(view, "page");
    }

    private void focus(Place place) {
        if (place instanceof Place.Control control) {
            // A scrolling page's controls are not in the scene until it has been styled.
            applyCss();
            Optional.ofNullable(lookup("#" + control.id())).ifPresent(Node::requestFocus);
        }
    }
}
