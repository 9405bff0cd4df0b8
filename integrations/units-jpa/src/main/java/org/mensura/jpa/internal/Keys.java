package org.mensura.jpa.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hibernate.MappingException;
import org.jspecify.annotations.Nullable;
import org.mensura.jpa.StoredIn;
import org.mensura.jpa.internal.Attributes.Attribute;
import org.mensura.jpa.internal.column.ColumnForm;

/**
 * Keeps the meaning of the keys that earlier releases wrote. They ignored {@code @StoredIn} there, and serialized every
 * key that was not of a built-in typed class.
 */
final class Keys {
    // An id class repeats its entity's attributes, and either may carry the annotation.
    private final Map<String, StoredIn> annotations = new HashMap<>();
    private final ExistingColumns existing;

    Keys(List<Attribute> attributes, ExistingColumns existing) {
        this.existing = existing;
        for (Attribute attribute : attributes) {
            if (attribute.place().key() && attribute.annotation() != null) {
                annotations.put(attribute.name(), attribute.annotation());
            }
        }
    }

    /** Returns the unit of a key's column, or null for the default. Stops start-up if two units are possible. */
    @Nullable
    String unitOf(Attribute key) {
        StoredIn annotation = annotations.get(key.name());
        if (annotation == null) {
            return null;
        }
        if (!annotation.keyHolds().isEmpty()) {
            return annotation.keyHolds();
        }
        ColumnForm asked = Remapping.formIn(key, annotation.value());
        ColumnForm before = key.form();
        if (before != null && !before.countsLike(asked)) {
            throw new MappingException("the key " + key.name() + " is @StoredIn " + annotation.value()
                    + ", but earlier releases of Mensura wrote it in " + before.unit()
                    + ". Say which unit its column holds: keyHolds = \"" + before.unit()
                    + "\" for rows written then, or keyHolds = \"" + annotation.value()
                    + "\" for a new table and after org.mensura.jpa.KeyMigration. Nothing has been changed");
        }
        return annotation.value();
    }

    /** Whether a key's column exists as a blob, and so stays one. */
    boolean staysSerialized(Attribute key) {
        boolean blob =
                existing.describe(key).filter(ExistingColumns.Found::isBinary).isPresent();
        if (blob) {
            Settings.warn(
                    "the key " + key.name() + " is Java-serialized, so SQL cannot compare it and @StoredIn has no "
                            + "effect on it. Copy it to a new column with org.mensura.jpa.BlobMigration");
        }
        return blob;
    }
}
