package com.example.orchard;

import org.mensura.api.UnitSystem;
import org.mensura.testkit.UnitSystemContract;

class OrchardTest extends UnitSystemContract {
    @Override
    protected UnitSystem system() {
        return new Orchard();
    }
}
