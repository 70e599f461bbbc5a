/** The results folder: what a run writes into it, and how its fields are read again. */
@NonNullByDefault
package org.quantifield.results.internal.folder;

import org.eclipse.jdt.annotation.NonNullByDefault;
