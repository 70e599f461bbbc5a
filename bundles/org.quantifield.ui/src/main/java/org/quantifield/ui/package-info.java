/**
 * What the workbench's parts publish through Eclipse's selection service. Each selection is an
 * {@code IStructuredSelection} that is empty, or holds one {@link org.quantifield.ui.Selected}.
 *
 * @since 0.2
 */
@NonNullByDefault
package org.quantifield.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
