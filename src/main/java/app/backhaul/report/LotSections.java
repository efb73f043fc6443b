package app.backhaul.report;

import app.backhaul.analysis.Award;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Workload;
import app.backhaul.analysis.ranks.Duel;
import app.backhaul.editing.Field;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.ranking.Rankings;
import app.backhaul.ranking.Standing;
import app.backhaul.report.wording.Phrases;
import app.backhaul.report.wording.RankWords;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What a tender adds to a report: its lots, who leads and wins in each, and the quotes. */
final class LotSections {
    private record Tier(Provider provider, String lot, String kind, long from, Cell amount) {}

    private LotSections() {}

    static Section awards(Evaluation evaluation) {
        Project project = evaluation.project();
        Map<String, List<Award>> byLot = evaluation.awards().stream()
                .sorted(Comparator.comparingLong(Award::quantity).reversed())
                .collect(Collectors.groupingBy(award -> award.standing().lot().id()));
        Function<Lot, List<Award>> awards = lot -> byLot.getOrDefault(lot.id(), List.of());
        double ofLots = evaluation.awards().stream().mapToDouble(Award::spend).sum();
        double fixed =
                evaluation.workloads().stream().mapToDouble(Workload::spend).sum() - ofLots;
        return Section.of(
                "Lot by lot",
                "Costs are after price breaks and rebates."
                        + (fixed < 0.005
                                ? ""
                                : " Providers' own fixed costs, " + Numbers.money(fixed, project.currency())
                                        + " in all, come on top."),
                Table.of(project.lots())
                        .column("Lot", Cell::lot, Cell.text("Total"))
                        .column("Returns", lot -> Cell.whole(lot.returns()), Cell.whole(project.returns()))
                        .column(
                                "Cost",
                                lot -> Cell.money(
                                        awards.apply(lot).stream()
                                                .mapToDouble(Award::spend)
                                                .sum(),
                                        project.currency()),
                                Cell.money(ofLots, project.currency()))
                        .text(
                                "Who gets them",
                                lot -> Phrases.list(awards.apply(lot).stream()
                                        .map(award -> award.name() + " " + Numbers.whole(award.quantity()) + " at "
                                                + Numbers.money(
                                                        award.averagePrice(evaluation
                                                                .workload(award.standing()
                                                                        .provider()
                                                                        .id())
                                                                .discount()),
                                                        project.currency(),
                                                        2))
                                        .toList()))
                        .build());
    }

    static Section matrix(Evaluation evaluation) {
        Table.Builder<Lot> table = Table.of(evaluation.project().lots())
                .column("Lot", Cell::lot)
                .column("Returns", lot -> Cell.whole(lot.returns()));
        evaluation
                .winners()
                .forEach(winner -> table.column(
                        winner.name(),
                        lot -> winner.award(lot.id())
                                .map(award -> Cell.whole(award.quantity()))
                                .orElse(Cell.BLANK)));
        return Section.of(
                "Lots by providers",
                "The returns that each provider gets of each lot. A blank is no bid.",
                table.build());
    }

    static Section leaders(Rankings rankings) {
        return Section.of(
                "Who leads where",
                "Each lot ranks its own quotes. A score adds up how far each value is from ideal, so lower is better.",
                Table.of(rankings.lots())
                        .column("Lot", ranking -> Cell.lot(ranking.lot()))
                        .column(
                                "Quotes",
                                ranking -> Cell.whole(ranking.standings().size()))
                        .column(
                                "First",
                                ranking -> ranking.ranked().stream()
                                        .findFirst()
                                        .map(Cell::name)
                                        .orElse(Cell.text("Nobody")))
                        .text(
                                "Why",
                                ranking -> ranking.ranked().size() < 2
                                        ? ""
                                        : RankWords.duel(new Duel(
                                                ranking,
                                                ranking.ranked().get(0),
                                                ranking.ranked().get(1))))
                        .build());
    }

    static Section lots(Project project) {
        return Section.of(
                "Lots",
                "A lot's load is how much of a provider's capacity one of its returns takes up.",
                Table.of(project.lots())
                        .column("Lot", Cell::lot)
                        .column("Returns", lot -> Cell.whole(lot.returns()))
                        .column("Load", lot -> Cell.of(Cell.Format.PLAIN, lot.load()))
                        .ifAny("Weight", lot -> Cell.of(Cell.Format.PLAIN, lot.weight()))
                        .ifAny("Rules", lot -> Cell.text(Inputs.describe(project, lot.rules())))
                        .ifAny("Its own limits", lot -> Cell.text(Inputs.ownLimits(project, lot)))
                        .build());
    }

    /** Only the figures that some quote has of its own, or that follow from those. */
    static Section quotes(Evaluation evaluation) {
        Project project = evaluation.project();
        List<Standing> quotes = evaluation.rankings().standings().toList();
        Table.Builder<Standing> table =
                Table.of(quotes).column("Lot", s -> Cell.lot(s.lot())).column("Provider", Cell::name);
        for (Field field : Field.ofQuote(project)) {
            if (field.isDerived()
                    || quotes.stream()
                            .anyMatch(s -> field.get(s.quote()) != null
                                    || s.quote().unreadable().containsKey(field.key()))) {
                table.ifAny(
                        field.heading(),
                        s -> InputSections.cell(
                                project,
                                field,
                                s,
                                field.isValue() ? s.provider().value(s.quote(), field.key()) : field.get(s.quote()),
                                s.quote().unreadable().get(field.key())));
            }
        }
        return Section.of(
                "Quotes",
                "What each provider offers for each lot. Anything else is as under Providers.",
                table.build());
    }

    /** Empty where there are none. */
    static Optional<Section> tiers(Evaluation evaluation) {
        String currency = evaluation.project().currency();
        List<Tier> tiers = new ArrayList<>();
        evaluation
                .rankings()
                .standings()
                .forEach(s -> s.quote()
                        .breaks()
                        .forEach(step -> tiers.add(new Tier(
                                s.provider(),
                                s.lot().name(),
                                s.quote().incremental()
                                        ? "Unit cost of the returns from there up"
                                        : "Unit cost of all its returns",
                                step.from(),
                                Cell.price(step.unitCost(), currency)))));
        evaluation
                .project()
                .providers()
                .forEach(p -> p.rebates()
                        .forEach(rebate -> tiers.add(new Tier(
                                p,
                                "",
                                "Rebate on all that it charges",
                                rebate.from(),
                                Cell.of(Cell.Format.PERCENT, rebate.discount())))));
        return Optional.of(tiers)
                .filter(all -> !all.isEmpty())
                .map(all -> Section.of(
                        "Price breaks and rebates",
                        "A rebate goes by a provider's total, and leaves fixed costs and credits alone.",
                        Table.of(all)
                                .column("Provider", tier -> Cell.name(tier.provider()))
                                .ifAny("Lot", tier -> Cell.text(tier.lot()))
                                .column("From", tier -> Cell.whole(tier.from()))
                                .text("Kind", Tier::kind)
                                .column("Amount", Tier::amount)
                                .build()));
    }
}
