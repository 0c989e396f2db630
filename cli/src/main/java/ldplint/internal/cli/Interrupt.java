package ldplint.internal.cli;

import java.util.concurrent.CountDownLatch;
import ldplint.internal.capture.Streaming;
import org.jspecify.annotations.Nullable;

/**
 * Turns Ctrl-C into the end of the input. Java runs this thread when it is told to end, and exits with the signal's
 * status, 130 for Ctrl-C, once the thread returns. If an input is being read, it first waits for the report.
 */
final class Interrupt extends Thread {
    private static final int STATUS = 130;
    private static volatile @Nullable Streaming watched;

    private final CountDownLatch finished = new CountDownLatch(1);

    private Interrupt() {
        super("interrupt");
    }

    static Interrupt install() {
        Interrupt interrupt = new Interrupt();
        Runtime.getRuntime().addShutdownHook(interrupt);
        return interrupt;
    }

    /** Names the reading that an interrupt stops. */
    static void stops(Streaming streaming) {
        watched = streaming;
    }

    @Override
    public void run() {
        Streaming streaming = watched;
        if (streaming != null && finished.getCount() > 0 && streaming.isReading()) {
            streaming.stop();
            try {
                finished.await();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Ends the process, after the command has written all that it will. */
    void exit(int status) {
        Streaming streaming = watched;
        finished.countDown();
        System.exit(streaming != null && streaming.isStopped() ? STATUS : status);
    }
}
