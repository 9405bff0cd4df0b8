import org.jspecify.annotations.NullMarked;

/** Units, dimensions, prefixes and the service that a measurement system provides. */
@NullMarked
@SuppressWarnings("module") // The core is compiled after this module.
module org.mensura.api {
    requires static org.jspecify;

    exports org.mensura.api;
    exports org.mensura.api.internal to
            org.mensura.core;

    uses org.mensura.api.UnitSystem;
}
