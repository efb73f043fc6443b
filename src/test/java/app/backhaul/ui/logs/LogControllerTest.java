package app.backhaul.ui.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.backhaul.analysis.Job;
import app.backhaul.charts.MonthlyChart;
import app.backhaul.io.bids.layout.BidTables;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.logs.Logs;
import app.backhaul.io.logs.Measure;
import app.backhaul.io.logs.scoring.Target;
import app.backhaul.io.starting.FirstPlan;
import app.backhaul.io.starting.ProjectFromTable;
import app.backhaul.io.starting.Roles;
import app.backhaul.io.table.Book;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Limits;
import app.backhaul.model.criteria.Preference;
import app.backhaul.ui.document.TestBench;
import app.backhaul.ui.document.Workbench;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogControllerTest {
    private static final Book DAY_FIRST = Book.read(Logs.DAY_FIRST, null, rows -> {});
    private static final Criterion ON_TIME = Criterion.unscored("onTime", "On-time pickup", "%")
            .withPreference(Preference.LARGER, null, Limits.of(98, 90, 80, 65, 50));
    private static final Criterion FILL = Criterion.unscored("fill", "Confirmed fill rate", "ratio")
            .withPreference(Preference.LARGER, null, Limits.of(1, 0.95, 0.8, 0.7, 0.6));
    private static final String[] BY_LOT = {
        "Lot," + Logs.HEADINGS + ",Quantity",
        "Laptops,Alder,2026-01-01,2026-01-05,2026-01-04,30",
        "LAPTOPS,Alder,2026-01-01,2026-01-05,2026-01-05,10",
        "ph,Alder,2026-01-01,2026-01-05,2026-01-06,7",
        "ph,Alder,2026-01-01,2026-01-05,2026-01-09,1",
        "ph,Birch,2026-01-01,2026-01-05,2026-01-02,5"
    };

    private Workbench bench;
    private LogController controller;

    @Test
    void figuresGoToCriteriaOnTheirOwnScalesInOneUndoStep() {
        Project before = project("alder returns", "Birch Haulage", "Dogwood Reuse", "Elm");
        open(before, DAY_FIRST);
        controller.changeUses(
                uses -> uses.withTarget(Measure.LEAD_DAYS, Target.NEW).withVolumes(true));
        assertThat(messages())
                .contains(
                        "Not in the project, and left out: Cedar Depot.",
                        "Unacceptable on On-time pickup, and so without work: Dogwood Reuse.",
                        "No work until Lead time is filled in for: Elm.");
        assertThat(bench.project()).isEqualTo(before);
        controller.whenReady(controller::apply);
        assertThat(provider(1).values()).isEqualTo(Map.of("onTime", 60.0, "fill", 0.8667, "leadTime", 4.6));
        assertThat(provider(0).values()).containsEntry("onTime", 100.0);
        assertThat(provider(3)).isEqualTo(before.providers().get(3));
        assertThat(bench.project().criterion("leadTime").orElseThrow().preference())
                .isEqualTo(Preference.SMALLER);
        assertThat(provider(1).soleQuote().term(QuoteTerm.CURRENT)).isPositive();
        bench.document().undo();
        assertThat(bench.project()).isEqualTo(before);
    }

    @Test
    void aNearMatchMustBeAnsweredAndThenCountsWithItsProvider() {
        open(
                project("Alder Returns"),
                Logs.book(
                        Logs.HEADINGS,
                        "Alder Returns,,2026-01-05,2026-01-04",
                        "Alder Returns Ltd,,2026-01-05,2026-01-06"));
        assertThat(controller.isReady()).isFalse();
        Question question = Question.of(controller).get(0);
        assertThat(question.text()).isEqualTo("Is \"Alder Returns Ltd\" the same as \"Alder Returns\"?");
        question.offers().get(0).take().run();
        assertThat(messages()).contains("Figures that rest on fewer than 10 orders may be chance: Alder Returns (2).");
        controller.whenReady(controller::apply);
        assertThat(provider(0).values()).containsEntry("onTime", 50.0);
    }

    @Test
    void onTimeDeliveryIsAddedUnaskedAndANewcomerCanGetTheAverage() {
        Project before = project("Alder", "Birch", "Elm").withCriteria(List.of(FILL));
        open(before, Logs.book(BY_LOT));
        assertThat(messages()).contains("No work until On-time delivery is filled in for: Elm.");
        controller.changeUses(uses -> uses.withFillsGaps(true));
        controller.whenReady(controller::apply);
        assertThat(bench.project().providers())
                .map(p -> p.values().get("onTimeDelivery"))
                .containsExactly(50.0, 100.0, 75.0);
    }

    @Test
    void valuesThatAreReplacedAreListed() {
        open(project("Alder", "Birch").withEachProvider(p -> p.withValue("onTime", 100.0)), Logs.book(BY_LOT));
        assertThat(messages()).contains("This replaces the On-time pickup of: Alder (100 to 50).");
    }

    @Test
    void severalNearMatchesAreAnsweredAtOnceAndALotsPunctuationIsNotAskedAbout() {
        open(
                project("Müller Service GmbH", "Birch")
                        .withLots(List.of(Lot.of("a", "Saws - North", 10), Lot.of("b", "Saws - South", 10))),
                Logs.book(
                        "Lot," + Logs.HEADINGS,
                        "\"Saws, North\",Mueller Service,,2026-01-05,2026-01-04",
                        "\"Saws, North\",Müller Service,,2026-01-05,2026-01-06",
                        "\"Saws, South\",Birch Ltd,,2026-01-05,2026-01-04"));
        List<Question> questions = Question.of(controller);
        assertThat(questions).hasSize(4);
        questions.get(3).offers().get(0).take().run();
        assertThat(controller.preview().get().card().providers()).containsOnlyKeys("Müller Service GmbH", "Birch");
        assertThat(controller.preview().get().card().lots()).containsOnlyKeys("Saws - North", "Saws - South");
    }

    @Test
    void aNewProjectsUnitCostIsTheOrdersCostOverTheirQuantities() {
        Book log = Logs.book(
                Logs.HEADINGS + ",Quantity,Cost",
                "Alder,2026-01-01,2026-01-05,2026-01-04,30,290",
                "Alder,2026-01-01,2026-01-05,2026-01-05,10,130",
                "Birch,2026-01-01,2026-01-05,2026-01-02,5,60");
        controller = new LogController(
                TestBench.of(Project.blank()),
                null,
                LogController.first(Logs.layout(log, null), null, Job.UNATTENDED),
                encoding -> log);
        Project made = started();
        assertThat(made.providers()).map(p -> p.values().get(made.unitCost())).containsExactly(420 / 40.0, 12.0);
    }

    @Test
    void dayAndMonthAreAskedAbout() {
        open(project("Alder"), Logs.book(Logs.HEADINGS, "Alder,01/02/2026,05/03/2026,01/04/2026"));
        controller.whenReady(() -> Assertions.fail("The dates are in doubt."));
        Question.of(controller).get(0).offers().get(1).take().run();
        controller.whenReady(controller::apply);
        assertThat(provider(0).values()).containsEntry("onTime", 100.0);
    }

    @Test
    void onlyDeliveriesInThePeriodCountAndAreChartedByMonth() {
        open(
                project("Alder"),
                Logs.book(
                        Logs.HEADINGS,
                        "Alder,,2026-01-30,2026-01-31",
                        "Alder,,2026-01-30,2026-02-01",
                        "Alder,,2026-04-05,2026-04-01",
                        "Alder,,2026-04-05,2026-04-02"));
        Preview whole = controller.preview().get();
        assertThat(PeriodChoice.within(whole.log().span().orElseThrow()))
                .map(PeriodChoice::label)
                .containsExactly("The whole log", "Q2 2026", "Q1 2026");
        controller.typeFrom("1 Feb 2026");
        controller.typeTo("2026-04-01");
        assertThatThrownBy(() -> controller.typeTo("2026-01-01")).hasMessageContaining("before it starts");
        Preview preview = controller.preview().get();
        assertThat(new MonthlyLines(preview)
                        .of(preview.card(), Measure.ON_TIME, Optional.empty())
                        .get(0)
                        .points())
                .containsExactly(
                        new MonthlyChart.Point(YearMonth.of(2026, 2), 0, 1, true),
                        new MonthlyChart.Point(YearMonth.of(2026, 4), 100, 1, true));
        controller.whenReady(controller::apply);
        assertThat(provider(0).values()).containsEntry("onTime", 50.0);
    }

    @Test
    void quotesGetTheirLotsFiguresAndNoBidIsMade() {
        open(tender(), Logs.book(BY_LOT));
        controller.changeUses(uses -> uses.withVolumes(true));
        assertThat(messages()).contains("Today's split of Phones leaves out those with no quote for it: Birch.");
        controller.whenReady(controller::apply);
        assertThat(provider(0).values()).containsEntry("onTime", 50.0);
        assertThat(provider(0).quote("la"))
                .isEqualTo(Quote.EMPTY.withValue("onTime", 100.0).withTerm(QuoteTerm.CURRENT, 40.0));
        assertThat(provider(0).quote("ph"))
                .isEqualTo(Quote.EMPTY.withValue("onTime", 0.0).withTerm(QuoteTerm.CURRENT, 8.0));
        assertThat(provider(1).quotes()).isEqualTo(Map.of("la", Quote.EMPTY));
    }

    @Test
    void quotesCanBeLeftToTheirProvidersFigures() {
        open(tender(), Logs.book(BY_LOT));
        controller.changeUses(uses -> uses.withByLot(false));
        controller.whenReady(controller::apply);
        assertThat(provider(0).quotes()).isEqualTo(tender().providers().get(0).quotes());
    }

    @Test
    void aCriterionTakesOneFigureInItsOwnUnit() {
        Criterion hours = Criterion.unscored("transit", "Transit time", "hours");
        open(project("Birch Haulage").withCriteria(List.of(hours, FILL)), DAY_FIRST);
        controller.changeUses(uses -> uses.withTarget(Measure.ON_TIME, new Target(FILL, false)));
        controller.whenReady(controller::apply);
        assertThat(provider(0).values()).isEqualTo(Map.of("transit", 110.4, "fill", 0.6));
    }

    @Test
    void anEmptyProjectGetsTheLogsProvidersAndCriteria() {
        open(Project.blank(), DAY_FIRST);
        controller.whenReady(controller::apply);
        assertThat(bench.project().providers()).hasSize(4);
        assertThat(bench.project().criteria())
                .map(Criterion::heading)
                .containsExactly("On-time delivery (%)", "Fill rate (%)", "Lead time (days)");
    }

    @Test
    void aProjectThatHasChangedMeanwhileIsLeftAlone() {
        open(project("Birch Haulage"), DAY_FIRST);
        bench.edit("Rename", project -> project.withName("Other"));
        controller.whenReady(controller::apply);
        assertThat(bench.project()).isEqualTo(project("Birch Haulage").withName("Other"));
    }

    @Test
    void aNewProjectTakesTheLogsLotsOnlyIfAsked() {
        bench = TestBench.of(Project.blank());
        Book log = Logs.book(BY_LOT);
        controller = new LogController(
                bench, null, LogController.first(Logs.layout(log, null), null, Job.UNATTENDED), encoding -> log);
        assertThat(started().isTender()).isFalse();

        controller.changeUses(uses -> uses.withByLot(true));

        Project tender = started();
        assertThat(tender.lots()).map(lot -> lot.name() + " " + lot.returns()).containsExactly("Laptops 40", "ph 13");
        Provider alder = tender.providers().get(0);
        Quote phones = alder.quote(tender.lots().get(1).id());
        assertThat(phones.term(QuoteTerm.CURRENT)).isEqualTo(8);
        assertThat(alder.value(phones, tender.criteria().get(0).id())).isZero();
        assertThat(tender.providers().get(1).quotes())
                .containsOnlyKeys(tender.lots().get(1).id());
    }

    @Test
    void aWronglyGuessedEncodingCanBeCorrected(@TempDir Path folder) throws IOException {
        Charset polish = Charset.forName("windows-1250");
        Path file = Files.writeString(
                folder.resolve("log.csv"), Logs.HEADINGS + "\nŁódź Trans,,2026-01-05,2026-01-04\n", polish);
        bench = TestBench.of(Project.blank());
        controller = new LogController(
                bench,
                null,
                LogController.first(Logs.layout(Book.read(file, null, rows -> {}), null), null, Job.UNATTENDED),
                encoding -> Book.read(file, encoding, rows -> {}));
        assertThat(controller.preview().get().card().providers()).doesNotContainKey("Łódź Trans");

        controller.chooseEncoding(polish);

        assertThat(controller.preview().get().card().providers()).containsOnlyKeys("Łódź Trans");
    }

    private Project started() {
        SourceTable table = BidTables.find(List.of(controller.summary().get()), null);
        ProviderImport made = ProjectFromTable.of(
                table,
                Roles.guess(table),
                new ImportOptions(ImportOptions.Mode.REPLACE, ImportOptions.Repeats.REFUSE, null),
                FirstPlan.UNSAID);
        assertThat(made.findings()).noneMatch(Finding::blocks);
        return made.project();
    }

    private static Project project(String... providers) {
        return Project.blank()
                .withCriteria(List.of(ON_TIME, FILL))
                .withProviders(Stream.of(providers).map(Provider::named).toList());
    }

    private static Project tender() {
        return project()
                .withLots(List.of(Lot.of("la", "Laptops", 100), Lot.of("ph", "Phones", 100)))
                .withProviders(List.of(
                        Provider.named("Alder").withQuote("la", Quote.EMPTY).withQuote("ph", Quote.EMPTY),
                        Provider.named("Birch").withQuote("la", Quote.EMPTY.withTerm(QuoteTerm.CURRENT, 99.0))));
    }

    private void open(Project project, Book log) {
        bench = TestBench.of(project);
        controller = new LogController(
                bench,
                project,
                LogController.first(Logs.layout(log, project), project, Job.UNATTENDED),
                encoding -> log);
    }

    private Provider provider(int index) {
        return bench.project().providers().get(index);
    }

    private List<String> messages() {
        return controller.preview().get().findings().stream()
                .map(Finding::message)
                .toList();
    }
}
