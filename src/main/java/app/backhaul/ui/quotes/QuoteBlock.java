package app.backhaul.ui.quotes;

import app.backhaul.editing.Field;
import app.backhaul.editing.Lots;
import app.backhaul.editing.Steering;
import app.backhaul.editing.Typed;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.model.Provider;
import app.backhaul.model.ProviderId;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Words;
import app.backhaul.text.WrittenNumber;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Applies a typed or pasted block to the quotes. Names and headings that come with it say where its figures go, whatever
 * their order. An entry that is no usable number is kept as it was typed.
 */
final class QuoteBlock {
    private static final Set<String> NO_BID =
            Set.of(QuoteCells.NO_BID, "nobid", "no quote", "nb", "n/a", "-", "–", "—");

    private final Project project;
    private final QuoteCells cells;
    private final List<Slot> slots;
    private final Function<Slot, Stream<String>> headings;
    private final Map<ProviderId, Provider> present = new LinkedHashMap<>();
    private final List<Provider> added = new ArrayList<>();

    /** {@code slots} are the sheet's columns after the names, and {@code headings} gives what each may be called. */
    QuoteBlock(Project project, List<Slot> slots, Function<Slot, Stream<String>> headings) {
        this.project = project;
        this.slots = slots;
        this.headings = headings;
        cells = new QuoteCells(project);
        project.providers().forEach(provider -> present.put(provider.id(), provider));
    }

    /** {@code rows} are the providers from the block's first row down. Throws to refuse. */
    Project put(List<ProviderId> rows, int column, List<List<String>> block) {
        int skip = column == 0 ? 1 : 0;
        List<Slot> headed = block.size() > 1
                ? headed(block.get(0).subList(skip, block.get(0).size()))
                : List.of();
        List<Slot> targets = headed.isEmpty() ? slots.subList(column + skip - 1, slots.size()) : headed;
        List<List<String>> body = block.subList(headed.isEmpty() ? 0 : 1, block.size());
        boolean hasFigures =
                body.stream().flatMap(texts -> texts.stream().skip(skip)).anyMatch(text -> !text.isBlank());
        Set<String> seen = new HashSet<>();
        for (int r = 0; r < body.size(); r++) {
            List<String> texts = body.get(r);
            String name = skip == 0 || texts.isEmpty() ? "" : Words.tidy(texts.get(0));
            List<String> figures = texts.stream().skip(skip).map(String::strip).toList();
            UnaryOperator<Provider> fill = provider -> filled(provider, targets, figures, hasFigures);
            if (!name.isEmpty() && !seen.add(Words.identity(name))) {
                throw new BadInputException("\"" + name + "\" is there twice. Use Import for a row for each quote.");
            }
            Optional<ProviderId> id =
                    !name.isEmpty() ? named(name) : r < rows.size() ? Optional.of(rows.get(r)) : Optional.empty();
            if (id.isPresent()) {
                present.computeIfPresent(id.get(), (unused, provider) -> fill.apply(provider));
            } else if (!name.isEmpty()) {
                added.add(fill.apply(newcomer(name, hasFigures)));
            } else if (!figures.stream().allMatch(String::isEmpty)) {
                throw new BadInputException(
                        "There is no provider for the figures below the last row. Type its name first.");
            }
        }
        return Steering.pinned(
                project,
                project.withProviders(
                        Stream.concat(present.values().stream(), added.stream()).toList()));
    }

    /** It bids where its row has figures; with a name alone, for the lots in sight. */
    private Provider newcomer(String name, boolean hasFigures) {
        List<Lot> lots = slots.stream().map(Slot::lot).distinct().toList();
        return hasFigures ? Provider.named(name) : Lots.biddingForAll(project.withLots(lots), Provider.named(name));
    }

    private Optional<ProviderId> named(String name) {
        return present.values().stream()
                .filter(provider -> Words.identity(provider.name()).equals(Words.identity(name)))
                .min(Comparator.comparing(provider -> !provider.name().equals(name)))
                .map(Provider::id);
    }

    /** Empty where the texts are no headings. */
    private List<Slot> headed(List<String> texts) {
        List<Optional<Slot>> found = texts.stream()
                .map(text -> slots.stream()
                        .filter(slot ->
                                headings.apply(slot).map(Words::identity).anyMatch(Words.identity(text)::equals))
                        .findFirst())
                .toList();
        // A lot may be named "10", and so may a price.
        boolean areHeadings = found.stream().allMatch(Optional::isPresent)
                || IntStream.range(0, texts.size())
                        .anyMatch(i -> found.get(i).isPresent() && WrittenNumber.parse(texts.get(i)) == null);
        return !areHeadings
                ? List.of()
                : IntStream.range(0, texts.size())
                        .mapToObj(i -> found.get(i)
                                .orElseThrow(() -> new BadInputException("No column here is headed \"" + texts.get(i)
                                        + "\". Leave it out, or use Import.")))
                        .toList();
    }

    private Provider filled(Provider before, List<Slot> targets, List<String> texts, boolean hasFigures) {
        if (texts.stream().skip(targets.size()).anyMatch(text -> !text.isEmpty())) {
            throw new BadInputException(
                    "The block is wider than the table from here. Paste it further left, or use Import.");
        }
        Provider provider = before;
        Set<String> entered = new HashSet<>();
        Set<String> withdrawn = new HashSet<>();
        for (int i = 0; i < Math.min(targets.size(), texts.size()); i++) {
            Slot slot = targets.get(i);
            String text = texts.get(i);
            if (NO_BID.contains(Words.identity(text))) {
                withdrawn.add(slot.lot().id());
                text = "";
            } else if (text.isEmpty() && hasFigures && cells.isHollow(before, slot)) {
                // A hole among pasted prices.
                withdrawn.add(slot.lot().id());
            }
            if (!slot.isWorkedOut()) {
                provider = withEntry(provider, slot, text);
                if (!text.isEmpty() && !slot.field().equals(Field.EXCLUDED)) {
                    entered.add(slot.lot().id());
                }
            }
        }
        // A dash beside other figures of the same quote is only a blank.
        withdrawn.removeAll(entered);
        for (String lot : withdrawn) {
            provider = provider.withQuote(lot, null);
        }
        return provider;
    }

    private static Provider withEntry(Provider provider, Slot slot, String text) {
        Field field = slot.field();
        if (provider.quote(slot.lot().id()) == null && (text.isEmpty() || field.equals(Field.EXCLUDED))) {
            return provider;
        }
        return provider.withChangedQuote(slot.lot().id(), quote -> {
            try {
                return field.set(quote, Typed.entry(field, text));
            } catch (BadInputException e) {
                if (field.equals(Field.EXCLUDED)) {
                    throw e;
                }
                return field.setUnreadable(quote, text);
            }
        });
    }
}
