import org.jspecify.annotations.NullMarked;

/** US customary units, with the survey units. */
@NullMarked
module org.mensura.uscustomary {
    requires transitive org.mensura.core;
    requires static org.jspecify;

    exports org.mensura.uscustomary;

    provides org.mensura.api.UnitSystem with
            org.mensura.uscustomary.USCustomarySystem;
}
