import org.jspecify.annotations.NullMarked;

/** A contract suite for authors of systems, and Hamcrest matchers for quantities. */
@NullMarked
// Hamcrest has a stable module name but no descriptor.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.mensura.testkit {
    requires transitive org.mensura.parser;
    requires transitive org.junit.jupiter.api;
    requires transitive org.hamcrest;
    requires org.objectweb.asm.tree;
    requires static org.jspecify;

    exports org.mensura.testkit;
}
