import org.jspecify.annotations.NullMarked;

/** British imperial units. */
@NullMarked
module org.mensura.imperial {
    requires transitive org.mensura.core;
    requires static org.jspecify;

    exports org.mensura.imperial;

    provides org.mensura.api.UnitSystem with
            org.mensura.imperial.ImperialSystem;
}
