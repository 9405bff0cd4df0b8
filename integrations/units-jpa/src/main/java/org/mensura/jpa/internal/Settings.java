package org.mensura.jpa.internal;

import org.hibernate.engine.config.spi.ConfigurationService;
import org.hibernate.service.ServiceRegistry;

/** Reads Hibernate's properties, and writes to this module's log. */
public final class Settings {
    private Settings() {}

    public static String get(ServiceRegistry services, String name) {
        return String.valueOf(services.requireService(ConfigurationService.class)
                .getSettings()
                .getOrDefault(name, ""));
    }

    /** The mapping is turned off for as long as a database still holds blobs. */
    static boolean isEnabled(ServiceRegistry services) {
        return !get(services, "mensura.jpa.enabled").equalsIgnoreCase("false");
    }

    public static void warn(String message) {
        System.getLogger("org.mensura.jpa").log(System.Logger.Level.WARNING, message);
    }
}
