package ldplint.internal.ldp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import ldplint.internal.ldp.CaptureEvents.OnEnd;
import ldplint.internal.ldp.CaptureEvents.OnNotice;
import org.junit.jupiter.api.Test;

class ListenersTest {
    private final Listeners listeners = new Listeners();
    private final List<String> heard = new ArrayList<>();

    @Test
    void onlyThoseThatImplementAnEventHearOfIt() {
        listeners.add((OnEnd) () -> heard.add("end"), fault -> {});
        listeners.add((OnNotice) notice -> heard.add("notice"), fault -> {});
        listeners.emit(OnEnd.class, OnEnd::onEnd);

        assertThat(heard).containsExactly("end");
    }

    @Test
    void oneThatThrowsHearsNoMoreAndStopsNobodyElse() {
        listeners.add(
                (OnEnd) () -> {
                    throw new IllegalStateException("a bug");
                },
                fault -> heard.add(fault.getMessage()));
        listeners.add((OnEnd) () -> heard.add("end"), fault -> {});
        listeners.emit(OnEnd.class, OnEnd::onEnd);
        listeners.emit(OnEnd.class, OnEnd::onEnd);

        assertThat(heard).containsExactly("a bug", "end", "end");
    }

    @Test
    void aLaterSubscriberHearsFromItsStartAndKeepsItsPlace() {
        OnEnd late = () -> heard.add("late");
        listeners.add(late, fault -> {});
        listeners.add((OnEnd) () -> heard.add("other"), fault -> {});
        Subscription subscription = listeners.later(OnEnd.class, late);
        listeners.emit(OnEnd.class, OnEnd::onEnd);
        subscription.start();
        subscription.start();
        listeners.emit(OnEnd.class, OnEnd::onEnd);
        assertThat(heard).containsExactly("other", "late", "other");
    }
}
