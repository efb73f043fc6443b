package app.backhaul.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.Cases;
import app.backhaul.editing.Field;
import app.backhaul.io.bids.layout.BidTables;
import app.backhaul.io.bids.layout.SenderName;
import app.backhaul.io.importing.ColumnChoice;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.starting.Role;
import app.backhaul.io.table.Area;
import app.backhaul.io.table.Book;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Term;
import app.backhaul.model.Uncertainty;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Preference;
import app.backhaul.text.BadInputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ImportControllerTest {
    private static final String QUOTES = "Supplier,Price 2025,Price 2026,Certified\nAlder,10,12,Yes\nBirch,11,9,No\n";

    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private final List<ProviderImport> accepted = new ArrayList<>();

    private <T> ImportController<T> open(Destination<T> destination, String text) {
        return open(destination, List.of(Book.ofClipboard(text, rows -> {})));
    }

    private <T> ImportController<T> open(Destination<T> destination, List<Book> books) {
        Survey<T> survey = Survey.of(BidTables.find(books, destination.project()), destination);
        ImportController<T> controller =
                new ImportController<>(destination, survey, encoding -> books, new ImportController.Worker() {
                    @Override
                    public <R> void run(Supplier<R> work, Consumer<R> done, Consumer<BadInputException> failed) {
                        waiting.add(() -> done.accept(work.get()));
                    }
                });
        settle();
        return controller;
    }

    private void settle() {
        while (!waiting.isEmpty()) {
            waiting.poll().run();
        }
    }

    private static List<ImportController.Offer> offers(ImportController<?> controller, Finding.Kind kind) {
        return controller.preview().get().notices().stream()
                .filter(notice -> notice.finding().kind() == kind)
                .flatMap(notice -> notice.offers().stream())
                .toList();
    }

    @Test
    void nothingIsMadeUntilTheQuestionsAndTheReturnsAreAnswered() {
        ImportController<Role> controller = open(new NewProject(), QUOTES);
        assertThat(controller.preview().get().result()).isNull();
        assertThat(offers(controller, Finding.Kind.WHICH_COST))
                .map(ImportController.Offer::label)
                .containsExactly("Price 2025", "Price 2026", "Their sum", "No column has it");
        offers(controller, Finding.Kind.WHICH_COST).get(1).take().run();
        settle();
        controller.accept(accepted::add);
        assertThat(accepted).isEmpty();

        offers(controller, Finding.Kind.YES_NO).get(0).take().run();
        controller.typeReturns("2,000");
        controller.accept(accepted::add);
        settle();
        Project project = accepted.get(0).project();
        assertThat(project)
                .extracting(Project::returns, Project::unitCost, Project::uncertainty)
                .containsExactly(2000L, "price2026", Uncertainty.NONE);
        assertThat(project.rules().minAward()).isEqualTo(20);
        assertThat(project.criteria().get(2))
                .extracting(Criterion::preference, Criterion::min)
                .containsExactly(Preference.REQUIREMENT, 1.0);
    }

    @Test
    void aSlowAnswerToAnEarlierDecisionIsDropped() {
        ImportController<Role> controller = open(new NewProject(), "Supplier,Price\nAlder,10\nBirch,11\n");
        controller.typeReturns("500");
        controller.typeStretch("20");
        controller.setSmallestAward(false);
        controller.accept(accepted::add);
        while (!waiting.isEmpty()) {
            waiting.pollLast().run();
        }
        assertThat(accepted)
                .singleElement()
                .isEqualTo(controller.preview().get().result());
        assertThat(accepted.get(0).project().uncertainty().capacity()).isEqualTo(0.2);
        assertThat(accepted.get(0).project().rules().minAward()).isNull();
    }

    @Test
    void anotherTableIsNotLostToADecisionMadeWhileItLoads() {
        ImportController<Role> controller = open(new NewProject(), QUOTES);
        controller.source().chooseArea(Area.parse("A1:B3"));
        controller.typeReturns("10");
        settle();
        assertThat(controller.columns().get()).map(ColumnChoice::target).containsExactly(Role.NAME, Role.COST);
        assertThat(controller.preview().get().result().project().returns()).isEqualTo(10);
    }

    @Test
    void choosingAnotherNameColumnFreesTheFirst() {
        ImportController<Role> controller =
                open(new NewProject(), "Supplier,Carrier,Price\nAlder,Fir,10\nBirch,Elm,11\n");
        controller.setTarget(1, Role.NAME);
        settle();
        assertThat(controller.preview().get().result().project().providers())
                .map(Provider::name)
                .containsExactly("Fir", "Elm");
    }

    @Test
    void aRepeatedNameWaitsForAChoice() {
        ImportController<Optional<Field>> controller =
                open(new OpenProject(Cases.load("published")), "Provider\tCapacity\n3PRLP1\t100\n3PRLP1\t300\n");
        assertThat(controller.hasRepeats()).isTrue();
        controller.accept(accepted::add);
        controller.changeOptions(options -> options.withRepeats(ImportOptions.Repeats.AVERAGE));
        settle();
        assertThat(accepted).isEmpty();
        controller.accept(accepted::add);
        assertThat(accepted.get(0).project().providers().get(0).term(Term.CAPACITY))
                .isEqualTo(200);
    }

    @Test
    void lotsAreProposedAndCanBeCorrected() {
        ImportController<Role> controller = open(
                new NewProject(),
                "Supplier,Product,Region,Price,Capacity\nAlder,Tins,North,10,9\nAlder,Jars,South,11,9\nBirch,Tins,North,12,8\n");
        assertThat(controller.needsReturns()).isFalse();
        assertThat(controller.lotsToSize()).containsExactly("Tins, North", "Jars, South");
        controller.setTarget(2, Role.LEFT_OUT);
        controller.changeOptions(options -> options.withVolumes(Map.of("Tins", 4L, "Jars", 3L)));
        settle();
        offers(controller, Finding.Kind.ASSUMED).get(0).take().run();
        controller.accept(accepted::add);
        settle();
        assertThat(accepted.get(0).project().lots())
                .map(lot -> lot.name() + lot.returns())
                .containsExactly("Tins4", "Jars3");
        assertThat(accepted.get(0).project().providers().get(0).quote("tins").term(QuoteTerm.CAPACITY))
                .isEqualTo(9);

        offers(controller, Finding.Kind.LOTS).get(0).take().run();
        settle();
        assertThat(controller.needsReturns()).isTrue();
        assertThat(controller.hasRepeats()).isTrue();
    }

    @Test
    void aMatrixCanBeChosenAndItsProvidersPicked() {
        ImportController<Role> controller =
                open(new NewProject(), "Supplier,Tins,Jars\nAlder,10,11\nBirch,12,9\nGuess,9,9\n");
        controller.source().chooseMatrix(false);
        settle();
        controller.source().chooseProviders(List.of(1, 2));
        settle();
        offers(controller, Finding.Kind.NO_VOLUME).get(0).take().run();
        settle();
        Project project = controller.preview().get().result().project();
        assertThat(project.lots()).map(Lot::name).containsExactly("Tins", "Jars");
        assertThat(project.providers()).map(Provider::name).containsExactly("Alder", "Birch");
    }

    @Test
    void aGuessedNameIsCorrectedAndTheColumnsStay() {
        NewProject destination = new NewProject();
        List<Book> books = Stream.of("scan one.csv", "Birch.csv")
                .map(name -> new Book(
                        name,
                        Book.ofClipboard("Lot,Volume,Price,Days\nTins,400,10,2\nJars,300,11,3\n", rows -> {})
                                .sheets(),
                        null))
                .toList();
        ImportController<Role> controller = open(destination, books);
        controller.setTarget(4, destination.leftOut());
        controller.nameSenders(List.of(" Alder ", ""));
        controller.accept(accepted::add);
        settle();
        assertThat(SenderName.in(controller.table()))
                .containsExactly(new SenderName("scan one.csv", "Alder"), new SenderName("Birch.csv", "Birch"));
        assertThat(accepted.get(0).project().providers()).map(Provider::name).containsExactly("Alder", "Birch");
        assertThat(accepted.get(0).project().criteria()).map(Criterion::name).containsExactly("Price");
    }

    @Test
    void aStretchIsAskedForOnlyWhereThereIsALimitToStretch() {
        assertThat(open(new NewProject(), "Supplier,Price\nAlder,10\nBirch,11\n")
                        .canStretch())
                .isFalse();
        assertThat(open(new NewProject(), "Supplier,Price,Capacity\nAlder,10,500\nBirch,11,600\n")
                        .canStretch())
                .isTrue();
    }
}
