/** Saves a field in VTK's XML format, for ParaView and VisIt. */
@NullMarked
package org.rhdflow.pipeline.vtk;

import org.jspecify.annotations.NullMarked;
