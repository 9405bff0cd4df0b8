package org.mensura.core.internal.cache;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.lessThanOrEqualTo;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoundedCacheTest {
    private final BoundedCache<Integer> cache = new BoundedCache<>(64);

    @Test
    void findsByEachKindOfKey() {
        cache.put("a", "b", 1, 1);
        cache.put("km/h", 2);
        cache.put(7L << 40, 3);
        assertEquals(List.of(1, 2, 3), List.of(cache.get("a", "b", 1), cache.get("5 km/h", 2, 6), cache.get(7L << 40)));
        assertNull(cache.get("a", "b", 0));
        assertNull(cache.get("b", "a", 1));
    }

    @Test
    void keysWithOneHashStayApart() {
        cache.put("Aa", 1);
        cache.put("Aa", "Aa", 0, 2);
        assertNull(cache.get("BB"));
        assertNull(cache.get("BB", "Aa", 0));
    }

    @Test
    void textsWhoseKeysCouldCoincideStayApart() {
        // In base 257, a character past Latin-1 carries into the one before it.
        cache.put("b\u0000", 1);
        cache.put("abcdefgb\u0000", 2);
        assertNull(cache.get("a\u0101"));
        assertNull(cache.get("\u0000b\u0000"));
        assertNull(cache.get("abcdefga\u0101"));
        assertEquals(List.of(1, 2), List.of(cache.get("b\u0000"), cache.get("abcdefgb\u0000")));
    }

    @Test
    void equalKeysThatShareASlotKeepTheirValues() {
        BoundedCache<Integer> oneSlot = new BoundedCache<>(2);
        oneSlot.put(List.of(1), "b", 0, 1);
        oneSlot.put(List.of(2), "b", 0, 2);
        for (int i = 0; i < 10_000; i++) {
            assertEquals(1 + i % 2, oneSlot.get(List.of(1 + i % 2), "b", 0));
        }
    }

    @Test
    void forgetsAllButItsSize() {
        IntStream.range(0, 10_000).forEach(i -> cache.put("text " + i, i));
        assertThat(
                IntStream.range(0, 10_000)
                        .filter(i -> cache.get("text " + i) != null)
                        .count(),
                lessThanOrEqualTo(64L));
        assertEquals(9999, cache.get("text 9999"));
    }

    @Test
    void keepsAOneOffTextOnlyAtItsSecondSighting() {
        cache.putIfSeenBefore("m", 1);
        assertNull(cache.get("m"));
        cache.putIfSeenBefore("m", 1);
        assertEquals(1, cache.get("m"));
    }
}
