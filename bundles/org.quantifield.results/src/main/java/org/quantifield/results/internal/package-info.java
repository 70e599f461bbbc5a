/**
 * The one model of what a study has found. The command line, the report, the workbench and the Java
 * API all read it.
 */
@NonNullByDefault
package org.quantifield.results.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
