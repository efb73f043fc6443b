package app.backhaul.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.desktop.QuitResponse;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LauncherTest implements QuitResponse {
    private final List<String> events = new ArrayList<>();
    private MacQuit quit;

    @Override
    public void performQuit() {
        events.add("exited");
    }

    @Override
    public void cancelQuit() {
        events.add("cancelled");
    }

    @Test
    void quittingAsksOnceAndIsCancelledWhileTheWindowStays() {
        quit = new MacQuit(Runnable::run, () -> {
            events.add("asked");
            quit.handleQuitRequestWith(null, this);
            return false;
        });
        quit.handleQuitRequestWith(null, this);
        quit.handleQuitRequestWith(null, this);
        assertThat(events).containsExactly("asked", "cancelled", "asked", "cancelled");
    }

    @Test
    void aWindowThatClosesDoesNotStopALogOut() {
        new MacQuit(Runnable::run, () -> events.add("closed")).handleQuitRequestWith(null, this);
        assertThat(events).containsExactly("closed");
    }

    @Test
    void aFaultWhileAskingKeepsTheWork() {
        quit = new MacQuit(Runnable::run, () -> {
            throw new IllegalStateException();
        });
        assertThatThrownBy(() -> quit.handleQuitRequestWith(null, this)).isInstanceOf(IllegalStateException.class);
        assertThat(events).containsExactly("cancelled");
    }

    @Test
    void aNameThatIsNoPathStillOpensTheWindow() {
        Launcher.Wanted wanted = Launcher.Wanted.of("??\0.backhaul");
        assertThat(wanted.file()).isNull();
        assertThat(wanted.fault()).contains("language settings", "File > Open");
    }
}
