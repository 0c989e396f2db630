package ldplint.internal.net;

import java.util.List;

/** An IP address family. */
public enum Family {
    IPV4("IPv4", 32),
    IPV6("IPv6", 128);

    /** Unlike {@code values()}, it is not copied for each use. */
    public static final List<Family> BOTH = List.of(IPV4, IPV6);

    private final String title;
    private final int bits;

    Family(String title, int bits) {
        this.title = title;
        this.bits = bits;
    }

    public int bits() {
        return bits;
    }

    public int bytes() {
        return bits / 8;
    }

    public Family other() {
        return this == IPV4 ? IPV6 : IPV4;
    }

    @Override
    public String toString() {
        return title;
    }
}
