package org.mensura.core;

import org.jspecify.annotations.Nullable;

/** Systems could not be loaded: there are none, a provider failed, or two have one id. */
public final class DiscoveryException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DiscoveryException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
