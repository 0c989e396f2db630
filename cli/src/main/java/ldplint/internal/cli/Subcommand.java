package ldplint.internal.cli;

import java.io.IOException;
import ldplint.internal.capture.CaptureException;
import ldplint.internal.cli.syntax.Syntax;
import ldplint.internal.config.UsageException;

/** A command. {@link Main} turns each exception into one line and exit status 2, or a closed pipe into silence. */
public interface Subcommand {
    int CLEAN = 0;
    int FINDINGS = 1;
    int TROUBLE = 2;

    Syntax syntax();

    /** Returns the exit status. */
    int run(Terminal terminal) throws UsageException, CaptureException, IOException;
}
