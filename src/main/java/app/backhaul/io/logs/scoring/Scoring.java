package app.backhaul.io.logs.scoring;

import app.backhaul.editing.Field;
import app.backhaul.editing.LimitSuggestion;
import app.backhaul.editing.ProjectCheck;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.logs.DeliveryLog;
import app.backhaul.io.logs.Measure;
import app.backhaul.io.logs.Naming;
import app.backhaul.io.logs.Scorecard;
import app.backhaul.io.logs.Tally;
import app.backhaul.model.Lot;
import app.backhaul.model.Names;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.Quote;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.Grade;
import app.backhaul.model.criteria.Preference;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a log's figures into a project. It makes no bid: a provider's figures for a lot go only to a quote that it has. */
public final class Scoring {
    private final Project before;
    private final Scorecard card;
    private final Uses uses;
    private final List<Finding> findings = new ArrayList<>();
    private Project project;

    private Scoring(Project before, Scorecard card, Uses uses) {
        this.before = before;
        this.card = card;
        this.uses = uses;
        Set<String> known = before.providers().stream().map(Provider::name).collect(Collectors.toSet());
        project = before.withProviders(Stream.concat(
                        before.providers().stream(),
                        card.providers().keySet().stream()
                                .filter(name -> !known.contains(name))
                                .map(Provider::named))
                .toList());
    }

    /** What the project would become. */
    public static ProviderImport of(Project project, DeliveryLog log, Naming providers, Naming lots, Uses uses) {
        Scoring scoring = new Scoring(
                project,
                Scorecard.of(log, uses.period(), providers.renaming(name -> ""), lots.renaming(name -> "")),
                uses);
        scoring.note(Finding.Kind.CHECK, "Not in the project, and left out: ", providers.leftOut());
        scoring.note(
                Finding.Kind.CHECK,
                "Not among the lots, so their orders count only for the provider as a whole: ",
                lots.leftOut());
        if (!project.isTender() && log.lots().size() > 1) {
            scoring.findings.add(
                    new Finding(
                            Finding.Kind.NOTE,
                            "The project has no lots, so each provider gets the figures of all its orders. Start from a spreadsheet can make a tender of the log's lots."));
        }
        return scoring.apply(canGiveVolumes(project, log) && uses.volumes(), providers.isInDoubt());
    }

    /** A tender's split is by lot, so the log must name those. */
    public static boolean canGiveVolumes(Project project, DeliveryLog log) {
        return !project.isTender() || !log.lots().isEmpty();
    }

    private ProviderImport apply(boolean volumes, boolean namesInDoubt) {
        List<String> filled = new ArrayList<>();
        for (Measure measure : card.measures()) {
            Target target = uses.target(measure);
            Criterion criterion = target.isNew() ? add(measure) : target.criterion();
            if (criterion != null) {
                project = project.withEachProvider(provider -> scored(provider, measure, criterion));
                filled.add(criterion.name());
                check(measure, criterion, target.isNew());
            }
        }
        if (volumes) {
            project.lots().forEach(this::takeVolumes);
            filled.add("today's split");
        }
        if (card.providers().isEmpty() && !namesInDoubt) {
            findings.add(new Finding(
                    Finding.Kind.LAYOUT,
                    "None of the project's providers has an order here. Say under Names who is who."));
        } else if (filled.isEmpty()) {
            findings.add(new Finding(Finding.Kind.LAYOUT, "Choose a criterion for at least one figure."));
        }
        note(
                Finding.Kind.NOTE,
                "New providers: ",
                project.providers().stream()
                        .skip(before.providers().size())
                        .map(Provider::name)
                        .toList());
        note(
                Finding.Kind.NOTE,
                "With no order here, these keep their values: ",
                names(provider -> !card.providers().containsKey(provider.name())));
        findings.sort(Comparator.comparing(Finding::kind));
        return new ProviderImport(
                ProjectCheck.check(project),
                Finding.listing(
                        "From " + Numbers.count(card.orders(), "order") + " of "
                                + Numbers.count(card.providers().size(), "provider") + ": ",
                        filled),
                List.copyOf(findings));
    }

    private Criterion add(Measure measure) {
        String name = Names.freshName(
                measure.name(), project.criteria().stream().map(Criterion::name).collect(Collectors.toSet()));
        Criterion bare = Criterion.unscored(Names.freshId(project, name), name, measure.unit());
        Preference preference = direction(measure).orElse(Preference.NONE);
        if (preference == Preference.NONE) {
            findings.add(new Finding(
                    Finding.Kind.CHECK,
                    name + " is not scored until you say, on the Criteria page, whether smaller or larger is better."));
        }
        if (preference != Preference.NONE) {
            findings.add(new Finding(
                    Finding.Kind.CHECK,
                    name + " gets limits that only spread its figures out. Set your own on the Criteria page."));
        }
        Criterion criterion = LimitSuggestion.suggest(
                bare,
                preference,
                Stream.concat(Stream.of(card), project.lots().stream().flatMap(lot -> ofLot(lot).stream()))
                        .flatMap(each -> each.providers().values().stream())
                        .filter(line -> line.total().restsOn(measure) > 0)
                        .mapToDouble(
                                line -> Target.value(bare, measure, line.total().figure(measure)))
                        .toArray());
        project = project.withCriteria(
                Stream.concat(project.criteria().stream(), Stream.of(criterion)).toList());
        return criterion;
    }

    private Provider scored(Provider provider, Measure measure, Criterion criterion) {
        Field field = Field.of(criterion);
        Provider changed = tally(card, provider, measure)
                .map(tally -> field.set(provider, Target.value(criterion, measure, tally.figure(measure))))
                .orElse(provider);
        Map<String, Quote> quotes = new HashMap<>(provider.quotes());
        for (Lot lot : project.lots()) {
            ofLot(lot)
                    .flatMap(own -> tally(own, provider, measure))
                    .ifPresent(tally -> quotes.computeIfPresent(
                            lot.id(),
                            (id, quote) -> field.set(quote, Target.value(criterion, measure, tally.figure(measure)))));
        }
        return changed.withQuotes(quotes);
    }

    private void check(Measure measure, Criterion criterion, boolean isNew) {
        String name = criterion.name();
        if (isNew && criterion.preference().isScored()) {
            Gaps gaps = new Gaps(project, criterion);
            note(
                    Finding.Kind.CHECK,
                    uses.fillsGaps()
                            ? name + " is the others' average, and no record of their own, for: "
                            : "No work until " + name + " is filled in for: ",
                    gaps.names());
            project = uses.fillsGaps() ? gaps.filled() : project;
        }
        note(Finding.Kind.CHECK, "This replaces the " + name + " of: ", Replaced.between(before, project, criterion));
        if (direction(measure)
                .filter(better -> criterion.preference().sides().size() == 1 && better != criterion.preference())
                .isPresent()) {
            findings.add(new Finding(
                    Finding.Kind.CHECK,
                    name + " is scored the other way round from " + measure.name() + ": "
                            + criterion.preference().label().toLowerCase(Locale.ROOT) + "."));
        }
        note(
                Finding.Kind.CHECK,
                "Unacceptable on " + name + ", and so without work: ",
                project.providers().stream()
                        .filter(provider -> tally(card, provider, measure).isPresent())
                        .flatMap(provider -> project.lots().stream()
                                .filter(lot -> isUnacceptable(provider, lot, criterion))
                                .map(lot -> place(provider, lot)))
                        .toList());
        note(
                Finding.Kind.NOTE,
                "These quotes keep their own " + name + ": ",
                project.providers().stream()
                        .filter(provider -> tally(card, provider, measure).isPresent())
                        .flatMap(provider -> project.lots().stream()
                                .filter(lot -> provider.quotes()
                                                .getOrDefault(lot.id(), Quote.EMPTY)
                                                .values()
                                                .containsKey(criterion.id())
                                        && ofLot(lot)
                                                .flatMap(own -> tally(own, provider, measure))
                                                .isEmpty())
                                .map(lot -> place(provider, lot)))
                        .toList());
        note(
                Finding.Kind.CHECK,
                name + " rests on fewer than " + Tally.FEW + " orders for: ",
                project.providers().stream()
                        .flatMap(provider -> project.lots().stream()
                                .filter(lot -> provider.quote(lot.id()) != null
                                        && ofLot(lot)
                                                .flatMap(own -> tally(own, provider, measure))
                                                .filter(tally -> tally.restsOnFew(measure))
                                                .isPresent())
                                .map(lot -> place(provider, lot)))
                        .toList());
    }

    /** Whoever has no order in a lot that the log covers has none of it today. */
    private void takeVolumes(Lot lot) {
        Scorecard own = lot.isSole() ? card : card.lots().get(lot.name());
        if (own == null) {
            return;
        }
        Field today = Field.of(QuoteTerm.CURRENT);
        project = project.withEachProvider(provider -> {
            Scorecard.Line line = own.providers().get(provider.name());
            Quote quote = provider.quote(lot.id());
            return quote == null
                    ? provider
                    : provider.withQuote(
                            lot.id(),
                            today.set(
                                    quote,
                                    line == null
                                            ? null
                                            : Double.valueOf(line.total().volume())));
        });
        note(
                Finding.Kind.CHECK,
                "Today's split of " + lot.name() + " leaves out those with no quote for it: ",
                names(provider -> own.providers().containsKey(provider.name()) && provider.quote(lot.id()) == null));
    }

    /** The lot's own orders, where its quotes are to get their figures. */
    private Optional<Scorecard> ofLot(Lot lot) {
        return uses.byLot() && !lot.isSole() ? Optional.ofNullable(card.lots().get(lot.name())) : Optional.empty();
    }

    private static Optional<Tally> tally(Scorecard of, Provider provider, Measure measure) {
        return Optional.ofNullable(of.providers().get(provider.name()))
                .map(Scorecard.Line::total)
                .filter(tally -> tally.restsOn(measure) > 0);
    }

    private static boolean isUnacceptable(Provider provider, Lot lot, Criterion criterion) {
        Quote quote = provider.quote(lot.id());
        Double value = quote == null ? null : provider.value(quote, criterion.id());
        return value != null && lot.inForce(criterion).grade(value) == Grade.UNACCEPTABLE;
    }

    private static Optional<Preference> direction(Measure measure) {
        return switch (measure.kind()) {
            case ON_TIME, FILL_RATE -> Optional.of(Preference.LARGER);
            case LEAD_DAYS -> Optional.of(Preference.SMALLER);
            case MEAN -> Headings.direction(measure.heading());
        };
    }

    private static String place(Provider provider, Lot lot) {
        return lot.isSole() ? provider.name() : provider.name() + " (" + lot.name() + ")";
    }

    private List<String> names(Predicate<Provider> test) {
        return project.providers().stream().filter(test).map(Provider::name).toList();
    }

    private void note(Finding.Kind kind, String lead, List<String> items) {
        if (!items.isEmpty()) {
            findings.add(new Finding(kind, Finding.listing(lead, items)));
        }
    }
}
