package org.quantifield.ui.internal.source;

import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationAccess;
import org.eclipse.jface.text.source.IAnnotationAccessExtension;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.quantifield.ui.internal.parts.Icons;

/** Paints the markers in the ruler, all of which are faults. */
final class FaultIcons implements IAnnotationAccess, IAnnotationAccessExtension {
  @Override
  public void paint(Annotation marker, GC gc, Canvas canvas, Rectangle bounds) {
    gc.drawImage(Icons.image("failed"), bounds.x + 1, bounds.y);
  }

  @Override
  public boolean isPaintable(Annotation marker) {
    return true;
  }

  @Override
  public int getLayer(Annotation marker) {
    return DEFAULT_LAYER;
  }

  @Override
  public String getTypeLabel(Annotation marker) {
    return "Fault";
  }

  @Override
  public boolean isSubtype(Object type, Object other) {
    return type.equals(other);
  }

  @Override
  public Object[] getSupertypes(Object type) {
    return new Object[0];
  }

  @Override
  public Object getType(Annotation marker) {
    return marker.getType();
  }

  @Override
  public boolean isMultiLine(Annotation marker) {
    return false;
  }

  @Override
  public boolean isTemporary(Annotation marker) {
    return true;
  }
}
