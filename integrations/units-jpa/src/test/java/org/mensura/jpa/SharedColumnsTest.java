package org.mensura.jpa;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;

import jakarta.persistence.Column;
import jakarta.persistence.ConstraintMode;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.ForeignKey;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MapsId;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.hibernate.SessionFactory;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.SQLRestriction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mensura.core.quantity.Mass;

class SharedColumnsTest extends OnDatabase {
    @Entity(name = "Weight")
    static class Weight {
        @Id
        @StoredIn(value = "g", keyHolds = "g")
        Mass mass;

        @StoredIn("g")
        Mass error;
    }

    @Entity(name = "Twice")
    static class Twice {
        @Id
        int id;

        @StoredIn("g")
        Mass mass;

        @Column(name = "mass", insertable = false, updatable = false)
        Mass copy;
    }

    @Entity(name = "Pan")
    static class Pan {
        @Id
        int id;

        @ManyToOne
        @JoinColumn(name = "mass", foreignKey = @ForeignKey(ConstraintMode.NO_CONSTRAINT))
        Weight weight;

        @Column(insertable = false, updatable = false)
        Mass mass;
    }

    @Entity(name = "Label")
    static class Label {
        @Id
        Mass id;

        @MapsId
        @OneToOne
        Weight weight;
    }

    @Entity(name = "Summary")
    @Table(name = "Weight")
    @Immutable
    static class Summary {
        @Id
        @StoredIn(value = "g", keyHolds = "g")
        Mass mass;

        Mass error;
    }

    @Embeddable
    record Pair(@StoredIn(value = "g", keyHolds = "g") Mass tare, Mass gross) implements Serializable {}

    @Entity(name = "Balance")
    static class Balance {
        @EmbeddedId
        Pair pair;
    }

    @Entity(name = "Test")
    static class Agreeing {
        @Id
        int id;

        @ManyToOne
        @JoinColumn(name = "tare", referencedColumnName = "tare")
        @JoinColumn(name = "gross", referencedColumnName = "gross")
        Balance balance;

        @StoredIn("g")
        @Column(insertable = false, updatable = false)
        Mass tare;

        @Column(insertable = false, updatable = false)
        Mass gross;
    }

    @Entity(name = "Light")
    static class Light extends Agreeing {
        @StoredIn("g")
        Mass load = Mass.parse("2 kg");
    }

    @Entity(name = "Heavy")
    static class Heavy extends Agreeing {
        Mass load = Mass.parse("3 kg");
    }

    @Entity(name = "Kit")
    @SQLRestriction("id > 0")
    static class Kit {
        @Id
        int id;

        @StoredIn("g")
        @Column(unique = true)
        Mass code;

        @OneToMany(mappedBy = "kit")
        Set<Piece> pieces;

        @ManyToMany(mappedBy = "fits")
        Set<Piece> spares;

        @OneToOne(mappedBy = "first")
        Piece leader;
    }

    @Entity(name = "Loose")
    @Table(name = "Kit")
    @SQLRestriction("id < 0")
    static class Loose {
        @Id
        int id;

        Mass code;
    }

    @Entity(name = "Piece")
    static class Piece {
        @Id
        int id;

        @ManyToOne
        @JoinColumn(referencedColumnName = "code")
        Kit kit;

        @ManyToMany
        @JoinTable(inverseJoinColumns = @JoinColumn(referencedColumnName = "code"))
        Set<Kit> fits;

        @OneToOne
        Kit first;
    }

    @Test
    void referencesToAUniqueColumnAndEntitiesWithRowsOfTheirOwnStart() {
        assertEquals(List.of(), query(database.start("create", Kit.class, Piece.class, Loose.class), "from Piece"));
    }

    @ParameterizedTest
    @ValueSource(classes = {Twice.class, Pan.class, Label.class, Summary.class})
    void twoUnitsForOneColumnStopStartUp(Class<?> entity) {
        assertThat(
                Database.failureOf(() -> database.start("create", Weight.class, entity)),
                allOf(
                        containsString(entity.getSimpleName() + "."),
                        containsString("(Mass in g)"),
                        containsString("(Mass in kg)")));
    }

    @Test
    void mappingsThatAgreeOrShareNoRowsStart() {
        SessionFactory factory = database.start("create", Balance.class, Agreeing.class, Light.class, Heavy.class);
        Heavy heavy = new Heavy();
        heavy.id = 1;
        save(factory, new Light(), heavy);
        assertEquals(
                List.of(Mass.parse("2 kg"), Mass.parse("3 kg")),
                List.of(load(factory, Light.class, 0).load, load(factory, Heavy.class, 1).load));
    }
}
