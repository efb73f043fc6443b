package app.backhaul.ui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Window;
import org.testfx.api.FxRobot;
import org.testfx.robot.BaseRobot;
import org.testfx.util.WaitForAsyncUtils;

/** Sends the same events as TestFX's robot, without its gliding pointer and its pauses between keys. */
abstract class QuickRobot extends FxRobot {
    @Override
    public FxRobot clickOn(String query, MouseButton... buttons) {
        // A page that is still filling in moves its controls, so the pointer follows until the target holds still.
        Point2D target = null;
        for (int tries = 0; tries < 20 && !point(query).query().equals(target); tries++) {
            target = point(query).query();
            robot().moveMouse(target);
            caughtUp();
        }
        MouseButton button = buttons.length == 0 ? MouseButton.PRIMARY : buttons[0];
        robot().pressMouse(button);
        robot().releaseMouse(button);
        return caughtUp();
    }

    @Override
    public FxRobot push(KeyCode... keys) {
        List<KeyCode> held = Arrays.stream(keys)
                .map(key -> key == KeyCode.SHORTCUT ? shortcutKey() : key)
                .collect(Collectors.toCollection(ArrayList::new));
        held.forEach(robot()::pressKeyboard);
        Collections.reverse(held);
        held.forEach(robot()::releaseKeyboard);
        return caughtUp();
    }

    @Override
    public FxRobot type(KeyCode... keys) {
        Arrays.stream(keys).forEach(this::push);
        return this;
    }

    @Override
    public FxRobot write(String text, int pauseMillis) {
        Scene scene = listTargetWindows().stream()
                .filter(Window::isFocused)
                .findFirst()
                .orElseGet(() -> window(0))
                .getScene();
        text.chars().forEach(c -> robot().typeKeyboard(scene, KeyCode.UNDEFINED, Character.toString(c)));
        return caughtUp();
    }

    private BaseRobot robot() {
        return robotContext().getBaseRobot();
    }

    private static KeyCode shortcutKey() {
        return System.getProperty("os.name").startsWith("Mac") ? KeyCode.COMMAND : KeyCode.CONTROL;
    }

    /** Lays the windows out as well, so that the next step need not wait for a frame to find its target. */
    private FxRobot caughtUp() {
        WaitForAsyncUtils.waitForFxEvents(2);
        WaitForAsyncUtils.waitForAsyncFx(
                20_000,
                () -> List.copyOf(Window.getWindows()).forEach(window -> {
                    window.getScene().getRoot().applyCss();
                    window.getScene().getRoot().layout();
                }));
        return this;
    }
}
