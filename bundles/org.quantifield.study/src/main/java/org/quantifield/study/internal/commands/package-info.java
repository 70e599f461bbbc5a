/** The commands, each a short composition of stages, and the summaries that they give. */
@NonNullByDefault
package org.quantifield.study.internal.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
