package app.backhaul.report;

import app.backhaul.analysis.Award;
import app.backhaul.analysis.Evaluation;
import app.backhaul.analysis.Overrun;
import app.backhaul.analysis.Workload;
import app.backhaul.arithmetic.Tolerance;
import app.backhaul.formula.Formulas;
import app.backhaul.model.Project;
import app.backhaul.model.QuoteTerm;
import app.backhaul.model.Term;
import app.backhaul.model.criteria.Preference;
import app.backhaul.ranking.Standing;
import app.backhaul.report.wording.Phrases;
import app.backhaul.report.wording.StandingWords;
import app.backhaul.report.wording.ValueWords;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one provider is told. It is made from that provider's own workload, so it can hold nobody else's name or figures. */
public record Letter(String provider, List<String> paragraphs, Table award, List<String> toConfirm) {
    /**
     * What the sender adds to all of them.
     *
     * @param note for those who get work; it and the sender may be empty, or have several lines
     */
    public record Cover(String subject, String note, String sender, Disclosure disclosure) {
        public static Cover of(Project project) {
            return new Cover(project.name(), "", "", Disclosure.USUAL);
        }
    }

    /**
     * What a manager may want to keep from providers.
     *
     * @param limits which limit an unacceptable offer is past
     * @param figures those on which a winner was assessed, of which some may be the manager's own
     */
    public record Disclosure(boolean limits, boolean figures) {
        public static final Disclosure USUAL = new Disclosure(true, false);
    }

    /** One for each provider, with or without work. Throws {@link BadInputException} where there is no plan. */
    public static List<Letter> of(Evaluation evaluation, Disclosure disclosure) {
        if (evaluation.plan() == null) {
            throw new BadInputException("There are no letters to write. " + PlanSections.headline(evaluation));
        }
        Project project = evaluation.project();
        return evaluation.workloads().stream()
                .map(workload -> of(workload, project, disclosure))
                .toList();
    }

    public boolean awardsWork() {
        return !toConfirm.isEmpty();
    }

    private static Letter of(Workload own, Project project, Disclosure disclosure) {
        String currency = project.currency();
        List<Award> won =
                own.awards().stream().filter(award -> award.quantity() > 0).toList();
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add(
                won.isEmpty()
                        ? "Thank you for your offer. We are not able to award you any returns this time."
                        : "Thank you for your offer. We are pleased to award you "
                                + Numbers.count(own.quantity(), "return")
                                + (own.spend() < 0 ? ", for which you pay us " : ", for a total of ")
                                + Numbers.money(Math.abs(own.spend()), currency, 2) + ".");
        if (won.isEmpty()
                && own.awards().stream()
                        .anyMatch(award ->
                                award.standing().isRanked() && !award.standing().isExcluded())) {
            paragraphs.add(
                    (own.awards().stream().allMatch(award -> award.standing().isRanked())
                                    ? "Your offer met all our requirements. "
                                    : "")
                            + "We weighed price and quality together, and other offers suited us better.");
        }
        own.awards().stream()
                .filter(award -> !award.standing().isRanked())
                .map(award -> flaw(award, disclosure))
                .forEach(paragraphs::add);
        List<String> lost = own.awards().stream()
                .filter(award -> award.quantity() == 0 && award.standing().isRanked())
                .map(award -> award.standing().lot().name())
                .toList();
        if (!won.isEmpty() && !lost.isEmpty()) {
            paragraphs.add("This time we do not award you " + String.join("; ", lost) + ".");
        }
        won.forEach(award -> reachedBreak(award, currency).ifPresent(paragraphs::add));
        if (!won.isEmpty() && own.discount() > 0) {
            paragraphs.add("The award reaches your rebate of " + Numbers.percent(own.discount())
                    + ", which the amounts below include.");
        }
        double ownFixed = own.provider().termOr(Term.FIXED_COST, 0);
        if (!won.isEmpty() && ownFixed > 0) {
            paragraphs.add("The total includes your fixed cost of " + Numbers.money(ownFixed, currency, 2) + ".");
        }
        Table table = Table.of(own.awards())
                .ifAny("Lot", award -> Cell.lot(award.standing().lot()), Cell.text("Total"))
                .column(
                        "Returns awarded",
                        award -> Cell.whole(award.quantity()),
                        own.awards().size() > 1 ? Cell.whole(own.quantity()) : Cell.BLANK)
                .ifAny(
                        "Your unit cost",
                        award -> Cell.exactPrice(award.standing().unitCost(), currency))
                .ifAny(
                        "After breaks and rebates",
                        award -> Tolerance.same(
                                        award.averagePrice(own.discount()),
                                        award.standing().unitCost())
                                ? Cell.BLANK
                                : Cell.exactPrice(award.averagePrice(own.discount()), currency))
                .ifAny(
                        "Fixed cost",
                        award -> award.quantity() == 0
                                ? Cell.BLANK
                                : Cell.money(award.standing().quote().term(QuoteTerm.FIXED_COST), currency))
                .ifAny(
                        "Amount",
                        award -> award.quantity() == 0 ? Cell.BLANK : Cell.price(award.spend(), currency),
                        own.awards().size() > 1 ? Cell.price(own.spend(), currency) : Cell.BLANK)
                .build();
        List<String> toConfirm = new ArrayList<>();
        own.overruns().forEach(overrun -> toConfirm.add(confirmation(overrun, own, currency)));
        if (!won.isEmpty()) {
            toConfirm.add("That you accept "
                    + (won.size() == 1 ? "this quantity at this price." : "these quantities at these prices."));
        }
        if (disclosure.figures()) {
            List<String> priced = new Formulas(project).unitCostIds();
            won.forEach(award -> figures(award.standing(), project, priced).ifPresent(toConfirm::add));
        }
        return new Letter(
                own.name(),
                paragraphs,
                own.awards().size() > 1 ? table : new Table(table.headings(), table.rows()),
                toConfirm);
    }

    private static String flaw(Award award, Disclosure disclosure) {
        Standing standing = award.standing();
        // A figure may be the manager's own, such as from a delivery log, so it is not called the provider's.
        return standing.status() == Standing.Status.UNACCEPTABLE
                ? "On the figures that we hold, your offer" + Phrases.inLot(standing.lot())
                        + " does not meet our requirements."
                        + (disclosure.limits() ? " " + StandingWords.reason(standing) : "")
                : "We lacked the figures to assess your offer" + Phrases.inLot(standing.lot()) + ". "
                        + StandingWords.reason(standing);
    }

    private static Optional<String> reachedBreak(Award award, String currency) {
        return award.standing().quote().breaks().stream()
                .filter(step -> step.from() <= award.quantity())
                .reduce((lower, higher) -> higher)
                .map(step -> "The award" + Phrases.inLot(award.standing().lot()) + " reaches your price of "
                        + Cell.exactPrice(step.unitCost(), currency).display() + " from "
                        + Numbers.count(step.from(), "return") + ".");
    }

    /** Those that were entered and count, apart from the price. */
    private static Optional<String> figures(Standing standing, Project project, List<String> priced) {
        String figures = project.criteria().stream()
                .filter(c -> c.preference() != Preference.NONE && !c.isDerived() && !priced.contains(c.id()))
                .flatMap(c -> Stream.ofNullable(standing.provider().value(standing.quote(), c.id()))
                        .map(value -> c.name() + " " + ValueWords.of(c, value)))
                .collect(Collectors.joining("; "));
        return figures.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The figures on which we assessed you" + Phrases.inLot(standing.lot()) + ": " + figures + ".");
    }

    /** The budget is the manager's own figure, and stays out of the letter. */
    private static String confirmation(Overrun overrun, Workload own, String currency) {
        if (overrun.limit() == Term.BUDGET) {
            return "The total of " + Numbers.money(overrun.used(), currency, 2) + ".";
        }
        String amount = overrun.lot() == null && overrun.used() != own.quantity()
                ? "this work, which takes up " + Numbers.plain(overrun.used()) + " of your capacity"
                : Numbers.count((long) overrun.used(), "return") + Phrases.inLot(overrun.lot());
        return "That you can take " + amount + ": " + Numbers.whole((long) overrun.excess())
                + " above stated capacity, which is " + Numbers.plain(overrun.stated()) + ".";
    }
}
