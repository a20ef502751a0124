/* fixedgl's lighting switches, for C programs that are linked to it or run under `fixedgl run`.
 *
 * They are only enumerants, for OpenGL's own functions, so there is nothing to link. Any other
 * OpenGL answers them with GL_INVALID_ENUM and draws as before. To ask first, compare
 * glGetString(GL_VENDOR) with "fixedgl".
 */
#ifndef FIXEDGL_H
#define FIXEDGL_H

/* glEnable: light each pixel, from interpolated normals. */
#define GL_PER_PIXEL_LIGHTING_FIXEDGL 0xF1D000

/* glLightModel: the vector from which highlights are worked out, and its two values. */
#define GL_LIGHT_MODEL_SPECULAR_VECTOR_FIXEDGL 0xF1D001
#define GL_HALFWAY_VECTOR_FIXEDGL 0xF1D002
#define GL_REFLECTION_VECTOR_FIXEDGL 0xF1D003

/* glLight: the angle at which a spot starts to fade. The default, 180, gives a hard edge. */
#define GL_SPOT_INNER_CUTOFF_FIXEDGL 0xF1D004

/* GL_TEXTURE_ENV_MODE: the texture gives the ambient and diffuse colour, or the specular colour. */
#define GL_DIFFUSE_MAP_FIXEDGL 0xF1D005
#define GL_SPECULAR_MAP_FIXEDGL 0xF1D006

#endif
