/** UCUM codes. Start at {@link org.mensura.ucum.Ucum}. */
package org.mensura.ucum;
