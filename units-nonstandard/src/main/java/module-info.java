import org.jspecify.annotations.NullMarked;

/** CGS, nautical, astronomical, typographic, historical and trade units. */
@NullMarked
module org.mensura.nonstandard {
    requires transitive org.mensura.core;
    requires static org.jspecify;

    exports org.mensura.nonstandard;

    provides org.mensura.api.UnitSystem with
            org.mensura.nonstandard.NonStandardSystem;
}
