package app.backhaul.ui.document;

import app.backhaul.model.Project;
import app.backhaul.ranking.Ranking;
import app.backhaul.ranking.Standing;
import app.backhaul.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/** Something that a project in the making still lacks, and where to supply it. */
public record MissingInput(String sentence, Place place) {
    private MissingInput(String sentence, Page page, String control) {
        this(sentence, new Place.Control(page, control));
    }

    public static List<MissingInput> of(Project project, Ranking ranking) {
        List<MissingInput> needs = new ArrayList<>();
        if (ranking.scored().isEmpty()) {
            needs.add(new MissingInput("Add a criterion to judge providers by", Page.CRITERIA, "add-criterion"));
        }
        if (project.providers().isEmpty()) {
            needs.add(new MissingInput("Add your providers", Page.PROVIDERS, "sheet"));
        }
        long incomplete = ranking.standings().stream()
                .filter(s -> s.status() == Standing.Status.INCOMPLETE)
                .count();
        if (project.unitCost().isBlank()) {
            needs.add(new MissingInput("Say what one return costs", Page.PRODUCT, "unit-cost"));
        } else if (incomplete > 0) {
            needs.add(new MissingInput(
                    "Complete the values of " + Numbers.count(incomplete, "provider"), Page.PROVIDERS, "sheet"));
        } else if (!project.providers().isEmpty() && ranking.ranked().isEmpty()) {
            needs.add(new MissingInput("Widen the limits: nobody is acceptable", Page.CRITERIA, "criteria-list"));
        }
        if (project.returns() == 0) {
            needs.add(new MissingInput("Enter the number of returns", Page.PLAN, "returns"));
        }
        return needs;
    }
}
