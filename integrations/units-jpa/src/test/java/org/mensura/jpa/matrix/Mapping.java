package org.mensura.jpa.matrix;

import org.mensura.jpa.matrix.Form.Trait;

/**
 * A kind of mapping, as the source of an entity {@code #}. It has a row number {@code n} and the attributes of a form,
 * whose declarations stand for {@code $a} and {@code $b}.
 */
enum Mapping {
    FIELD("e.a", "@Entity class # { @Id int n; $a a; $b b; }"),
    EMBEDDED("e.in1.a", "@Embeddable class #In { $a a; } @Entity class # { @Id int n; #In in1 = new #In(); $b b; }"),
    JSON("e.in1.a", """
            @Embeddable class #In { $a a; }
            @Entity class # { @Id int n; @JdbcTypeCode(3001) #In in1 = new #In(); $b b; }"""),
    KEY("e.a", "@Entity class # { @Id $a a; int n; $b b; }"),
    EMBEDDED_KEY("e.in1.a", """
            @Embeddable class #In implements java.io.Serializable { $a a; int part; }
            @Entity class # { @EmbeddedId #In in1 = new #In(); int n; $b b; }"""),
    ID_CLASS("e.a", """
            class #Id implements java.io.Serializable { $type a; int n; }
            @Entity @IdClass(#Id.class) class # { @Id $a a; @Id int n; $b b; }"""),
    COLLECTION("c", """
            @Entity class # { @Id int n; @ElementCollection $annotations List<$type> a = new ArrayList<>(); $b b; }"""),
    EMBEDDED_COLLECTION("c.a", """
            @Embeddable class #In { $a a; }
            @Entity class # { @Id int n; @ElementCollection List<#In> in1 = new ArrayList<>(List.of(new #In())); $b b; }"""),
    MAPPED_SUPERCLASS(
            "e.a", "@MappedSuperclass class #Top { $a a; } @Entity class # extends #Top { @Id int n; $b b; }"),
    SINGLE_TABLE("e.a", "@Entity class #Top { @Id int n; $a a; } @Entity class # extends #Top { $b b; }"),
    JOINED("e.a", """
            @Entity @Inheritance(strategy = InheritanceType.JOINED) class #Top { @Id int n; $a a; $b b; }
            @Entity class # extends #Top { int more; }"""),
    TABLE_PER_CLASS("e.a", """
            @Entity @Inheritance(strategy = InheritanceType.TABLE_PER_CLASS) class # { @Id int n; $a a; $b b; }
            @Entity class #Below extends # {}"""),
    TABLE_PER_SUBCLASS("e.a", """
            @Entity @Inheritance(strategy = InheritanceType.TABLE_PER_CLASS) abstract class #Top { @Id int n; $b b; }
            @Entity class # extends #Top { $a a; }""");

    private final String path;
    private final String source;

    Mapping(String path, String source) {
        this.path = path;
        this.source = source;
    }

    boolean isKey() {
        return this == KEY || this == EMBEDDED_KEY || this == ID_CLASS;
    }

    boolean isCollection() {
        return this == COLLECTION || this == EMBEDDED_COLLECTION;
    }

    boolean spansTables() {
        return this == JOINED || this == TABLE_PER_CLASS || this == TABLE_PER_SUBCLASS;
    }

    /** JPA has no converter on a key, and an Entered is three columns. */
    boolean takes(Form form) {
        return !(isKey() && (form.is(Trait.CONVERTER) || form.is(Trait.ENTERED)));
    }

    String entity(Form form) {
        return "M" + ordinal() + form.name();
    }

    String path(Form form) {
        return path + (form.is(Trait.ENTERED) ? ".reference" : "");
    }

    String from(Form form) {
        return entity(form) + " e" + (this == COLLECTION ? " join e.a c" : isCollection() ? " join e.in1 c" : "");
    }

    String source(Form form) {
        String a = isKey()
                ? form.a().replaceAll("@StoredIn\\((\"[^\"]+\")\\)", "@StoredIn(value = $1, keyHolds = $1)")
                : form.a();
        int type = a.lastIndexOf(')') + 1;
        return source.replace("#", entity(form))
                .replace("$annotations", a.substring(0, type))
                .replace("$type", a.substring(type))
                .replace("$a", a)
                .replace("$b", form.b());
    }
}
