/** Looks into a results folder without running its study. */
@NonNullByDefault
package org.quantifield.study.internal.stored;

import org.eclipse.jdt.annotation.NonNullByDefault;
