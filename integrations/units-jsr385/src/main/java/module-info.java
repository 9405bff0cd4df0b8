import org.jspecify.annotations.NullMarked;

/** Conversion to and from the units and quantities of JSR 385. */
@NullMarked
@SuppressWarnings("module") // The digits are the standard's name, not a version.
module org.mensura.jsr385 {
    requires transitive org.mensura.core;
    requires transitive java.measure;
    requires org.mensura.si;
    requires static org.jspecify;

    exports org.mensura.jsr385;
}
