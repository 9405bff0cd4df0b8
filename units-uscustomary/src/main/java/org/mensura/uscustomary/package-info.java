/** US customary units, with the survey units. The constants are in {@link org.mensura.uscustomary.USCustomary}. */
package org.mensura.uscustomary;
