/** The command line. */
@NonNullByDefault
package org.quantifield.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
