package ldplint.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Runs the usual commands once, so that the launcher can list the classes that belong in its class-data archive. */
public final class Training {
    /** Healthy pairs, one that cannot come up, and a pseudowire with a fault. The build puts them in the jar. */
    private static final List<String> SAMPLES =
            List.of("dual-stack", "ipv4-basic", "transport-preference-mismatch", "pw-mtu-mismatch");

    private static final List<String> COMMANDS =
            List.of("check", "check --enable session --format json", "show sessions", "show bindings --format json");

    private Training() {}

    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        Interrupt interrupt = Interrupt.install();
        int status = Subcommand.TROUBLE;
        try {
            train();
            status = Subcommand.CLEAN;
        } finally {
            interrupt.exit(status);
        }
    }

    private static void train() throws IOException, ClassNotFoundException {
        Path capture = Files.createTempFile("ldp-lint", ".pcap");
        try {
            for (String name : SAMPLES) {
                lint(name, capture);
            }
        } finally {
            Files.delete(capture);
        }
        loadOwnClasses();
    }

    private static void lint(String name, Path capture) throws IOException {
        try (InputStream sample = Objects.requireNonNull(Training.class.getResourceAsStream("/" + name + ".pcap"))) {
            Files.write(capture, sample.readAllBytes());
        }
        Terminal system = Terminal.system();
        Terminal silent = new Terminal(
                system.in(),
                OutputStream.nullOutputStream(),
                system.err(),
                false,
                false,
                system.environment(),
                capture);
        for (String command : COMMANDS) {
            List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
            words.add(capture.toString());
            Main.run(silent, words.toArray(new String[0]));
        }
    }

    /** The first class that the archive lacks makes Java open the jar, which takes as long as a hundred other classes. */
    private static void loadOwnClasses() throws IOException, ClassNotFoundException {
        try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                if (name.startsWith("ldplint/") && name.endsWith(".class")) {
                    Class.forName(
                            name.substring(0, name.lastIndexOf('.')).replace('/', '.'),
                            false,
                            Training.class.getClassLoader());
                }
            }
        }
    }
}
