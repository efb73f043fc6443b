package app.backhaul.io.bids.layout;

import app.backhaul.model.Lot;
import app.backhaul.model.Project;
import app.backhaul.report.ProviderSheet;
import app.backhaul.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds a project's lots by the names that a table has for them. */
public final class LotNames {
    private final Map<String, Lot> exact = new HashMap<>();
    private final Map<String, List<Lot>> loose = new HashMap<>();

    public LotNames(Project project) {
        if (project.isTender()) {
            Map<String, String> labels = ProviderSheet.lotLabels(project);
            for (Lot lot : project.lots()) {
                exact.put(Words.identity(Objects.requireNonNull(labels.get(lot.id()))), lot);
                loose.computeIfAbsent(BidWords.looseKey(lot.name()), key -> new ArrayList<>())
                        .add(lot);
            }
            project.lots().forEach(lot -> exact.putIfAbsent(Words.identity(lot.id()), lot));
        }
    }

    @Nullable
    public Lot find(String name) {
        Lot lot = exact.get(Words.identity(name));
        if (lot != null) {
            return lot;
        }
        String key = BidWords.looseKey(name);
        List<Lot> alike = loose.getOrDefault(key, List.of());
        return alike.size() == 1 && !key.isEmpty() ? alike.get(0) : null;
    }
}
