/** What all quantities share, and the tools that work on any of them. The typed classes are in {@code quantity}. */
package org.mensura.core;
