package ldplint.internal.ldp;

/** An event that a listener hears only from the moment that it has a use for it. */
public interface Subscription {
    /** It may be called again and again. If the event is being handed out, the listener hears the next one. */
    void start();
}
