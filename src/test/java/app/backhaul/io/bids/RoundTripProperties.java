package app.backhaul.io.bids;

import static app.backhaul.io.bids.Sheets.REPLACE;
import static app.backhaul.io.bids.Sheets.UPDATE;
import static app.backhaul.io.bids.Sheets.book;
import static app.backhaul.io.bids.Sheets.into;
import static org.assertj.core.api.Assertions.assertThat;

import app.backhaul.editing.Field;
import app.backhaul.editing.ProjectCheck;
import app.backhaul.io.export.Export;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.project.ProjectFile;
import app.backhaul.model.Lot;
import app.backhaul.model.PriceBreak;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.Rebate;
import app.backhaul.model.Term;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** A provider sheet holds all that is entered for lots and providers. The projects are made up from the seed. */
class RoundTripProperties {
    private static final List<String> NAMES = List.of(
            "Alder",
            "=1+1",
            "Total",
            "007",
            "'-_x0041_ \"a\", b",
            "no bid",
            "Müller & Söhne",
            "Provider",
            "-",
            "All lots",
            "@home",
            "1,200",
            "Lot",
            "北区");
    private static final Project BASE = ProjectFile.read(Path.of("sample-projects/electronics-tender.backhaul"))
            .project()
            .withProviders(List.of())
            .withLots(List.of(Lot.sole(5000)));

    @Property(tries = 60, seed = "20261220", shrinking = ShrinkingMode.OFF)
    void itComesBackWhole(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Project project = ProjectCheck.check(project(random));
        Path file = Files.createTempFile("providers", random.nextBoolean() ? ".xlsx" : ".csv");
        try {
            Export.providerSheet(project, file);
            // Nothing of the result can then be left over from before.
            Project emptied = project.withEachProvider(
                            provider -> Provider.named(provider.name()).withId(provider.id()))
                    .withEachLot(lot ->
                            lot.isSole() ? lot : lot.withReturns(1).withLoad(7).withWeight(9.0));
            assertComesBack(into(emptied, List.of(book(file)), REPLACE), project);
            assertComesBack(into(project, List.of(book(file)), UPDATE), project);
            if (project.isTender()) {
                Project fresh = into(BASE, List.of(book(file)), UPDATE).project();
                assertThat(fresh.lots())
                        .map(lot -> Arrays.asList(lot.returns(), lot.load(), lot.weight()))
                        .isEqualTo(project.lots().stream()
                                .map(lot -> Arrays.asList(lot.returns(), lot.load(), lot.weight()))
                                .toList());
                assertThat(quotes(fresh)).isEqualTo(quotes(project));
            }
        } finally {
            Files.delete(file);
        }
    }

    private static void assertComesBack(ProviderImport back, Project project) {
        assertThat(back.findings()).noneMatch(Finding::blocks);
        assertThat(back.project().lots()).isEqualTo(project.lots());
        assertThat(back.project().providers()).containsExactlyElementsOf(project.providers());
    }

    private static List<Quote> quotes(Project project) {
        return project.providers().stream()
                .flatMap(provider -> project.lots().stream().map(lot -> provider.quote(lot.id())))
                .toList();
    }

    private static Project project(Random random) {
        List<Lot> lots = random.nextInt(4) == 0
                ? BASE.lots()
                : IntStream.range(0, 1 + random.nextInt(6))
                        .mapToObj(i -> Lot.of("lot" + i, NAMES.get(random.nextInt(NAMES.size())), random.nextInt(9000))
                                .withLoad(random.nextBoolean() ? 1 : number(random))
                                .withWeight(random.nextBoolean() ? null : number(random)))
                        .toList();
        Project project = BASE.withLots(lots);
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        return project.withProviders(names.stream()
                .limit(1 + random.nextInt(5))
                .map(name -> provider(project, name, random))
                .toList());
    }

    private static Provider provider(Project project, String name, Random random) {
        Provider provider = Provider.named(name)
                .withRebates(starts(random, 0)
                        .mapToObj(from -> new Rebate(from, random.nextInt(2000) / 10000.0))
                        .toList());
        for (Field field : Field.entered(project)) {
            provider = field.isName() || (random.nextBoolean() && !field.key().equals("onTime"))
                    ? provider
                    : field.set(provider, value(field, random));
        }
        for (Lot lot : project.lots()) {
            Quote quote = Quote.EMPTY
                    .withBreaks(starts(random, 2)
                            .mapToObj(from -> new PriceBreak(from, number(random) - 2))
                            .toList())
                    .withIncremental(random.nextInt(4) == 0);
            int density = random.nextInt(4);
            for (Field field : lot.isSole() ? List.<Field>of() : Field.ofQuote(project)) {
                quote = random.nextInt(4) >= density
                        ? quote
                        : random.nextInt(20) == 0
                                ? field.setUnreadable(quote, "n/a")
                                : field.set(quote, value(field, random));
            }
            provider = provider.withQuote(lot.id(), random.nextInt(4) == 0 ? null : quote);
        }
        return provider;
    }

    private static LongStream starts(Random random, int least) {
        return random.longs(Math.max(0, random.nextInt(7) - 3), least, 3000)
                .distinct()
                .sorted();
    }

    private static double value(Field field, Random random) {
        if (field.isYesNo()) {
            return random.nextInt(2);
        }
        if (field.isInPercent()) {
            return 2 + random.nextInt(980) / 10.0;
        }
        return field.kind() == Term.Kind.WHOLE
                ? random.nextInt(3000)
                : field.isFraction() ? random.nextInt(500) / 1000.0 : number(random);
    }

    private static double number(Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> random.nextInt(3);
            case 1 -> random.nextInt(20_000) / 1000.0;
            case 2 -> random.nextInt(200_000);
            default -> 50 * random.nextDouble();
        };
    }
}
