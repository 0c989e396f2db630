package ldplint.internal.ldp;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hands each event to the listeners that implement its interface, so that a mapping does not visit a hundred rules. */
public final class Listeners {
    private final IdentityHashMap<ModelListener, Consumer<RuntimeException>> guards = new IdentityHashMap<>();
    private final List<ModelListener> all = new ArrayList<>();
    private final IdentityHashMap<Class<?>, Audience<?>> audiences = new IdentityHashMap<>();

    /** The listeners of one event, in the order in which they were added. It stays up to date. */
    public final class Audience<L extends ModelListener> {
        private final Class<L> event;
        private final Set<ModelListener> waiting = Collections.newSetFromMap(new IdentityHashMap<>());
        private L @Nullable [] members;

        private Audience(Class<L> event) {
            this.event = event;
        }

        @SuppressWarnings("unchecked") // The array is made with the component type L.
        private L[] gather() {
            List<L> found = new ArrayList<>();
            for (ModelListener listener : all) {
                if (event.isInstance(listener) && !waiting.contains(listener)) {
                    found.add(event.cast(listener));
                }
            }
            members = found.toArray((L[]) Array.newInstance(event, 0));
            return members;
        }

        /**
         * For an event of every packet or mapping, whose own loop is much quicker than a call through a lambda. The caller
         * does not change the array, and tells {@link #failed} of a listener that throws.
         */
        public L[] members() {
            L[] known = members;
            return known != null ? known : gather();
        }

        public void emit(Consumer<L> call) {
            for (L listener : members()) {
                try {
                    call.accept(listener);
                } catch (RuntimeException fault) {
                    failed(listener, fault);
                }
            }
        }
    }

    Listeners() {}

    void add(ModelListener listener, Consumer<RuntimeException> guard) {
        guards.put(listener, guard);
        all.add(listener);
        forgetMembers();
    }

    private void forgetMembers() {
        for (Audience<?> audience : audiences.values()) {
            audience.members = null;
        }
    }

    Subscription later(Class<? extends ModelListener> event, ModelListener listener) {
        Audience<?> audience = of(event);
        audience.waiting.add(listener);
        audience.members = null;
        return new Subscription() {
            @Override
            public void start() {
                if (audience.waiting.remove(listener)) {
                    audience.members = null;
                }
            }
        };
    }

    @SuppressWarnings("unchecked") // Each audience is filed under its own event.
    public <L extends ModelListener> Audience<L> of(Class<L> event) {
        Audience<L> audience = (Audience<L>) audiences.get(event);
        if (audience == null) {
            audience = new Audience<>(event);
            audiences.put(event, audience);
        }
        return audience;
    }

    public <L extends ModelListener> void emit(Class<L> event, Consumer<L> call) {
        of(event).emit(call);
    }

    /** Takes a listener that threw out of service, and tells its guard. */
    public void failed(ModelListener listener, RuntimeException fault) {
        all.remove(listener);
        forgetMembers();
        Objects.requireNonNull(guards.get(listener)).accept(fault);
    }
}
