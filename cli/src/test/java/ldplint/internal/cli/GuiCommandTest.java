package ldplint.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import ldplint.internal.config.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuiCommandTest {
    @Test
    void passesOnTheCaptureOptionsAndTheConfigurationThatItFound(@TempDir Path folder)
            throws IOException, UsageException {
        Path config = Files.writeString(folder.resolve("ldp-lint.toml"), "spec = \"draft-11\"\n");
        Path keys = Files.writeString(folder.resolve("keys"), "lab-key\n");
        Invocation call = new Invocation("gui");
        call.parse(List.of("--merge", "--port=1646", "--tcp-md5-key-file", keys.toString(), "a b.pcap", "-"));
        var terminal = new Terminal(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                new PrintWriter(Writer.nullWriter()),
                false,
                false,
                Map.of(),
                folder);
        assertThat(String.join("|", ((GuiCommand) call.command()).arguments(terminal)))
                .isEqualTo("--spec|draft-11|--port|1646|--merge|true|--config|" + config + "|--tcp-md5-key-file|" + keys
                        + "|--|a b.pcap|-");
    }

    @Test
    void aWrongOptionIsToldBeforeAnyWindowOpens() {
        Run run = Run.of("gui", "--spec", "draft-12");
        assertThat(run.status()).isEqualTo(Subcommand.TROUBLE);
        assertThat(run.err()).contains("draft-12").hasLineCount(1);
    }
}
