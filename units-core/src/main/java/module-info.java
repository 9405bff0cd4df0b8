import org.jspecify.annotations.NullMarked;

/** Typed and run-time quantities, points, converters, the registry and formatting. */
@NullMarked
@SuppressWarnings("module") // The modules that it exports to are compiled after it.
module org.mensura.core {
    requires transitive org.mensura.api;
    requires static org.jspecify;

    exports org.mensura.core;
    exports org.mensura.core.quantity;
    exports org.mensura.core.internal to
            org.mensura.parser,
            org.mensura.ucum,
            org.mensura.cli;

    uses org.mensura.api.UnitSystem;
}
