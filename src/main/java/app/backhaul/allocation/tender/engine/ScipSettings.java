package app.backhaul.allocation.tender.engine;

import java.util.List;
import java.util.stream.Collectors;

/** SCIP's defaults suit programs that take hours. docs/solvers.md has the times behind these. */
final class ScipSettings {
    private static final List<String> UNUSED_HEURISTICS = List.of(
            "alns",
            "clique",
            "completesol",
            "crossover",
            "feaspump",
            "gins",
            "locks",
            "lpface",
            "mpec",
            "multistart",
            "ofins",
            "padm",
            "rens",
            "rins",
            "subnlp",
            "undercover",
            "vbounds");

    private static final String FIXED = """
            misc/catchctrlc = FALSE
            limits/gap = 0
            separating/maxroundsroot = 0
            separating/maxrounds = 0
            presolving/maxrestarts = 0
            propagating/probing/maxprerounds = 0
            """
            + UNUSED_HEURISTICS.stream()
                    .map(name -> "heuristics/" + name + "/freq = -1\n")
                    .collect(Collectors.joining());

    private ScipSettings() {}

    static String of(double gap, long nodes) {
        return FIXED + (Double.isInfinite(gap) ? "limits/solutions = 1" : "limits/absgap = " + gap)
                + "\nlimits/totalnodes = " + nodes + "\n";
    }
}
