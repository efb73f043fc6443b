package app.backhaul.io.importing;

import app.backhaul.io.table.Area;
import app.backhaul.io.table.Entry;
import app.backhaul.io.table.Sheet;
import org.jspecify.annotations.Nullable;

/** A table's cells by line and column, whichever way it lies. Line 0 has the headings, and each provider has a line. */
record Lines(Sheet sheet, Area area, boolean transposed) {
    int count() {
        return transposed ? area.width() : area.height();
    }

    int columns() {
        return transposed ? area.height() : area.width();
    }

    /** Blank for all but the first of merged cells. */
    Entry own(int line, int column) {
        return transposed
                ? sheet.at(area.top() + column, area.left() + line)
                : sheet.at(area.top() + line, area.left() + column);
    }

    /** Merged cells all show the first one's value. */
    Entry shown(int line, int column) {
        Area merge = merge(line, column);
        return merge == null ? own(line, column) : sheet.at(merge.top(), merge.left());
    }

    boolean joinsPreviousLine(int line, int column) {
        Area merge = merge(line, column);
        return merge != null && line > 0 && merge.equals(merge(line - 1, column));
    }

    boolean joinsColumn(int line, int column, int other) {
        Area merge = merge(line, column);
        return merge != null && other >= 0 && other < columns() && other != column && merge.equals(merge(line, other));
    }

    @Nullable
    Area merge(int line, int column) {
        return transposed
                ? sheet.mergeAt(area.top() + column, area.left() + line)
                : sheet.mergeAt(area.top() + line, area.left() + column);
    }
}
