package app.backhaul.ui.criteria;

import app.backhaul.arithmetic.Grid;
import app.backhaul.charts.ClassFunctionChart;
import app.backhaul.model.criteria.Criterion;
import app.backhaul.model.criteria.LimitPosition;
import app.backhaul.report.wording.ValueWords;
import app.backhaul.ui.controls.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Region;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** One track with a thumb for each of a criterion's limits, lined up with the plot above it. */
final class LimitSlider extends Region {
    interface Listener {
        void began();

        void moved(LimitPosition position, double value);

        void ended();
    }

    private static final double HEIGHT = 40;
    private static final double TRACK_TOP = 12;
    private static final double TRACK = 8;
    private static final double THUMB_WIDTH = 14;
    private static final double THUMB_HEIGHT = 24;
    private static final int LEAST_STEPS = 80;
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private final Listener listener;
    private final List<Region> segments = new ArrayList<>();
    private final List<Region> thumbs = new ArrayList<>();
    private final Region firmBand = Widgets.named("firm-band", new Region());
    private final ObjectProperty<Optional<LimitPosition>> chosen = new SimpleObjectProperty<>(Optional.empty());
    private Criterion criterion = Criterion.unscored("", "", "");
    private List<LimitPosition> positions = List.of();
    private Range axis = new Range(0, 1);
    private @Nullable Range firm;
    private double pressedX;
    private double pressedValue;

    LimitSlider(Listener listener) {
        this.listener = listener;
        setMinHeight(HEIGHT);
        setPrefHeight(HEIGHT);
        chosen.addListener((property, old, now) -> markChosen());
    }

    /** The thumb that was last touched. */
    ObjectProperty<Optional<LimitPosition>> chosen() {
        return chosen;
    }

    void display(Criterion shown, Range shownAxis) {
        boolean other = !shown.id().equals(criterion.id()) || !shown.positions().equals(positions);
        criterion = shown;
        axis = shownAxis;
        if (other) {
            positions = shown.positions();
            rebuild();
            chosen.set(Optional.empty());
        }
        for (int i = 0; i < thumbs.size(); i++) {
            thumbs.get(i)
                    .setAccessibleText(shown.name() + ", " + shown.nameOf(positions.get(i)) + ", "
                            + ValueWords.of(shown, value(i)));
        }
        setNeedsLayout(true);
    }

    /** The interval in which the chosen limit leaves the leader first. */
    void displayFirm(@Nullable Range interval) {
        firm = interval;
        setNeedsLayout(true);
    }

    @Override
    protected void layoutChildren() {
        for (int i = 0; i < segments.size(); i++) {
            double from = x(i == 0 ? axis.getLowerBound() : value(i - 1));
            segments.get(i)
                    .resizeRelocate(
                            from, TRACK_TOP, x(i == thumbs.size() ? axis.getUpperBound() : value(i)) - from, TRACK);
        }
        double[] centres = spread(
                IntStream.range(0, thumbs.size()).mapToDouble(i -> x(value(i))).toArray());
        for (int i = 0; i < thumbs.size(); i++) {
            thumbs.get(i)
                    .resizeRelocate(
                            Math.rint(centres[i] - THUMB_WIDTH / 2),
                            TRACK_TOP + (TRACK - THUMB_HEIGHT) / 2,
                            THUMB_WIDTH,
                            THUMB_HEIGHT);
        }
        firmBand.setVisible(firm != null);
        if (firm != null) {
            firmBand.resizeRelocate(
                    x(firm.getLowerBound()),
                    TRACK_TOP + TRACK + 7,
                    Math.max(2, x(firm.getUpperBound()) - x(firm.getLowerBound())),
                    9);
        }
    }

    /** Thumbs that would cover each other stand side by side, so that each can still be caught. */
    static double[] spread(double[] wanted) {
        double[] pushedRight = wanted.clone();
        double[] pushedLeft = wanted.clone();
        int last = wanted.length - 1;
        for (int i = 1; i <= last; i++) {
            pushedRight[i] = Math.max(pushedRight[i], pushedRight[i - 1] + THUMB_WIDTH);
            pushedLeft[last - i] = Math.min(pushedLeft[last - i], pushedLeft[last - i + 1] - THUMB_WIDTH);
        }
        return IntStream.rangeClosed(0, last)
                .mapToDouble(i -> (pushedRight[i] + pushedLeft[i]) / 2)
                .toArray();
    }

    private void rebuild() {
        segments.clear();
        thumbs.clear();
        for (int i = 0; i <= positions.size(); i++) {
            double inside = i == 0
                    ? value(0) - criterion.span()
                    : i == positions.size() ? value(i - 1) + criterion.span() : (value(i - 1) + value(i)) / 2;
            segments.add(Widgets.styled(
                    new Region(), "grade-" + criterion.grade(inside).limitsPassed()));
        }
        IntStream.range(0, positions.size()).forEach(i -> thumbs.add(thumb(i)));
        getChildren()
                .setAll(Stream.of(segments, List.of(firmBand), thumbs)
                        .flatMap(List::stream)
                        .toList());
        getChildren().forEach(child -> child.setManaged(false));
    }

    private Region thumb(int index) {
        LimitPosition position = positions.get(index);
        Region thumb = Widgets.named(
                "thumb-" + position.side().key() + "-" + position.index(), Widgets.styled(new Region(), "limit-thumb"));
        thumb.setFocusTraversable(true);
        thumb.setAccessibleRole(AccessibleRole.THUMB);
        thumb.focusedProperty().addListener((property, was, focused) -> {
            if (focused) {
                chosen.set(Optional.of(position));
            } else {
                listener.ended();
            }
        });
        thumb.setOnMousePressed(event -> {
            thumb.requestFocus();
            chosen.set(Optional.of(position));
            pressedX = event.getSceneX();
            pressedValue = value(index);
            listener.began();
        });
        thumb.setOnMouseDragged(event -> moveTo(
                index,
                axis.constrain(pressedValue + (event.getSceneX() - pressedX) / trackWidth() * axis.getLength())));
        thumb.setOnMouseReleased(event -> listener.ended());
        thumb.setOnKeyPressed(event -> {
            int steps = switch (event.getCode()) {
                case LEFT, DOWN -> -1;
                case RIGHT, UP -> 1;
                case PAGE_DOWN -> -10;
                case PAGE_UP -> 10;
                default -> 0;
            };
            if (steps != 0) {
                listener.began();
                moveTo(index, value(index) + steps * (event.isShiftDown() ? 10 : 1) * grid().step());
                event.consume();
            }
        });
        thumb.setOnKeyReleased(event -> {
            if (!thumb.isPressed()) {
                listener.ended();
            }
        });
        return thumb;
    }

    /** Snapped to the grid, and kept a step clear of the neighbours. */
    private void moveTo(int index, double wanted) {
        Grid grid = grid();
        double lowest = index == 0 ? Double.NEGATIVE_INFINITY : grid.at(grid.next(value(index - 1), 1));
        double highest =
                index == thumbs.size() - 1 ? Double.POSITIVE_INFINITY : grid.at(grid.next(value(index + 1), -1));
        if (lowest <= highest) {
            listener.moved(positions.get(index), Math.max(lowest, Math.min(highest, grid.snap(wanted))));
        }
    }

    private void markChosen() {
        IntStream.range(0, thumbs.size())
                .forEach(i -> thumbs.get(i)
                        .pseudoClassStateChanged(CHOSEN, chosen.get().equals(Optional.of(positions.get(i)))));
    }

    private Grid grid() {
        return Grid.of(axis.getLength(), LEAST_STEPS);
    }

    private double value(int index) {
        return criterion.limit(positions.get(index));
    }

    private double trackWidth() {
        return getWidth() - ClassFunctionChart.LEFT_MARGIN - ClassFunctionChart.RIGHT_MARGIN;
    }

    private double x(double value) {
        return ClassFunctionChart.LEFT_MARGIN
                + (axis.constrain(value) - axis.getLowerBound()) / axis.getLength() * trackWidth();
    }
}
