import org.jspecify.annotations.NullMarked;

/** Units, dimensions, prefixes and the service that a measurement system provides. */
@NullMarked
@SuppressWarnings("module") // The modules that it exports to are compiled after it.
module org.mensura.api {
    requires static com.fasterxml.jackson.annotation;
    requires static org.jspecify;

    exports org.mensura.api;
    exports org.mensura.api.internal to
            org.mensura.core,
            org.mensura.parser,
            org.mensura.ucum;

    uses org.mensura.api.UnitSystem;
}
