/** Starts a product. This runs outside the framework, so it uses no other bundle. */
@NonNullByDefault
package org.quantifield.launcher.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
