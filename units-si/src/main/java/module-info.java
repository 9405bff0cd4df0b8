import org.jspecify.annotations.NullMarked;

/** The SI, the units used with it, its prefixes and the physical constants. */
@NullMarked
module org.mensura.si {
    requires transitive org.mensura.core;
    requires static org.jspecify;

    exports org.mensura.si;

    provides org.mensura.api.UnitSystem with
            org.mensura.si.SISystem;
}
