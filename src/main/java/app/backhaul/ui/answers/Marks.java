package app.backhaul.ui.answers;

import app.backhaul.ui.controls.Widgets;
import java.awt.BasicStroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.CubicCurveTo;
import javafx.scene.shape.Line;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.shape.QuadCurveTo;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a drawing, used again for the next. Each kind has a layer, from the back: rectangles, lines, other shapes,
 * rounded boxes, text. So one mark more or less disturbs only its own kind.
 */
final class Marks extends Group {
    /** Finer than a pixel shows, and coarser than the noise in a shape that has only moved. */
    private static final double GRAIN = 256;

    private final Layer<Rectangle> rectangles = new Layer<>(Rectangle::new);
    private final Layer<Line> lines = new Layer<>(Line::new);
    private final Layer<Path> paths = new Layer<>(Path::new);
    private final Layer<Rectangle> boxes = new Layer<>(Rectangle::new);
    private final Layer<Text> texts = new Layer<>(Text::new);
    private final Map<java.awt.Color, Color> colours = new HashMap<>();
    private final Map<java.awt.Font, Font> fonts = new HashMap<>();

    Marks() {
        getChildren().addAll(rectangles, lines, paths, boxes, texts);
        setAutoSizeChildren(false);
    }

    /** @param pen null to fill the shape */
    void add(java.awt.Shape shape, java.awt.Color colour, @Nullable BasicStroke pen) {
        Shape node = place(shape);
        node.setFill(pen == null ? colour(colour) : null);
        node.setStroke(pen == null ? null : colour(colour));
        if (pen != null) {
            node.setStrokeWidth(pen.getLineWidth());
            node.setStrokeLineCap(
                    pen.getEndCap() == BasicStroke.CAP_ROUND ? StrokeLineCap.ROUND : StrokeLineCap.SQUARE);
        }
    }

    void add(String words, double x, double y, java.awt.Font font, java.awt.Color colour) {
        Text text = texts.next();
        text.setText(words);
        text.setFont(fonts.computeIfAbsent(font, awt -> Font.font(awt.getFamily(), awt.getSize2D())));
        text.setFill(colour(colour));
        text.setTranslateX(x);
        text.setTranslateY(y);
    }

    /** Ends a drawing, and drops what is left of the one before. */
    void finish() {
        Stream.of(rectangles, lines, paths, boxes, texts).forEach(Layer::finish);
    }

    private Shape place(java.awt.Shape shape) {
        if (shape instanceof Line2D ends) {
            Line line = lines.next();
            line.setStartX(ends.getX1());
            line.setStartY(ends.getY1());
            line.setEndX(ends.getX2());
            line.setEndY(ends.getY2());
            return line;
        }
        Rectangle2D frame = shape.getBounds2D();
        if (shape instanceof RoundRectangle2D rounded) {
            Rectangle box = fit(boxes.next(), frame);
            box.setArcWidth(rounded.getArcWidth());
            box.setArcHeight(rounded.getArcHeight());
            return box;
        }
        if (shape instanceof Rectangle2D) {
            return fit(rectangles.next(), frame);
        }
        Path path = paths.next();
        trace(path, shape, frame);
        path.setTranslateX(frame.getX());
        path.setTranslateY(frame.getY());
        return path;
    }

    private static Rectangle fit(Rectangle node, Rectangle2D frame) {
        node.setX(frame.getX());
        node.setY(frame.getY());
        node.setWidth(frame.getWidth());
        node.setHeight(frame.getHeight());
        return node;
    }

    /** From the corner of its frame, so that a shape that has only moved keeps its outline. */
    private static void trace(Path path, java.awt.Shape shape, Rectangle2D frame) {
        List<Step> steps = new ArrayList<>();
        double[] at = new double[6];
        for (PathIterator walk =
                        shape.getPathIterator(AffineTransform.getTranslateInstance(-frame.getX(), -frame.getY()));
                !walk.isDone();
                walk.next()) {
            steps.add(new Step(
                    walk.currentSegment(at),
                    snap(at[0]),
                    snap(at[1]),
                    snap(at[2]),
                    snap(at[3]),
                    snap(at[4]),
                    snap(at[5])));
        }
        if (!steps.equals(path.getUserData())) {
            path.setUserData(steps);
            path.getElements().setAll(steps.stream().map(Step::element).toList());
        }
    }

    private static double snap(double coordinate) {
        return Math.round(coordinate * GRAIN) / GRAIN;
    }

    /** A node sees no change only in the very same colour object. */
    private Color colour(java.awt.Color awt) {
        return colours.computeIfAbsent(awt, Widgets::colour);
    }

    private record Step(int kind, double x1, double y1, double x2, double y2, double x3, double y3) {
        PathElement element() {
            return switch (kind) {
                case PathIterator.SEG_MOVETO -> new MoveTo(x1, y1);
                case PathIterator.SEG_LINETO -> new LineTo(x1, y1);
                case PathIterator.SEG_QUADTO -> new QuadCurveTo(x1, y1, x2, y2);
                case PathIterator.SEG_CUBICTO -> new CubicCurveTo(x1, y1, x2, y2, x3, y3);
                default -> new ClosePath();
            };
        }
    }

    private static final class Layer<T extends Shape> extends Group {
        private final Supplier<T> maker;
        private final List<T> nodes = new ArrayList<>();
        private int used;

        Layer(Supplier<T> maker) {
            this.maker = maker;
            setAutoSizeChildren(false);
            setManaged(false);
        }

        T next() {
            if (used == nodes.size()) {
                T node = maker.get();
                node.setManaged(false);
                nodes.add(node);
                getChildren().add(node);
            }
            nodes.get(used).setVisible(true);
            return nodes.get(used++);
        }

        void finish() {
            nodes.subList(used, nodes.size()).forEach(spare -> spare.setVisible(false));
            used = 0;
        }
    }
}
