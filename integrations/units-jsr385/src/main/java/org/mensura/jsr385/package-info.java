/** The bridge to {@code javax.measure}. Start at {@link org.mensura.jsr385.Jsr385}. */
package org.mensura.jsr385;
