package app.backhaul.io.starting;

import app.backhaul.editing.Field;
import app.backhaul.io.bids.layout.BidWords;
import app.backhaul.io.bids.layout.Part;
import app.backhaul.io.bids.layout.Parts;
import app.backhaul.io.importing.ColumnChoice;
import app.backhaul.io.importing.ColumnChoice.Doubt;
import app.backhaul.io.importing.CurrencyMarks;
import app.backhaul.io.importing.Headings;
import app.backhaul.io.importing.Match;
import app.backhaul.io.importing.NameColumn;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.model.criteria.Preference;
import app.backhaul.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Guesses what each column of a table is, from its heading and its cells, and marks what it cannot tell. */
public final class Roles {
    private static final Pattern ANSWERED = Pattern.compile(
            "\\b(?:certif|zertifi|iso\\b|iso\\d|approved|accredited|licen[sc]ed|insured|compliant|has\\b|is\\b|yes no|y n\\b)");
    private static final Pattern NOT_A_LIMIT = Pattern.compile(
            "\\b(?:utili[sz]|used|usage|min\\b|minimum|flexib|varian|storage|warehouse|truck|vehicle|m2|m3|sq|tons?\\b|tonnes?\\b|kg\\b|pallets?\\b)");

    private static final Pattern LEAST =
            Pattern.compile("min(?:imum)? (?:order )?(?:qty|quantity|volume|units)|mindest(?:bestell)?menge");
    /** The buyer's own idea of a price is no part of a bid. */
    private static final Pattern BUYERS =
            Pattern.compile("(?:target|baseline|benchmark|should|ziel) ?(?:price|cost|rate|preis).*");

    private final SourceTable table;
    private final List<Content> contents;
    private final Map<Integer, Field> terms;
    private final List<ColumnChoice<Role>> choices = new ArrayList<>();

    private Roles(SourceTable table) {
        this.table = table;
        this.contents = columns()
                .mapToObj(column -> Content.of(table, column))
                .collect(Collectors.toCollection(ArrayList::new));
        this.terms = Match.terms(table);
    }

    /** One for each column. */
    public static List<ColumnChoice<Role>> guess(SourceTable table) {
        table.checkWidth();
        return new Roles(table).guess(true);
    }

    /** As if the table had no lots and no price breaks. */
    public static List<ColumnChoice<Role>> guessPlain(SourceTable table) {
        table.checkWidth();
        return new Roles(table).guess(false);
    }

    /** The choices once the user has given a column a role, which may answer a question about others too. */
    public static List<ColumnChoice<Role>> with(List<ColumnChoice<Role>> choices, int column, Role role) {
        Doubt answered = role == Role.NAME ? Doubt.NAME : role == Role.COST ? Doubt.COST : Doubt.NONE;
        List<ColumnChoice<Role>> changed = new ArrayList<>();
        for (ColumnChoice<Role> choice : choices) {
            changed.add(
                    role.isSingle() && choice.target() == role
                            ? choice.withTarget(role == Role.NAME ? Role.LEFT_OUT : Role.KEPT)
                            : choice.doubt() == answered ? choice.withDoubt(Doubt.NONE) : choice);
        }
        changed.set(column, choices.get(column).withTarget(role));
        return List.copyOf(changed);
    }

    private List<ColumnChoice<Role>> guess(boolean withBids) {
        NameColumn name = NameColumn.of(table, Set.of()).orElseThrow();
        for (int column = 0; column < table.columns(); column++) {
            ColumnChoice<Role> choice = column == name.column() ? ColumnChoice.of(Role.NAME) : guess(column);
            Role role = choice.target();
            boolean taken = role.isSingle() && choices.stream().anyMatch(earlier -> earlier.target() == role);
            choices.add(
                    name.rivals().contains(column)
                            ? choice.withDoubt(Doubt.NAME)
                            : taken ? choice.withTarget(Role.KEPT) : choice);
        }
        if (withBids) {
            findBids(name.column());
        }
        chooseCost(); // With nothing else to rank by, the commoner direction is a better start than no ranking.
        if (choices.stream().noneMatch(choice -> choice.target().preference().isScored())
                && TableShape.of(table, choices) == TableShape.PROVIDERS) {
            choices.replaceAll(choice -> choice.doubt() == Doubt.DIRECTION
                    ? choice.withTarget(Role.LARGER).withDoubt(Doubt.DIRECTION)
                    : choice);
        }
        return List.copyOf(choices);
    }

    private void findBids(int names) {
        Parts.Guess bids = Parts.guess(table, names, Set.of(), null);
        bids.parts()
                .forEach((column, part) -> choices.set(
                        column,
                        ColumnChoice.of(Role.of(part))
                                .withDoubt(bids.doubtful().contains(column) ? Doubt.SHAPE : Doubt.NONE)));
        if (!bids.parts().containsValue(Part.LOT)) {
            return;
        }
        for (int column : columns()
                .filter(each -> each != names && !bids.parts().containsKey(each))
                .toArray()) {
            String heading = Headings.plain(Headings.name(table.heading(column)));
            if (!contents.get(column).isNumeric()
                    && Content.ofBids(table, column).isNumeric()) {
                contents.set(column, Content.ofBids(table, column));
                choices.set(column, guess(column));
            }
            if (BUYERS.matcher(heading).matches()) {
                choices.set(column, ColumnChoice.of(Role.LEFT_OUT));
            } else if (BidWords.isReduction(heading)
                    && choices.get(column).target().preference().isScored()) {
                choices.set(column, ColumnChoice.of(Role.KEPT));
            } else if (LEAST.matcher(heading).matches()
                    && choices.stream().noneMatch(choice -> choice.target() == Role.MIN_ORDER)) {
                choices.set(column, ColumnChoice.of(Role.MIN_ORDER));
            }
        }
        // The lots have settled which words are not the providers' names.
        if (choices.stream().filter(choice -> choice.doubt() == Doubt.NAME).count() == 1
                && Headings.namesProviders(table.heading(names))) {
            choices.set(names, ColumnChoice.of(Role.NAME));
        }
    }

    private boolean isFirstBreak(int column) {
        return choices.stream().anyMatch(choice -> choice.target() == Role.BREAK_COST)
                && Parts.isFirstBreak(table.heading(column));
    }

    private ColumnChoice<Role> guess(int column) {
        String heading = table.heading(column);
        Content content = contents.get(column);
        if (content.cells().isEmpty()
                || CurrencyMarks.isCurrencyColumn(table, column)
                || Words.key(Headings.name(heading)).equals(Words.key(Field.EXCLUDED.name()))) {
            return ColumnChoice.of(Role.LEFT_OUT);
        }
        if (content.isYesNo()
                || (content.isWholeUpTo(1)
                        && (heading.endsWith("?")
                                || ANSWERED.matcher(Headings.plain(heading)).find()))) {
            return ColumnChoice.of(Role.YES_NO).withWords(Words.guess(table.words(column)));
        }
        if (!content.isNumeric()) {
            Map<String, Double> words = Words.guess(table.words(column));
            return words.isEmpty()
                    ? ColumnChoice.of(Role.LEFT_OUT)
                    : (Words.areJudgements(words.keySet()) ? ColumnChoice.of(Role.LARGER) : criterion(column))
                            .withWords(words);
        }
        if (heading.isEmpty()
                || (!Headings.isMeasure(heading)
                        && !terms.containsKey(column)
                        && (Headings.isIdentifier(heading)
                                || (Headings.namesOrders(heading) && !heading.endsWith("s"))
                                || (column == 0 && content.isSerial())))) {
            return ColumnChoice.of(Role.LEFT_OUT);
        }
        if ((looksGraded(column) || Headings.hasScale(heading))
                && (Headings.isCost(heading) || Headings.isCapacity(heading))
                && !Headings.isGrade(heading)) {
            return ColumnChoice.of(Role.KEPT).withDoubt(Doubt.DIRECTION);
        }
        return term(column).map(ColumnChoice::of).orElseGet(() -> criterion(column));
    }

    private Optional<Role> term(int column) {
        String heading = table.heading(column);
        if (contents.get(column).isPercent()
                || Headings.isGrade(table.group(column) + " " + heading)
                || (NOT_A_LIMIT.matcher(Headings.plain(heading)).find()
                        && (Headings.isCapacity(heading) || Headings.isBudget(heading)))) {
            return Optional.empty();
        }
        if (terms.containsKey(column)) {
            return Stream.of(Role.values())
                    .filter(role -> Objects.equals(role.field(), terms.get(column)))
                    .findFirst()
                    .or(() -> Optional.of(Role.KEPT));
        }
        if (Headings.isPercent(heading)) {
            return Optional.empty();
        }
        if (Headings.isBudget(heading) || Headings.isCapacity(heading)) {
            return Optional.of(Headings.isBudget(heading) ? Role.BUDGET : Role.CAPACITY);
        }
        return CostClaim.isFixed(heading) ? Optional.of(Role.FIXED_COST) : Optional.empty();
    }

    /** A column whose direction is unknown is not scored, so that no guess of ours sways the plan. */
    private ColumnChoice<Role> criterion(int column) {
        Content content = contents.get(column);
        if (content.isConstant()) {
            return ColumnChoice.of(Role.KEPT);
        }
        String heading = Headings.isGrade(table.group(column)) ? table.group(column) : table.heading(column);
        return Headings.direction(heading)
                .or(() -> Headings.direction(content.unit()))
                .map(better -> ColumnChoice.of(better == Preference.SMALLER ? Role.SMALLER : Role.LARGER))
                .orElse(ColumnChoice.of(Role.KEPT).withDoubt(Doubt.DIRECTION));
    }

    /** On a scorecard, "Price" is marked out of 5 or 10 like the rest. */
    private boolean looksGraded(int column) {
        long graded =
                contents.stream().filter(content -> content.isWholeUpTo(10)).count();
        long numeric = contents.stream().filter(Content::isNumeric).count();
        boolean allOutOfFive = contents.stream().filter(Content::isNumeric).allMatch(content -> content.isWholeUpTo(5));
        return contents.get(column).isWholeUpTo(10)
                && CurrencyMarks.in(table, column).isEmpty()
                && CostClaim.of(table.heading(column), "", contents.get(column)).compareTo(CostClaim.PER_UNIT) < 0
                && (graded >= 6 || (graded == numeric && graded >= (allOutOfFive ? 3 : 5)));
    }

    private void chooseCost() {
        List<CostClaim> claims = columns()
                .mapToObj(column -> choices.get(column).target().isCriterion() && !looksGraded(column)
                        ? CostClaim.of(
                                isFirstBreak(column) ? ProjectFromTable.UNIT_PRICE : table.heading(column),
                                table.group(column),
                                contents.get(column))
                        : CostClaim.NONE)
                .toList();
        CostClaim best = Collections.max(claims);
        if (best == CostClaim.NONE) {
            // With no other price beside it, "Current price" is the quote.
            choices.replaceAll(choice -> choice.target() == Role.COST_TODAY ? choice.withTarget(Role.COST) : choice);
        }
        List<Integer> claimants = columns()
                .filter(column -> best != CostClaim.NONE && claims.get(column) == best)
                .boxed()
                .toList();
        boolean clear = claimants.size() == 1 && best != CostClaim.DOUBTFUL;
        claimants.forEach(column -> choices.set(
                column,
                clear
                        ? choices.get(column).withTarget(Role.COST)
                        : choices.get(column).withDoubt(Doubt.COST)));
    }

    private IntStream columns() {
        return IntStream.range(0, table.columns());
    }
}
