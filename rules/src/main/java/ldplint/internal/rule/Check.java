package ldplint.internal.rule;

import java.util.List;
import java.util.Map;
import ldplint.internal.ldp.ModelListener;
import ldplint.internal.ldp.Network;
import ldplint.internal.ldp.Subscription;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.time.Nanos;

/**
 * The code behind one or more rules. It implements the {@link ModelListener} events that it needs, and lives for one
 * capture.
 */
public abstract class Check implements ModelListener {
    protected final Network network;
    protected final Settings settings;
    protected final Evidence evidence;
    private final Engine engine;
    private final List<Rule> rules;

    protected Check(Engine engine, Rule... rules) {
        this.engine = engine;
        this.network = engine.network();
        this.settings = engine.settings();
        this.evidence = engine.evidence();
        this.rules = List.of(rules);
    }

    public final List<Rule> rules() {
        return rules;
    }

    protected final FindingBuilder report(Rule rule) {
        return engine.findings().builder(rule);
    }

    /** What has been found so far, for a rule that gives way to another. */
    protected final Findings findings() {
        return engine.findings();
    }

    protected final long now() {
        return network.clock().now();
    }

    /** Runs the action at the first frame after a span from now, and the tolerance. */
    protected final void after(long span, Runnable action) {
        network.clock().at(now() + span + Nanos.TOLERANCE, () -> {
            try {
                action.run();
            } catch (RuntimeException fault) {
                engine.failed(rules, fault);
            }
        });
    }

    /** A map for what the check remembers of each side. An entry goes when the model forgets its session. */
    protected final <T> Map<SessionSide, T> bySide() {
        return engine.newSideMap();
    }

    /**
     * Keeps a frequent event from this check until the check has a use for it and starts the subscription. A capture can
     * hold millions of mappings, and few checks care about the ordinary ones.
     */
    protected final Subscription later(Class<? extends ModelListener> event) {
        return network.listenLater(event, this);
    }
}
