/**
 * From a study file to its results, in stages: runs, a fitted study, and the summary with its
 * fields.
 */
@NonNullByDefault
package org.quantifield.study.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
