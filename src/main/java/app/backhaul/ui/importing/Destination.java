package app.backhaul.ui.importing;

import app.backhaul.io.importing.ColumnChoice;
import app.backhaul.io.importing.Finding;
import app.backhaul.io.importing.ImportOptions;
import app.backhaul.io.importing.ProviderImport;
import app.backhaul.io.importing.SourceTable;
import app.backhaul.io.starting.FirstPlan;
import app.backhaul.model.Project;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Where a table is going: into the open project, or into a new one. {@code T} is what a column can become. */
interface Destination<T> {
    /** One way to settle a finding, and what it does to the columns' choices. */
    record Answer<T>(String label, UnaryOperator<List<ColumnChoice<T>>> change) {}

    /** Null for a new project. */
    @Nullable
    Project project();

    List<T> targets();

    String label(T target);

    /** Whether a column with this target is read as numbers. */
    boolean takesNumbers(T target);

    /** One for each column. */
    List<ColumnChoice<T>> guess(SourceTable table);

    /** What is done with a provider that is listed twice, until the user says. */
    ImportOptions.Repeats repeats(SourceTable table, List<ColumnChoice<T>> columns);

    /** The choices once the user has given one column a target. */
    List<ColumnChoice<T>> with(List<ColumnChoice<T>> columns, int column, T target);

    /** What a column that is not read becomes. */
    T leftOut();

    List<Answer<T>> answers(Finding finding, SourceTable table, List<ColumnChoice<T>> columns);

    /** Whether the user must say how many returns there are. */
    default boolean needsReturns(List<ColumnChoice<T>> columns) {
        return false;
    }

    /** Whether a column gives a capacity or a budget, without which a stretch means nothing. */
    default boolean canStretch(List<ColumnChoice<T>> columns) {
        return false;
    }

    ProviderImport preview(SourceTable table, List<ColumnChoice<T>> columns, ImportOptions options, FirstPlan plan);
}
