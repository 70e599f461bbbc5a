/** Serves a surrogate by the protocol UM-Bridge 1.0. */
@NonNullByDefault
package org.quantifield.cli.internal.serve;

import org.eclipse.jdt.annotation.NonNullByDefault;
