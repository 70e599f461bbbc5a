package org.quantifield.report.internal.render;

/** The pixels that show the mesh: a picture less its legend, from the top left corner. */
public record Viewport(int width, int height) {}
