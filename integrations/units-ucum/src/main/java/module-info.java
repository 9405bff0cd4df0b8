import org.jspecify.annotations.NullMarked;

/** UCUM 2.2, the unit codes of HL7 FHIR and laboratory data. */
@NullMarked
module org.mensura.ucum {
    requires transitive org.mensura.core;
    requires org.mensura.si;
    requires java.xml;
    requires static org.jspecify;

    exports org.mensura.ucum;
}
