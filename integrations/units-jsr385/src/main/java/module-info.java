import org.jspecify.annotations.NullMarked;

/** Conversion to and from the units and quantities of JSR 385. */
@NullMarked
module org.mensura.jsr385 {
    requires transitive org.mensura.core;
    requires transitive java.measure;
    requires org.mensura.si;
    requires static org.jspecify;

    exports org.mensura.jsr385;
}
