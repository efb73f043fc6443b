package app.backhaul.ui.importing;

import app.backhaul.io.importing.Match;
import java.util.Map;

/** What the user has decided about one column. */
record ColumnChoice<T>(T target, Match.Scale scale, Map<String, Double> words) {}
