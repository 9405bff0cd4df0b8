package org.mensura.ucum;

import org.jspecify.annotations.Nullable;
import org.mensura.api.ExactNumber;

/** An atom and its prefix. */
record Symbol(Essence.@Nullable Multiple prefix, Essence.Atom atom) {
    static @Nullable Symbol find(String code) {
        Essence.Atom whole = Essence.TABLE.atoms.get(code);
        if (whole != null) {
            return new Symbol(null, whole);
        }
        for (int cut = Math.min(2, code.length() - 1); cut > 0; cut--) {
            Essence.Multiple prefix = Essence.TABLE.prefixes.get(code.substring(0, cut));
            Essence.Atom atom = Essence.TABLE.atoms.get(code.substring(cut));
            if (prefix != null && atom != null && atom.metric()) {
                return new Symbol(prefix, atom);
            }
        }
        return null;
    }

    String code() {
        return (prefix == null ? "" : prefix.code()) + atom.code();
    }

    String name() {
        return (prefix == null ? "" : prefix.name()) + atom.name();
    }

    ExactNumber factor() {
        return prefix == null ? ExactNumber.ONE : ExactNumber.of(prefix.factor());
    }

    boolean isSpecial() {
        return !atom.function().isEmpty();
    }
}
