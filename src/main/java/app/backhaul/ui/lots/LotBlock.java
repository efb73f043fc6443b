package app.backhaul.ui.lots;

import app.backhaul.editing.Lots;
import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.text.BadInputException;
import app.backhaul.text.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A typed or pasted block of lots. A row that names a lot goes to that lot, so that no lot's bids pass to another. */
final class LotBlock {
    private static final List<LotColumn> ALL = List.of(LotColumn.values());

    private final List<LotColumn> columns;
    private final List<List<String>> rows;

    /** Under headings, the columns may come in any order. */
    LotBlock(int firstColumn, List<List<String>> block) {
        List<String> first = block.get(0);
        List<LotColumn> headed = first.stream()
                .flatMap(heading -> ALL.stream().filter(column -> column.isHeaded(heading)))
                .toList();
        boolean isHeaded = block.size() > 1 && headed.size() == first.size();
        // Headings in the user's own words leave the columns in the sheet's order.
        boolean isWorded = block.size() > 1
                && first.size() > 1
                && first.stream()
                        .allMatch(text -> !text.isBlank() && text.chars().noneMatch(Character::isDigit));
        columns = isHeaded ? headed : ALL.subList(firstColumn, ALL.size());
        rows = block.subList(isHeaded || isWorded ? 1 : 0, block.size());
        if (isWorded && !isHeaded) {
            refuseMisplaced(first);
        }
    }

    /** Of the lots that it names. */
    List<String> names() {
        return rows.stream().map(this::name).filter(name -> !name.isEmpty()).toList();
    }

    /** Rows that name no lot of the project's go to those from {@code firstRow} down, and past the last make new ones. */
    Project into(Project tender, int firstRow) {
        Map<String, String> ids = new HashMap<>();
        tender.lots().forEach(lot -> ids.putIfAbsent(Words.identity(lot.name()), lot.id()));
        Set<String> named = new HashSet<>();
        for (String name : names()) {
            if (!named.add(Words.identity(name))) {
                throw new BadInputException("The lot \"" + name + "\" is there twice.");
            }
        }
        Project project = tender;
        for (int r = 0; r < rows.size(); r++) {
            List<String> texts = rows.get(r);
            String id = ids.get(Words.identity(name(texts)));
            Lot under = firstRow + r < tender.lots().size() ? tender.lots().get(firstRow + r) : null;
            if (id == null && under != null && !named.contains(Words.identity(under.name()))) {
                id = under.id();
            } else if (id == null && texts.stream().allMatch(String::isBlank)) {
                continue;
            } else if (id == null) {
                project = Lots.add(project);
                id = project.lots().get(project.lots().size() - 1).id();
            }
            project = project.withLot(id, lot -> filled(tender, lot, texts));
        }
        return Lots.keepingWeight(tender, project);
    }

    private void refuseMisplaced(List<String> headings) {
        for (int c = 0; c < Math.min(headings.size(), columns.size()); c++) {
            String heading = headings.get(c);
            if (!columns.get(c).isHeaded(heading) && ALL.stream().anyMatch(column -> column.isHeaded(heading))) {
                throw new BadInputException("\"" + heading + "\" would land under "
                        + columns.get(c).label() + ". Give every column one of this sheet's headings, or its order.");
            }
        }
    }

    private String name(List<String> texts) {
        int place = columns.indexOf(LotColumn.NAME);
        return place < 0 || place >= texts.size() ? "" : Words.tidy(texts.get(place));
    }

    private Lot filled(Project project, Lot empty, List<String> texts) {
        if (texts.stream().skip(columns.size()).anyMatch(text -> !text.isBlank())) {
            throw new BadInputException("The block is wider than the table from here. Paste it further left.");
        }
        Lot lot = empty;
        for (int c = 0; c < Math.min(columns.size(), texts.size()); c++) {
            try {
                lot = columns.get(c).set(project, lot, Words.tidy(texts.get(c)));
            } catch (BadInputException e) {
                throw e.at(columns.get(c).label() + " of " + lot.name());
            }
        }
        return lot;
    }
}
