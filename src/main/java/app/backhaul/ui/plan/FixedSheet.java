package app.backhaul.ui.plan;

import app.backhaul.model.Project;
import app.backhaul.text.BadInputException;
import app.backhaul.ui.document.Workbench;
import app.backhaul.ui.grid.GridModel;
import java.util.List;
import java.util.stream.IntStream;

/** A sheet whose rows are given: the first column names them, and only the cells beside it are typed into. */
abstract class FixedSheet<T> implements GridModel {
    private final Workbench bench;
    private final String editLabel;
    private List<T> items = List.of();

    FixedSheet(Workbench bench, String editLabel) {
        this.bench = bench;
        this.editLabel = editLabel;
    }

    abstract List<T> items(Project project);

    abstract Object key(T item);

    abstract Look look(T item, int column);

    /** Throws to refuse. */
    abstract Project set(Project project, T item, int column, String text);

    void update() {
        items = items(bench.project());
    }

    @Override
    public int rows() {
        return Math.max(1, items.size());
    }

    @Override
    public int filledRows() {
        return items.size();
    }

    @Override
    public Object rowKey(int row) {
        return row < items.size() ? key(items.get(row)) : this;
    }

    @Override
    public int rowOf(Object key) {
        return IntStream.range(0, rows())
                .filter(row -> rowKey(row).equals(key))
                .findFirst()
                .orElse(-1);
    }

    @Override
    public Look look(int row, int column) {
        return row < items.size() ? look(items.get(row), column) : Look.BLANK;
    }

    @Override
    public String text(int row, int column) {
        Look look = look(row, column);
        return look.tone() == Tone.PROMPT ? "" : look.text();
    }

    /** Names that come with a pasted block must be those of its rows, or figures would go to the wrong ones unseen. */
    @Override
    public void put(int row, int column, List<List<String>> block) {
        bench.document().edit(editLabel, before -> {
            Project project = before;
            for (int r = 0; r < block.size(); r++) {
                for (int c = 0;
                        c < block.get(r).size() && column + c < columns().size();
                        c++) {
                    project = put(
                            project, row + r, column + c, block.get(r).get(c).strip());
                }
            }
            return project;
        });
        update();
    }

    @Override
    public void sortBy(int column) {
        // The rows keep the project's order, in which they are pasted.
    }

    private Project put(Project project, int row, int column, String text) {
        if (row >= items.size()) {
            if (text.isEmpty()) {
                return project;
            }
            throw new BadInputException("Rows cannot be added here, and \"" + text + "\" is below the last one.");
        }
        Column kind = columns().get(column);
        if (!kind.isNumeric() && !text.isEmpty() && !text.equalsIgnoreCase(text(row, column))) {
            throw new BadInputException("This row is for " + text(row, column) + ", not for \"" + text + "\".");
        }
        return kind.isReadOnly() ? project : set(project, items.get(row), column, text);
    }
}
