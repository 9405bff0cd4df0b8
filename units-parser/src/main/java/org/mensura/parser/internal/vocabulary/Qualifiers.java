package org.mensura.parser.internal.vocabulary;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.mensura.api.PointScale;
import org.mensura.api.Unit;
import org.mensura.api.Usage;
import org.mensura.core.internal.lookup.SpellingIndex;
import org.mensura.core.internal.platform.Portable;

/** Finds the unit that a word and its qualifier mean together: gal (UK), ton (long), hp(M). */
final class Qualifiers {
    private final Vocabulary vocabulary;
    private final SpellingIndex index;

    Qualifiers(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.index = vocabulary.index;
    }

    /** Returns none, one, or several that systems contest. */
    List<Unit<?>> find(String word, String qualifier) {
        List<Unit<?>> candidates = new ArrayList<>(index.everyMeaning(word, null));
        candidates.addAll(vocabulary.readings(word).candidates());
        if (candidates.isEmpty()) {
            return List.of();
        }
        for (Unit<?> candidate : candidates) {
            List<Usage> listed = vocabulary.usages().find(Usage.Role.QUALIFIER, candidate.symbol() + " " + qualifier);
            if (!listed.isEmpty()) {
                return listed.stream().<Unit<?>>map(Usage::unit).distinct().collect(Portable.toList());
            }
        }
        for (String system : vocabulary.usages().systemsOf(qualifier)) {
            List<Unit<?>> own = index.everyMeaning(word, system);
            // A foot that is marked as the US's may be the survey foot, so a unit that systems share is not picked.
            if (own.size() == 1 && !isShared(own.get(0), system)) {
                return own;
            }
        }
        List<Unit<?>> found = byName(word, candidates, qualifier);
        int space = qualifier.indexOf(' ');
        if (found.isEmpty()
                && space > 0
                && !vocabulary.usages().systemsOf(qualifier.substring(0, space)).isEmpty()) {
            found = ofSystem(byName(word, candidates, qualifier.substring(space + 1)), qualifier.substring(0, space));
        }
        return found.isEmpty() && vocabulary.usages().systemsOf(qualifier).isEmpty()
                ? bySuffix(word, candidates, qualifier)
                : found;
    }

    private boolean isShared(Unit<?> unit, String system) {
        return vocabulary.registry.systems().stream()
                .anyMatch(other -> !other.id().equals(system) && other.units().contains(unit));
    }

    private List<Unit<?>> ofSystem(List<Unit<?>> units, String qualifier) {
        String system = vocabulary.usages().systemsOf(qualifier).get(0);
        List<Unit<?>> own = vocabulary.registry.system(system).units();
        return units.stream()
                .filter(unit -> own.contains(unit) && !isShared(unit, system))
                .collect(Portable.toList());
    }

    // "long ton", "troy ounce"
    private List<Unit<?>> byName(String word, List<Unit<?>> candidates, String qualifier) {
        Set<String> names = new LinkedHashSet<>(List.of(word));
        for (Unit<?> candidate : candidates) {
            names.add(candidate.name());
            names.addAll(candidate.otherNames());
        }
        for (String name : names) {
            // A degree that is qualified by Celsius is the degree Celsius. The Celsius degree is a difference.
            List<Unit<?>> scales = index.named(name + " " + qualifier);
            List<Unit<?>> found = !scales.isEmpty() && scales.get(0) instanceof PointScale
                    ? scales
                    : index.named(qualifier + " " + name);
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    // Btu_IT, barg, metres
    private List<Unit<?>> bySuffix(String word, List<Unit<?>> candidates, String qualifier) {
        List<Unit<?>> found = new ArrayList<>(index.declared(word + "_" + qualifier));
        for (int i = 0; found.isEmpty() && i < candidates.size(); i++) {
            found.addAll(index.declared(candidates.get(i).symbol() + "_" + qualifier));
        }
        found = found.isEmpty() ? new ArrayList<>(index.declared(word + qualifier)) : found;
        found = found.isEmpty() ? new ArrayList<>(index.named(word + qualifier)) : found;
        found.removeIf(unit -> !candidates.contains(unit)
                && (unit.prefix().isPresent()
                        || candidates.stream()
                                .noneMatch(candidate -> candidate.dimension().equals(unit.dimension()))));
        return found;
    }
}
