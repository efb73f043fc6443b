package app.backhaul.allocation.tender.engine;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * SCIP's defaults suit programs that take hours. Nearly every search here ends within a hundred nodes, and is ten times
 * quicker without cuts and sub-searches; only one with no limit on its nodes gets a few of them.
 */
final class ScipSettings {
    private static final String ALWAYS = """
            misc/catchctrlc = FALSE
            limits/gap = 0
            presolving/maxrestarts = 0
            propagating/probing/maxprerounds = 0
            """
            + without(
                    "alns clique completesol feaspump gins locks lpface mpec multistart ofins padm subnlp undercover vbounds");

    private static final String BRIEF = """
            separating/maxroundsroot = 0
            separating/maxrounds = 0
            """ + without("crossover rens rins");

    private static final String THOROUGH = """
            separating/maxroundsroot = 10
            separating/maxrounds = 1
            heuristics/rins/freq = 10
            """;

    private ScipSettings() {}

    static String of(double gap, long nodes) {
        return ALWAYS + (nodes == Engine.UNLIMITED ? THOROUGH : BRIEF)
                + (Double.isInfinite(gap) ? "limits/solutions = 1" : "limits/absgap = " + gap)
                + "\nlimits/totalnodes = " + nodes + "\n";
    }

    private static String without(String heuristics) {
        return Pattern.compile(" ")
                .splitAsStream(heuristics)
                .map(name -> "heuristics/" + name + "/freq = -1\n")
                .collect(Collectors.joining());
    }
}
