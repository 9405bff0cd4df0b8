/** CGS, nautical, astronomical, typographic, historical and trade units. The constants are in {@link org.mensura.nonstandard.NonStandard}. */
package org.mensura.nonstandard;
