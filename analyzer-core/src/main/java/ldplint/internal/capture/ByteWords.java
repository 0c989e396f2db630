package ldplint.internal.capture;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads several bytes of an array at once. For a word of every frame, that is much quicker than a byte at a time. */
public final class ByteWords {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private ByteWords() {}

    static int littleEndian32(byte[] data, int at) {
        return (int) INTS.get(data, at);
    }

    static long littleEndian64(byte[] data, int at) {
        return (long) LONGS.get(data, at);
    }

    public static int bigEndian32(byte[] data, int at) {
        return Integer.reverseBytes(littleEndian32(data, at));
    }

    public static long bigEndian64(byte[] data, int at) {
        return Long.reverseBytes(littleEndian64(data, at));
    }
}
