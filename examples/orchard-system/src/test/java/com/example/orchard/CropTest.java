package com.example.orchard;

import static com.example.orchard.Orchard.APPLE;
import static com.example.orchard.Orchard.CARTON;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mensura.si.SI.KILOMETRE;
import static org.mensura.si.SI.METRE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mensura.api.UnitException;
import org.mensura.core.UnitRegistry;
import org.mensura.core.quantity.Length;

class CropTest {
    @Test
    void oneLawGivesEveryRearrangement() {
        Yield yield = Yield.of(2, CARTON.per(METRE));
        Crop crop = yield.times(Length.of(1.5, KILOMETRE));
        assertEquals("3000 ctn", crop.toString());
        assertEquals("1500 m", crop.dividedBy(yield).toString());
        assertEquals(96, crop.dividedBy(Length.of(1500, METRE)).in(APPLE.per(METRE)));
    }

    @Test
    void theTypesWorkAsTheBuiltInOnesDo() {
        assertEquals(Crop.of(96, APPLE), Crop.SPEC.parse("2 cartons"));
        assertEquals(List.of(APPLE, CARTON), UnitRegistry.load().commonUnits(Crop.class));
        assertThrows(UnitException.class, () -> Crop.of(1, METRE));
    }
}
