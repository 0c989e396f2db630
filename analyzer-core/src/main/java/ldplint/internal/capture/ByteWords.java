package ldplint.internal.capture;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads several bytes of an array at once. For a word of every frame, that is much quicker than a byte at a time. */
public final class ByteWords {
    private static final VarHandle LITTLE_ENDIAN_INT =
            MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle BIG_ENDIAN_INT =
            MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle BIG_ENDIAN_LONG =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private ByteWords() {}

    static int littleEndian32(byte[] data, int at) {
        return (int) LITTLE_ENDIAN_INT.get(data, at);
    }

    public static int bigEndian32(byte[] data, int at) {
        return (int) BIG_ENDIAN_INT.get(data, at);
    }

    public static long bigEndian64(byte[] data, int at) {
        return (long) BIG_ENDIAN_LONG.get(data, at);
    }
}
