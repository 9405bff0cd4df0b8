/** The types that describe a measurement system. Start at {@link org.mensura.api.Unit}. */
package org.mensura.api;
