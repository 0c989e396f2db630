package ldplint.internal.ldp.wire;

import java.util.HexFormat;

/** Reads network byte order, and words what was read. */
public final class Wire {
    private Wire() {}

    public static int u16(byte[] data, int at) {
        return (data[at] & 0xff) << 8 | (data[at + 1] & 0xff);
    }

    public static int i32(byte[] data, int at) {
        return data[at] << 24 | (data[at + 1] & 0xff) << 16 | (data[at + 2] & 0xff) << 8 | (data[at + 3] & 0xff);
    }

    /** The value with all the digits of a field of {@code size} bytes. */
    public static String hex(int value, int size) {
        return "0x" + HexFormat.of().toHexDigits(value, 2 * size);
    }

    public static String bytes(int count) {
        return count == 1 ? "1 byte" : count + " bytes";
    }
}
