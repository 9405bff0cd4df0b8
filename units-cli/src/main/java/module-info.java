import org.jspecify.annotations.NullMarked;

/** The {@code unit} command. Its interface is its arguments and its output; it exports nothing. */
@NullMarked
@SuppressWarnings("requires-automatic") // JLine has stable module names but no descriptors.
module org.mensura.cli {
    requires org.mensura.parser;
    requires org.mensura.ucum;
    requires de.siegmar.fastcsv;
    requires info.picocli;
    requires org.jline.reader;
    requires org.jline.terminal;
    requires tools.jackson.core;
    requires static org.jspecify;

    opens org.mensura.cli to
            info.picocli;
}
