/** What a command accepts on its command line, and the parser for it. */
@NullMarked
package ldplint.internal.cli.syntax;

import org.jspecify.annotations.NullMarked;
