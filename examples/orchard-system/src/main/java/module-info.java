module com.example.orchard {
    requires transitive org.mensura.core;

    exports com.example.orchard;

    provides org.mensura.api.UnitSystem with
            com.example.orchard.Orchard;
}
